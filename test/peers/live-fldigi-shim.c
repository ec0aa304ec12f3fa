/* fldigi-shim.c at the pace of a sound card. A busy machine delays samples but never loses one. */
#define pa_simple_read read_at_once
#define pa_simple_write write_at_once
#include "fldigi-shim.c"
#undef pa_simple_read
#undef pa_simple_write

#include <time.h>

static void keep_pace(const struct spec *spec, size_t bytes) {
  static double due;
  struct timespec clock;
  clock_gettime(CLOCK_MONOTONIC, &clock);
  double now = clock.tv_sec + clock.tv_nsec / 1e9;
  if (due < now - 0.1) due = now;
  due += (double)bytes / sizeof(float) / spec->channels / spec->rate;
  if (due > now) usleep((due - now) * 1e6);
}

int pa_simple_read(struct spec *spec, float *out, size_t bytes, int *error) {
  keep_pace(spec, bytes);
  return read_at_once(spec, out, bytes, error);
}

int pa_simple_write(struct spec *spec, const float *in, size_t bytes, int *error) {
  keep_pace(spec, bytes);
  return write_at_once(spec, in, bytes, error);
}
