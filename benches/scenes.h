/* What the benchmark scenes, their shapes and their driver share. */
#ifndef SCENES_H
#define SCENES_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glx.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef struct {
    const char *name;
    void (*draw)(int frame);
} Scene;
extern const Scene scenes[];
extern const size_t scene_count;
/* The one scene that swaps, and whose picture is read from the window. */
void present(int frame);

extern int width, height;
extern unsigned seed, random_state;
extern Display *display;
extern Window window;
_Noreturn void fail(const char *why);

static inline void reseed(void) { random_state = seed * 2654435761u; }

static inline float random_in(float low, float high) {
    random_state = random_state * 1664525u + 1013904223u;
    return low + (high - low) * (random_state >> 8) / 16777216.0f;
}

typedef struct {
    float normal[3], position[3];
} Vertex;
extern Vertex *torus_vertices;
extern int torus_steps;

void camera(int frame, float distance);
GLubyte *pattern(int w, int h, int cell);
GLuint texture(int size, GLenum min_filter);
void lights(void);
void squares(int count, float half, float spread, float repeat);
void cube(void);
void make_torus(int steps);
void torus(void);
void torus_in_list(int steps);

#endif
