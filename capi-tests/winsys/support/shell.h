/* Commands as a user types them: with nothing in the environment that points at the library. */
#ifndef SHELL_H
#define SHELL_H

#include "check.h"

/* Runs a command in the case's own scratch directory, and gives its status as a shell does.
 * It finds the project in $PROJECT, the library in $LIBRARY and the launcher in $FERROGL. */
int shell(const char *command);
/* What the last command wrote to both streams. */
extern char output[1 << 16];

void check_command(const char *file, int line, const char *command, int status, const char *text);
/* The command ends with this status, and its output contains the text. */
#define CHECK_COMMAND(command, status, text) check_command(__FILE__, __LINE__, command, status, text)

#endif
