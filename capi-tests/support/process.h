/* What the kernel says about this process. */
#ifndef PROCESS_H
#define PROCESS_H

#include "check.h"

/* A memory figure of /proc/self/status, such as "VmRSS", in megabytes. */
double megabytes_of(const char *field);
/* How many threads there are besides the first; with a signal, only those that do not block it. */
int count_other_threads(int unblocked_signal);
/* The path of this program, valid until the next call. */
char *own_path(void);

#endif
