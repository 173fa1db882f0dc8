/* The C tests' harness. A test file holds TEST(name) { ... } cases and no main. Each case runs in
 * a process of its own, and ends at its first failed check or if it leaves a GL error unread. */
#ifndef CHECK_H
#define CHECK_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/osmesa.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

#define TEST(name)                                                                                        \
    static void test_##name(void);                                                                        \
    __attribute__((constructor)) static void register_##name(void) { register_test(#name, test_##name); } \
    static void test_##name(void)
void register_test(const char *name, void (*run)(void));

/* Skipping. */
_Noreturn void skip(const char *why);
bool on_mesa(void);
void skip_on_mesa(const char *why);
void skip_under_valgrind(const char *why);
void skip_under_emulator(const char *why);

/* Makes a new RGBA8 context current, with 24 depth, 8 stencil and 16 accumulation bits. All its
 * buffers are cleared (colour to 0) and dithering is off; other state is as OpenGL starts it. */
OSMesaContext open_context(int width, int height);
OSMesaContext open_shared_context(int width, int height, OSMesaContext share);
/* Destroys the current context, which open_context made, and frees its pixels. */
void close_context(void);
/* Projects so that x and y are window coordinates, and z = -1..1 is depth 0..1. */
void use_pixel_coordinates(void);
/* Covers the viewport with a quad at this depth (0..1), texture coordinates 0..1, whatever the matrices. */
void fill_viewport(float depth);
/* Compiles and links, or fails with the log. Either source may be NULL. */
GLuint build_program(const char *vertex_source, const char *fragment_source);

/* Probes. A colour is 0xRRGGBB; y counts from the bottom. */
enum {
    BLACK = 0x000000,
    RED = 0xff0000,
    GREEN = 0x00ff00,
    BLUE = 0x0000ff,
    YELLOW = 0xffff00,
    CYAN = 0x00ffff,
    MAGENTA = 0xff00ff,
    WHITE = 0xffffff
};
void set_color(uint32_t rgb);
uint32_t color_at(int x, int y);
int alpha_at(int x, int y);
int stencil_at(int x, int y);
float depth_at(int x, int y);
/* The largest difference between two colours in any channel. */
int color_distance(uint32_t a, uint32_t b);
/* How many pixels of the viewport have exactly this colour. */
int count_color(uint32_t rgb);

/* A copy of the viewport's buffers, row by row from the bottom. Missing buffers read as 0. */
typedef struct {
    int width, height, size;
    uint32_t *color, *depth;
    uint8_t *alpha, *stencil;
} Frame;
Frame read_frame(void);
void free_frame(Frame frame);
/* How many pixels differ in colour by more than the tolerance. */
int count_differences(Frame a, Frame b, int tolerance);
/* A hash of colour, alpha, depth and stencil. */
uint64_t hash_viewport(void);

/* Random numbers that are the same on every machine; each thread has its own sequence. C leaves
 * the order of a call's arguments open, so draw at most one number in a statement. */
void seed_random(uint64_t seed);
uint32_t random_below(uint32_t limit);
float random_between(float low, float high);

/* Checks. */
_Noreturn void fail_at(const char *file, int line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
/* Names what a loop is trying; a failure prints the latest note. */
void note(const char *format, ...) __attribute__((format(printf, 1, 2)));
void check_near(const char *file, int line, const char *what, double got, double want, double tolerance);
void check_order(const char *file, int line, const char *what, double less, double greater);
void check_enum(const char *file, int line, const char *what, GLenum got, GLenum want);
void check_pixel(const char *file, int line, int x, int y, uint32_t want, int tolerance);

#define FAIL(...) fail_at(__FILE__, __LINE__, __VA_ARGS__)
#define CHECK(condition) ((condition) ? (void)0 : FAIL("not true: %s", #condition))
#define CHECK_EQ(got, want) CHECK_NEAR(got, want, 0)
#define CHECK_NEAR(got, want, tolerance) check_near(__FILE__, __LINE__, #got, got, want, tolerance)
#define CHECK_LESS(less, greater) check_order(__FILE__, __LINE__, #less " < " #greater, less, greater)
#define CHECK_ENUM(got, want) check_enum(__FILE__, __LINE__, #got, got, want)
#define CHECK_ERROR(want) CHECK_ENUM(glGetError(), want)
#define CHECK_PIXEL(x, y, rgb) CHECK_PIXEL_NEAR(x, y, rgb, 0)
#define CHECK_PIXEL_NEAR(x, y, rgb, tolerance) check_pixel(__FILE__, __LINE__, x, y, rgb, tolerance)

#endif
