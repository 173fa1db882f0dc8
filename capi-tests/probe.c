/* The harness's contexts, probes and random numbers. */
#include "check.h"

OSMesaContext open_context(int width, int height) { return open_shared_context(width, height, NULL); }

OSMesaContext open_shared_context(int width, int height, OSMesaContext share) {
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, share);
    CHECK(context);
    CHECK(OSMesaMakeCurrent(context, calloc((size_t)width * height, 4), GL_UNSIGNED_BYTE, width, height));
    CHECK(on_mesa() || strstr((const char *)glGetString(GL_RENDERER), "ferrogl"));
    glDisable(GL_DITHER);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
    return context;
}

void close_context(void) {
    OSMesaContext context = OSMesaGetCurrentContext();
    GLint width, height, format;
    void *pixels;
    CHECK_ERROR(GL_NO_ERROR);
    CHECK(OSMesaGetColorBuffer(context, &width, &height, &format, &pixels));
    OSMesaDestroyContext(context);
    free(pixels);
}

void use_pixel_coordinates(void) {
    GLint viewport[4];
    glGetIntegerv(GL_VIEWPORT, viewport);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, viewport[2], 0, viewport[3], 1, -1);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

void fill_viewport(float depth) {
    glPushAttrib(GL_TRANSFORM_BIT);
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glPushMatrix();
    glLoadIdentity();
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        float s = corner == 1 || corner == 2, t = corner >= 2;
        glTexCoord2f(s, t);
        glVertex3f(2 * s - 1, 2 * t - 1, 2 * depth - 1);
    }
    glEnd();
    glPopMatrix();
    glMatrixMode(GL_PROJECTION);
    glPopMatrix();
    glPopAttrib();
}

static void attach_shader(GLuint program, GLenum stage, const char *source) {
    if (!source) return;
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    GLint compiled = 0;
    char log[1024] = "";
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    if (!compiled) FAIL("%s\n%s", log, source);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

GLuint build_program(const char *vertex_source, const char *fragment_source) {
    GLuint program = glCreateProgram();
    attach_shader(program, GL_VERTEX_SHADER, vertex_source);
    attach_shader(program, GL_FRAGMENT_SHADER, fragment_source);
    glLinkProgram(program);
    GLint linked = 0;
    char log[1024] = "";
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    glGetProgramInfoLog(program, sizeof log, NULL, log);
    if (!linked) FAIL("linking: %s", log);
    return program;
}

void set_color(uint32_t rgb) { glColor3ub(rgb >> 16, rgb >> 8, rgb); }

static uint32_t argb_at(int x, int y) {
    uint8_t rgba[4] = {0};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    return (uint32_t)rgba[3] << 24 | rgba[0] << 16 | rgba[1] << 8 | rgba[2];
}

uint32_t color_at(int x, int y) { return argb_at(x, y) & WHITE; }

int alpha_at(int x, int y) { return argb_at(x, y) >> 24; }

int stencil_at(int x, int y) {
    uint8_t value = 0;
    glReadPixels(x, y, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &value);
    return value;
}

float depth_at(int x, int y) {
    float value = -1;
    glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &value);
    return value;
}

int color_distance(uint32_t a, uint32_t b) {
    int largest = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        int difference = abs((int)(a >> shift & 255) - (int)(b >> shift & 255));
        if (difference > largest) largest = difference;
    }
    return largest;
}

Frame read_frame(void) {
    GLint box[4] = {0}, depth_bits = 0, stencil_bits = 0;
    glGetIntegerv(GL_VIEWPORT, box);
    glGetIntegerv(GL_DEPTH_BITS, &depth_bits);
    glGetIntegerv(GL_STENCIL_BITS, &stencil_bits);
    int x = box[0], y = box[1], width = box[2], height = box[3], size = width * height;
    Frame frame = {width, height, size, calloc(size, 4), calloc(size, 4), calloc(size, 1), calloc(size, 1)};
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glReadPixels(x, y, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, frame.color);
    if (depth_bits) glReadPixels(x, y, width, height, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, frame.depth);
    if (stencil_bits) glReadPixels(x, y, width, height, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, frame.stencil);
    glPopClientAttrib();
    for (int i = 0; i < size; i++) {
        frame.alpha[i] = frame.color[i] >> 24;
        frame.color[i] &= WHITE;
    }
    return frame;
}

void free_frame(Frame frame) {
    free(frame.color);
    free(frame.depth);
    free(frame.alpha);
    free(frame.stencil);
}

int count_color(uint32_t rgb) {
    Frame frame = read_frame();
    int count = 0;
    for (int i = 0; i < frame.size; i++) count += frame.color[i] == rgb;
    free_frame(frame);
    return count;
}

int count_differences(Frame a, Frame b, int tolerance) {
    CHECK_EQ(a.size, b.size);
    int count = 0;
    for (int i = 0; i < a.size; i++) count += color_distance(a.color[i], b.color[i]) > tolerance;
    return count;
}

static uint64_t mix(uint64_t bits) {
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9u;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111ebu;
    return bits ^ bits >> 31;
}

uint64_t hash_viewport(void) {
    Frame frame = read_frame();
    uint64_t hash = 1;
    for (int i = 0; i < frame.size; i++) {
        hash = mix(hash + ((uint64_t)frame.depth[i] << 32 | (uint64_t)frame.alpha[i] << 24 | frame.color[i]));
        hash += frame.stencil[i] + 1;
    }
    free_frame(frame);
    return hash;
}

static _Thread_local uint64_t random_state;

void seed_random(uint64_t seed) { random_state = mix(seed); }

uint32_t random_below(uint32_t limit) { return mix(random_state += 0x9e3779b97f4a7c15u) % limit; }

float random_between(float low, float high) {
    return low + (high - low) * (random_below(1 << 24) * 0x1p-24f);
}
