/* What programs and scripts written for a release may rely on. The lists in released/ only grow. */
#include "support/shell.h"

#include <dlfcn.h>

static int check_each(const char *list, bool (*is_there)(const char *name)) {
    skip_on_mesa("this is about ferrogl's releases");
    char path[sizeof PROJECT + 64], name[128];
    snprintf(path, sizeof path, PROJECT "/capi-tests/winsys/released/%s.txt", list);
    FILE *file = fopen(path, "r");
    CHECK(file);
    int count = 0;
    for (; fscanf(file, "%127s", name) == 1; count++)
        if (!is_there(name)) FAIL("%s is gone", name);
    fclose(file);
    return count;
}

static bool is_exported(const char *name) { return dlsym(dlopen(LIBRARY, RTLD_LAZY | RTLD_NOLOAD), name); }

/* Whether it is a whole word of the last command's output. */
static bool was_printed(const char *name) {
    for (const char *found = output; (found = strstr(found + 1, name));)
        if (strchr(" \n", found[-1]) && strchr(" :\n", found[strlen(name)])) return true;
    return false;
}

TEST(every_symbol_is_still_exported) { CHECK_LESS(3539, check_each("symbols", is_exported)); }

TEST(every_extension_is_still_offered) {
    CHECK_COMMAND(
        "cc -Wall -Wextra -Werror \"$PROJECT\"/capi-tests/winsys/hosts/extensions.c -lGL -lEGL -lX11 && "
        "\"$FERROGL\" info && \"$FERROGL\" run ./a.out",
        0, "ferrogl");
    CHECK_LESS(115, check_each("extensions", was_printed));
}

TEST(every_variable_and_option_is_still_known) {
    CHECK_COMMAND("\"$FERROGL\" --help", 0, "Usage");
    CHECK_LESS(27, check_each("settings", was_printed));
}
