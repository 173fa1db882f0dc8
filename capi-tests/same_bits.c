/* Colour, depth and stencil do not depend on the CPU level, the thread count or the machine. */
#include "support/process.h"
#include "support/scene.h"

enum { SCENES = 40 };

/* Settings are read once in a process, so each run is this program started again to print its hashes. */
__attribute__((constructor)) static void print_hashes_if_asked(void) {
    if (!getenv("PRINT_SCENE_HASHES")) return;
    for (int seed = 0; seed < SCENES; seed++)
        printf("%d %016llx\n", seed, (unsigned long long)hash_in_new_context(seed));
    exit(0);
}

static void read_hashes(FILE *file, unsigned long long hashes[SCENES]) {
    CHECK(file);
    for (int seed = 0; seed < SCENES; seed++) CHECK_EQ(fscanf(file, "%*d %llx", &hashes[seed]), 1);
}

static void run_with(const char *level, int threads, unsigned long long hashes[SCENES]) {
    skip_on_mesa("the settings are ferrogl's");
    note("FERROGL_SIMD=%s FERROGL_THREADS=%d", level, threads);
    char command[4200];
    snprintf(command, sizeof command,
             "PRINT_SCENE_HASHES=1 FERROGL_SIMD=%s FERROGL_THREADS=%d $EMULATOR '%s'", level, threads,
             own_path());
    FILE *output = popen(command, "r");
    read_hashes(output, hashes);
    CHECK_EQ(pclose(output), 0);
}

static void check_run(const char *level, int threads, const unsigned long long want[SCENES]) {
    unsigned long long got[SCENES];
    run_with(level, threads, got);
    for (int seed = 0; seed < SCENES; seed++)
        if (got[seed] != want[seed]) FAIL("scene %d differs", seed);
}

TEST(every_level_and_thread_count_draws_the_same) {
#ifdef __aarch64__
    const char *levels[] = {"portable", "neon"};
#else
    const char *levels[] = {"portable", "sse2", "avx2", "avx512"};
#endif
    const int threads[] = {1, 2, 7};
    unsigned long long first[SCENES];
    run_with(levels[0], threads[0], first);
    for (int i = 1; i < COUNT(levels) * COUNT(threads); i++)
        check_run(levels[i / COUNT(threads)], threads[i % COUNT(threads)], first);
}

/* After a change that is meant to alter pictures, `make hashes` rewrites the file. */
TEST(this_machine_draws_the_checked_in_hashes) {
    skip_on_mesa("the hashes are ferrogl's");
    unsigned long long stored[SCENES];
    FILE *file = fopen(SCENE_HASHES, "r");
    read_hashes(file, stored);
    fclose(file);
    check_run("avx512", 2, stored);
}

TEST(a_scene_does_not_depend_on_what_was_drawn_before) {
    uint64_t fresh[] = {hash_in_new_context(2), hash_in_new_context(3)};
    CHECK(fresh[0] != fresh[1]);
    open_context(SCENE_WIDTH, SCENE_HEIGHT);
    draw_random_scene(4);
    CHECK(hash_of_scene(2) == fresh[0]);
    CHECK(hash_of_scene(3) == fresh[1]);
}

TEST(the_interpreter_draws_what_machine_code_does) {
    unsigned long long native[SCENES];
    run_with("avx512", 2, native);
    setenv("FERROGL_JIT", "0", 1);
    check_run("avx512", 2, native);
}
