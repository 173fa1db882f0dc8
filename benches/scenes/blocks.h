/* What the scenes are built from. */
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glx.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static int width = 1280, height = 720;
static unsigned seed = 1, random_state;
static const char *scene_name;
static Display *display;
static Window window;

static inline void fail(const char *why) {
    fprintf(stderr, "scenes: %s\n", why);
    exit(1);
}
static inline void reseed(void) { random_state = seed * 2654435761u; }

static inline float random_in(float low, float high) {
    random_state = random_state * 1664525u + 1013904223u;
    return low + (high - low) * (random_state >> 8) / 16777216.0f;
}

static inline double now_ms(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec * 1e3 + t.tv_nsec / 1e6;
}

static inline void camera(int frame, float distance) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-0.5 * width / height, 0.5 * width / height, -0.5, 0.5, 1, 200);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, 0, -distance);
    glRotatef(20 + 4 * sinf(frame * 0.3f), 1, 0, 0);
    glRotatef(10 * sinf(frame * 0.2f + seed), 0, 1, 0);
    reseed();
}

static inline GLubyte *pattern(int w, int h, int cell) {
    GLubyte *texels = malloc((size_t)w * h * 4), *p = texels;
    for (int y = 0; y < h; y++)
        for (int x = 0; x < w; x++) {
            float radius = 2 * hypotf((x + 0.5f) / w - 0.5f, (y + 0.5f) / h - 0.5f);
            *p++ = 128 + 100 * sinf(6.283f * x / cell) + random_in(-12, 12);
            *p++ = 128 + 100 * sinf(6.283f * y / cell) + random_in(-12, 12);
            *p++ = (x / cell + y / cell) & 1 ? 230 : 140;
            *p++ = radius < 1 ? 255 * (1 - radius) : 0;
        }
    return texels;
}

static inline GLuint texture(int size, GLenum min_filter) {
    GLuint name;
    GLubyte *texels = pattern(size, size, size / 4);
    glGenTextures(1, &name);
    glBindTexture(GL_TEXTURE_2D, name);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, min_filter != GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, min_filter);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glEnable(GL_TEXTURE_2D);
    free(texels);
    return name;
}

static inline void lights(void) {
    static const GLfloat white[] = {1, 1, 1, 1}, warm[] = {.6f, .3f, .1f, 1}, at[] = {4, 4, 0, 1};
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_LIGHT1);
    glLightfv(GL_LIGHT1, GL_POSITION, at);
    glLightfv(GL_LIGHT1, GL_DIFFUSE, warm);
    glMaterialfv(GL_FRONT, GL_SPECULAR, white);
    glMaterialf(GL_FRONT, GL_SHININESS, 40);
    glEnable(GL_CULL_FACE);
}

/* `count` tilted squares at random depths, in no order. */
static inline void squares(int count, float half, float spread, float repeat) {
    static const float corner[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    glBegin(GL_QUADS);
    for (int i = 0; i < count; i++) {
        float x = random_in(-1.7f, 1.7f) * spread, y = random_in(-1, 1) * spread;
        float z = random_in(-3, 3), tilt = random_in(-0.5f, 0.5f);
        for (int c = 0; c < 4; c++) {
            float s = corner[c][0], t = corner[c][1], dx = (2 * s - 1) * half;
            float red = random_in(.4f, 1), green = random_in(.4f, 1), blue = random_in(.4f, 1);
            glColor4f(red, green, blue, .8f);
            glTexCoord2f(s * repeat, t * repeat);
            glMultiTexCoord2f(GL_TEXTURE1, s, t);
            glVertex3f(x + dx, y + (2 * t - 1) * half, z + dx * tilt);
        }
    }
    glEnd();
}

static inline void cube(void) {
    glBegin(GL_QUADS);
    for (int face = 0; face < 6; face++) {
        int axis = face / 2;
        float side = face & 1 ? 1 : -1, normal[3] = {0}, v[3];
        normal[axis] = v[axis] = side;
        glNormal3fv(normal);
        for (int c = 0; c < 4; c++) {
            float s = c == 1 || c == 2, t = c >= 2;
            v[(axis + 1) % 3] = (2 * s - 1) * side;
            v[(axis + 2) % 3] = 2 * t - 1;
            glTexCoord2f(s, t);
            glVertex3fv(v);
        }
    }
    glEnd();
}

typedef struct {
    float normal[3], position[3];
} Vertex;
static Vertex *torus_vertices;
static int torus_steps;

/* A torus of 2 * steps * steps triangles. */
static inline void make_torus(int steps) {
    Vertex *v = torus_vertices = malloc(sizeof *v * (steps + 1) * (steps + 1));
    torus_steps = steps;
    for (int i = 0; i <= steps; i++)
        for (int j = 0; j <= steps; j++) {
            float a = 6.2831853f * i / steps, b = 6.2831853f * j / steps, r = 3 + 1.4f * cosf(b);
            *v++ = (Vertex){{cosf(a) * cosf(b), sinf(a) * cosf(b), sinf(b)},
                            {cosf(a) * r, sinf(a) * r, 1.4f * sinf(b)}};
        }
}

static inline void torus(void) {
    for (int i = 0; i < torus_steps; i++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int j = 0; j < 2 * (torus_steps + 1); j++) {
            const Vertex *v = &torus_vertices[(i + j % 2) * (torus_steps + 1) + j / 2];
            glNormal3fv(v->normal);
            glVertex3fv(v->position);
        }
        glEnd();
    }
}

static inline void torus_in_list(int steps) {
    make_torus(steps);
    glNewList(1, GL_COMPILE);
    torus();
    glEndList();
}

/* Links a program and uses it. A null source leaves that stage to the fixed function. */
static inline GLuint program(const char *vertex, const char *fragment) {
    const char *sources[] = {vertex, fragment};
    GLuint name = glCreateProgram();
    for (int i = 0; i < 2; i++) {
        if (!sources[i]) continue;
        GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 1, &sources[i], NULL);
        glCompileShader(shader);
        glAttachShader(name, shader);
    }
    GLint linked;
    glLinkProgram(name);
    glGetProgramiv(name, GL_LINK_STATUS, &linked);
    if (!linked) fail("a program does not link");
    glUseProgram(name);
    return name;
}

/* An empty texture, bound, to draw into. */
static inline GLuint target_texture(GLenum format, int w, int h) {
    GLuint name;
    glGenTextures(1, &name);
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, format, w, h, 0,
                 format == GL_DEPTH_COMPONENT24 ? GL_DEPTH_COMPONENT : GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    return name;
}

static inline GLuint new_framebuffer(void) {
    GLuint name;
    glGenFramebuffers(1, &name);
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    return name;
}

static inline void attach_renderbuffer(GLenum attachment, GLenum format, int samples, int w, int h) {
    GLuint name;
    glGenRenderbuffers(1, &name);
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, w, h);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name);
}

static inline void pixel_coordinates(void) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, width, 0, height, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

static inline void rectangle(float x, float y, float w, float h) {
    glBegin(GL_QUADS);
    for (int c = 0; c < 4; c++) {
        float s = c == 1 || c == 2, t = c >= 2;
        glTexCoord2f(s, t);
        glVertex2f(x + s * w, y + t * h);
    }
    glEnd();
}

static inline void floor_square(float half, float y, float repeat) {
    glBegin(GL_QUADS);
    glNormal3f(0, 1, 0);
    for (int c = 0; c < 4; c++) {
        float s = c == 1 || c == 2, t = c >= 2;
        glTexCoord2f(s * repeat, t * repeat);
        glVertex3f((2 * s - 1) * half, y, (1 - 2 * t) * half);
    }
    glEnd();
}

/* Copies of list 1, standing about. */
static inline void crowd(int count, float scale) {
    reseed();
    for (int i = 0; i < count; i++) {
        float x = random_in(-8, 8), y = random_in(-1, 2), z = random_in(-7, 5), turn = random_in(0, 180);
        float red = random_in(.4f, 1), green = random_in(.4f, 1), blue = random_in(.4f, 1);
        glPushMatrix();
        glTranslatef(x, y, z);
        glRotatef(turn, 1, 1, 0);
        glScalef(scale, scale, scale);
        glColor3f(red, green, blue);
        glCallList(1);
        glPopMatrix();
    }
}

#define SCREEN_SHADER \
    "varying vec2 at; void main() { at = gl_MultiTexCoord0.xy; gl_Position = ftransform(); }"

typedef struct {
    const char *name;
    void (*draw)(int frame);
} Scene;
