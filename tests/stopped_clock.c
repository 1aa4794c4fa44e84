/* Preloaded into a test server, so that its clock shows the microseconds that a file holds, unless they are 0. */
#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

static volatile int64_t *shown;

__attribute__((constructor)) static void map_file(void) {
    int file = open(getenv("STOPPED_CLOCK"), O_RDONLY);
    shown = mmap(NULL, sizeof *shown, PROT_READ, MAP_SHARED, file, 0);
    if (shown == MAP_FAILED)
        abort();
    close(file);
}

int gettimeofday(struct timeval *time, void *zone) {
    struct timespec real;
    clock_gettime(CLOCK_REALTIME, &real);
    int64_t micros = shown && *shown ? *shown : real.tv_sec * 1000000 + real.tv_nsec / 1000;
    *time = (struct timeval){micros / 1000000, micros % 1000000};
    return 0;
}
