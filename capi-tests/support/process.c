#include "process.h"

#include <dirent.h>
#include <limits.h>
#include <unistd.h>

static unsigned long long status_field(const char *path, const char *field, int base) {
    FILE *file = fopen(path, "r");
    char line[256];
    CHECK(file);
    do CHECK(fgets(line, sizeof line, file));
    while (strncmp(line, field, strlen(field)));
    fclose(file);
    return strtoull(line + strlen(field) + 1, NULL, base);
}

double megabytes_of(const char *field) { return status_field("/proc/self/status", field, 10) / 1024.0; }

int count_other_threads(int unblocked_signal) {
    DIR *tasks = opendir("/proc/self/task");
    /* qemu has one of its own, which blocks every signal. */
    int count = getenv("EMULATOR") && !unblocked_signal ? -1 : 0;
    for (struct dirent *task; (task = readdir(tasks));) {
        int id = atoi(task->d_name);
        if (id == 0 || id == getpid()) continue;
        char path[64];
        snprintf(path, sizeof path, "/proc/self/task/%d/status", id);
        count += !unblocked_signal || !(status_field(path, "SigBlk", 16) >> (unblocked_signal - 1) & 1);
    }
    closedir(tasks);
    return count;
}

char *own_path(void) {
    static char path[PATH_MAX];
    CHECK(realpath("/proc/self/exe", path));
    return path;
}
