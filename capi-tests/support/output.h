/* What the library prints when it is asked to. */
#ifndef OUTPUT_H
#define OUTPUT_H

#include "check.h"

/* Sets a variable to 1 and starts to collect standard error. Call it before the first GL call. */
void listen_to(const char *variable);
/* What was printed since the last call, valid until the next one. */
const char *heard(void);

#define CHECK_HEARD(text) check_heard(__FILE__, __LINE__, text)
void check_heard(const char *file, int line, const char *want);

#endif
