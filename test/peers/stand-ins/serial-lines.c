// Gives a pseudo-terminal the lines that it lacks, and writes each change to $LINES_LOG as
// "milliseconds rts dtr txd". Loaded with LD_PRELOAD.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

static int lines, breaking;
static FILE *changes;

int ioctl(int fd, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  int *value = va_arg(rest, int *);
  va_end(rest);
  int (*real)(int, unsigned long, ...) = dlsym(RTLD_NEXT, "ioctl");
  if (request == TIOCSBRK || request == TIOCCBRK) {
    breaking = request == TIOCSBRK;
  } else if (request == TIOCMGET && isatty(fd)) {
    *value = lines;
  } else if ((request == TIOCMSET || request == TIOCMBIS || request == TIOCMBIC) && isatty(fd)) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    lines = request == TIOCMBIS ? lines | *value : request == TIOCMBIC ? lines & ~*value : *value;
    if (!changes) changes = fopen(getenv("LINES_LOG"), "a");
    fprintf(changes, "%.3f %d %d %d\n", now.tv_sec * 1e3 + now.tv_nsec / 1e6,
            !!(lines & TIOCM_RTS), !!(lines & TIOCM_DTR), breaking);
    fflush(changes);
  } else {
    return real(fd, request, value);
  }
  return 0;
}
