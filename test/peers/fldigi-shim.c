/* Preloaded into an unmodified fldigi in place of its PulseAudio calls.
 *
 * It hears 16-bit mono samples from the FIFO named by $FLDIGI_HEARS. Reader and writer wait for each
 * other, so no sample is lost however busy the machine is; with no writer it hears silence.
 * What it sends is appended, as 32-bit floats, to the file named by $FLDIGI_SENDS. */
#include <fcntl.h>
#include <netinet/in.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <unistd.h>

struct spec { int format; uint32_t rate; uint8_t channels; };

void *pa_simple_new(const char *server, const char *name, int direction, const char *device,
                    const char *stream, const struct spec *spec, const void *map,
                    const void *attributes, int *error) {
  struct spec *copy = malloc(sizeof *copy);
  *copy = *spec;
  return copy;
}

int pa_simple_read(struct spec *spec, float *out, size_t bytes, int *error) {
  static int fifo = -1;
  if (fifo < 0) {
    fifo = open(getenv("FLDIGI_HEARS"), O_RDONLY | O_NONBLOCK);
    fcntl(fifo, F_SETFL, 0);
  }
  size_t frames = bytes / sizeof(float) / spec->channels, got = 0;
  int16_t in[frames];
  for (ssize_t n; got < sizeof in && (n = read(fifo, (char *)in + got, sizeof in - got)) > 0;) got += n;
  if (got == 0) usleep(20000);
  for (size_t i = 0; i < frames * spec->channels; i++)
    out[i] = i / spec->channels < got / 2 ? in[i / spec->channels] / 32768.0f : 0;
  return 0;
}

int pa_simple_write(struct spec *spec, const float *in, size_t bytes, int *error) {
  FILE *file = fopen(getenv("FLDIGI_SENDS"), "ab");
  for (size_t i = 0; i < bytes / sizeof(float); i += spec->channels) fwrite(in + i, sizeof(float), 1, file);
  return fclose(file);
}

int pa_simple_drain(void *stream, int *error) { return 0; }
int pa_simple_flush(void *stream, int *error) { return 0; }
void pa_simple_free(void *stream) { free(stream); }
uint64_t pa_simple_get_latency(void *stream, int *error) { return 0; }

/* fldigi 4.1 listens for XML-RPC on every interface, whatever address it is given. */
int bind(int fd, const struct sockaddr *address, socklen_t size) {
  if (address->sa_family != AF_INET) return syscall(SYS_bind, fd, address, size);
  struct sockaddr_in local = *(const struct sockaddr_in *)address;
  local.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  return syscall(SYS_bind, fd, &local, sizeof local);
}
