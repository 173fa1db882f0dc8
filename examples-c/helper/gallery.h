/* What the examples share: a window or a PNG file, a camera, lights and a few shapes. */
#ifndef GALLERY_H
#define GALLERY_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/glu.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LENGTH(array) ((int)(sizeof(array) / sizeof *(array)))
#define TURN 6.28318531f

/* run.c */
extern int window_width, window_height;
/* Set it before run_example. The other helpers then cannot be used. */
extern bool wants_core_profile;
/* The mouse, from (0, 0) at the bottom left to (1, 1). */
extern float pointer_x, pointer_y;
/* Calls setup once, then draw for each frame of a window, or once for a PNG file. */
int run_example(int argc, char **argv, void (*setup)(void), void (*draw)(float seconds));
/* Reads the options. If they ask for a file, or there is no display, writes the file and exits. */
void write_picture_unless_windowed(int argc, char **argv, void (*setup)(void), void (*draw)(float seconds));

/* studio.c */
/* Turns on the depth test and two lights, with a glossy material that follows the current colour. */
void use_studio(void);
/* Clears colour to a dark gradient, and depth and stencil. */
void clear_to_backdrop(void);
/* Looks at (0, height, 0) from these angles, in degrees, and places the lights. */
void orbit_camera(float azimuth, float elevation, float distance, float height);
void place_lights(void);
extern const GLfloat key_light[4];
/* Between these two, coordinates are pixels, with no depth test, lighting, culling or texture. */
void begin_overlay(void);
void end_overlay(void);
/* Covers the window in the current colour. */
void fill_window(void);
/* Sets the current colour from 0xRRGGBB. */
void paint(uint32_t rgb);
void paint_alpha(uint32_t rgb, float alpha);
/* A bright colour for any index. */
uint32_t palette(int index);
/* Makes and binds a mipmapped texture from a function of s and t that gives 0xAARRGGBB. */
GLuint make_texture(int size, uint32_t (*texel)(float s, float t));
/* Compiles and links, or exits with the log. Either source may be NULL, and may call
 * float turbulence(vec3), which sums octaves of noise1 and gives 0..1. */
GLuint link_program(const char *vertex_source, const char *fragment_source);
uint32_t mix_colors(uint32_t from, uint32_t to, float amount);
/* In 0..1: a fixed random number for each integer, and smooth fractal noise. */
float random_of(int n);
float clouds(float x, float y);

/* shapes.c: closed, centred on the origin, with outward normals and counter-clockwise faces. */
typedef struct {
    float x, y, z;
} Vec3;
static inline Vec3 add(Vec3 a, Vec3 b) { return (Vec3){a.x + b.x, a.y + b.y, a.z + b.z}; }
static inline Vec3 subtract(Vec3 a, Vec3 b) { return (Vec3){a.x - b.x, a.y - b.y, a.z - b.z}; }
static inline Vec3 scale(Vec3 a, float by) { return (Vec3){a.x * by, a.y * by, a.z * by}; }
static inline float dot(Vec3 a, Vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static inline float length(Vec3 a) { return sqrtf(dot(a, a)); }
static inline Vec3 normalize(Vec3 a) { return scale(a, 1 / length(a)); }
static inline Vec3 cross(Vec3 a, Vec3 b) {
    return (Vec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
static inline void vertex(Vec3 a) { glVertex3f(a.x, a.y, a.z); }

void draw_sphere(float radius, int slices);
void draw_sphere_at(Vec3 centre, float radius);
/* These three lie around the z axis. */
void draw_torus(float radius, float thickness, int slices);
void draw_knot(float thickness);
void draw_cylinder(float radius, float depth);
void draw_box(float width, float height, float depth);
/* Flat shapes: a disc that faces +z, and a chequered square that faces +y. */
void draw_disc(float x, float y, float radius);
void draw_floor(float half_width, int squares);

#endif
