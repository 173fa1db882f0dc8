#ifndef PEAK_H
#define PEAK_H

#include <stdio.h>

/* The most memory that this process has had resident. */
static inline long peak_kb(void) {
    char line[128];
    long kb = 0;
    FILE *status = fopen("/proc/self/status", "r");
    while (fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %ld", &kb);
    fclose(status);
    return kb;
}

#endif
