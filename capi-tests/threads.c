/* Many calling threads, small stacks, and one pool of workers. */
#include "support/process.h"
#include "support/scene.h"

#include <pthread.h>
#include <sched.h>

enum { THREADS = 8, SMALL_STACK = 256 * 1024 };

/* Runs the function in several threads with small stacks, each given its index. */
static void run_threads(void *(*function)(void *)) {
    pthread_t threads[THREADS];
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    CHECK_EQ(pthread_attr_setstacksize(&attributes, on_mesa() ? 16 * SMALL_STACK : SMALL_STACK), 0);
    for (intptr_t i = 0; i < THREADS; i++)
        CHECK_EQ(pthread_create(&threads[i], &attributes, function, (void *)i), 0);
    for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
}

static uint64_t hashes[THREADS];
static OSMesaContext contexts[THREADS], sharing;

static void *draw_own_scene(void *index) {
    for (int round = 0; round < 3; round++)
        CHECK(hash_in_new_context((intptr_t)index) == hashes[(intptr_t)index]);
    return NULL;
}

TEST(threads_with_small_stacks_draw_at_once_on_one_pool) {
    skip_on_mesa("llvmpipe takes long to compile so many states");
    setenv("FERROGL_THREADS", "3", 1);
    for (int i = 0; i < THREADS; i++) hashes[i] = hash_in_new_context(i);
    run_threads(draw_own_scene);
    /* A joined thread may still be listed for a moment. */
    for (int tries = 0; tries < 100000 && count_other_threads(0) > 2; tries++) sched_yield();
    CHECK_EQ(count_other_threads(0), 2);
}

TEST(the_pool_is_no_larger_than_the_cpu_affinity) {
    skip_on_mesa("the pool is ferrogl's");
    unsetenv("FERROGL_THREADS");
    cpu_set_t one_cpu;
    CPU_ZERO(&one_cpu);
    CPU_SET(sched_getcpu(), &one_cpu);
    CHECK_EQ(sched_setaffinity(0, sizeof one_cpu, &one_cpu), 0);
    hash_in_new_context(0);
    CHECK_EQ(count_other_threads(0), 0);
}

static void define_texel(uint32_t rgb) {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, &rgb);
}

enum { SHARED_TEXTURE = 1000, SHARED_LIST = 1000 };

static void *use_shared_objects(void *index) {
    open_shared_context(70, 70, sharing);
    glEnable(GL_TEXTURE_2D);
    for (int round = 0; round < 50; round++) {
        uint32_t own_color = (intptr_t)index << 16 | round;
        GLuint texture, list = glGenLists(1);
        glGenTextures(1, &texture);
        glBindTexture(GL_TEXTURE_2D, texture);
        define_texel(own_color);
        glNewList(list, GL_COMPILE);
        glCallList(SHARED_LIST);
        glEndList();
        glCallList(list);
        glDeleteLists(list, 1);
        glDeleteTextures(1, &texture);
        CHECK_PIXEL(66, 66, own_color);

        glBindTexture(GL_TEXTURE_2D, SHARED_TEXTURE);
        if (!on_mesa()) define_texel(round % 2 ? RED : GREEN);
        glCallList(SHARED_LIST);
        CHECK(count_color(RED) == 70 * 70 || count_color(GREEN) == 70 * 70);
    }
    close_context();
    return NULL;
}

TEST(threads_share_change_and_delete_objects_at_once) {
    sharing = open_context(8, 8);
    glBindTexture(GL_TEXTURE_2D, SHARED_TEXTURE);
    define_texel(RED);
    glNewList(SHARED_LIST, GL_COMPILE);
    glRectf(-1, -1, 1, 1);
    glEndList();
    glFinish();
    run_threads(use_shared_objects);
}

static void *end_in_mid_frame(void *index) {
    contexts[(intptr_t)index] = open_context(100, 100);
    set_color(GREEN);
    fill_viewport(0.5);
    return NULL;
}

TEST(a_context_outlives_the_thread_in_which_it_was_current) {
    run_threads(end_in_mid_frame);
    static uint32_t pixels[100 * 100];
    for (int i = 0; i < THREADS; i++) {
        CHECK(OSMesaMakeCurrent(contexts[i], pixels, GL_UNSIGNED_BYTE, 100, 100));
        glClear(GL_COLOR_BUFFER_BIT);
        fill_viewport(0.5);
        CHECK_EQ(count_color(GREEN), 100 * 100);
        OSMesaDestroyContext(contexts[i]);
    }
}

static void *run_deep_work(void *unused) {
    open_context(8, 8);
    glNewList(1, GL_COMPILE);
    glCallList(1);
    glRectf(-1, -1, 1, 1);
    glEndList();
    char source[2048] = "void main() { gl_FragColor = vec4(0, 1, 0, 1) * ";
    for (int i = 0; i < 40; i++) strcat(source, "abs(1.0 * ");
    strcat(source, "gl_Color");
    for (int i = 0; i < 40; i++) strcat(source, ")");
    glUseProgram(build_program(NULL, strcat(source, "; }")));
    glCallList(1);
    CHECK_EQ(count_color(GREEN), 64);
    close_context();
    return unused;
}

TEST(nested_lists_and_expressions_fit_a_small_stack) { run_threads(run_deep_work); }
