/* The camera, lights, colours and textures that give the examples one look. */
#include "gallery.h"

const GLfloat key_light[4] = {-4, 7, 3, 1};

void use_studio(void) {
    const GLenum features[] = {GL_DEPTH_TEST, GL_LIGHTING,       GL_LIGHT0,
                               GL_LIGHT1,     GL_COLOR_MATERIAL, GL_NORMALIZE};
    for (int i = 0; i < LENGTH(features); i++) glEnable(features[i]);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, (GLfloat[]){0.9f, 0.84f, 0.74f, 1});
    glLightfv(GL_LIGHT1, GL_DIFFUSE, (GLfloat[]){0.22f, 0.28f, 0.4f, 1});
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0.22f, 0.22f, 0.27f, 1});
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, (GLfloat[]){0.55f, 0.55f, 0.55f, 1});
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 50);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

void place_lights(void) {
    glLightfv(GL_LIGHT0, GL_POSITION, key_light);
    glLightfv(GL_LIGHT1, GL_POSITION, (GLfloat[]){5, 1, 2, 0});
}

void orbit_camera(float azimuth, float elevation, float distance, float height) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(36, (double)window_width / window_height, 1, 60);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, 0, -distance);
    glRotatef(elevation, 1, 0, 0);
    glRotatef(-azimuth, 0, 1, 0);
    glTranslatef(0, -height, 0);
    place_lights();
}

void begin_overlay(void) {
    glPushAttrib(GL_ENABLE_BIT);
    const GLenum features[] = {GL_DEPTH_TEST, GL_LIGHTING, GL_CULL_FACE, GL_TEXTURE_2D, GL_FOG};
    for (int i = 0; i < LENGTH(features); i++) glDisable(features[i]);
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    glLoadIdentity();
    glOrtho(0, window_width, 0, window_height, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glPushMatrix();
    glLoadIdentity();
}

void end_overlay(void) {
    glMatrixMode(GL_PROJECTION);
    glPopMatrix();
    glMatrixMode(GL_MODELVIEW);
    glPopMatrix();
    glPopAttrib();
}

void fill_window(void) {
    begin_overlay();
    glRecti(0, 0, window_width, window_height);
    end_overlay();
}

void clear_to_backdrop(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    begin_overlay();
    glBegin(GL_QUADS);
    paint(0x2b3650);
    glVertex2i(0, 0);
    glVertex2i(window_width, 0);
    paint(0x0c0f1a);
    glVertex2i(window_width, window_height);
    glVertex2i(0, window_height);
    glEnd();
    end_overlay();
}

void paint(uint32_t rgb) { paint_alpha(rgb, 1); }

void paint_alpha(uint32_t rgb, float alpha) { glColor4ub(rgb >> 16, rgb >> 8, rgb, lroundf(255 * alpha)); }

uint32_t palette(int index) {
    static const uint32_t colors[] = {0xef5b4c, 0x2ec4b6, 0xffb833, 0x4c8ff5, 0xb56be8, 0x8fd14f};
    return colors[index % LENGTH(colors)];
}

uint32_t mix_colors(uint32_t from, uint32_t to, float amount) {
    amount = fminf(fmaxf(amount, 0), 1);
    uint32_t mixed = 0;
    for (int shift = 0; shift < 32; shift += 8)
        mixed |= (uint32_t)lroundf((from >> shift & 255) * (1 - amount) + (to >> shift & 255) * amount)
                 << shift;
    return mixed;
}

float random_of(int n) {
    uint32_t bits = (n + 1u) * 0x9e3779b9u;
    for (int round = 0; round < 2; round++) bits = (bits ^ bits >> 15) * 0x85ebca6bu;
    return (bits >> 8) / 16777216.0f;
}

static float smooth_noise(float x, float y) {
    int cell = floorf(x) + 1009 * floorf(y);
    float s = x - floorf(x), t = y - floorf(y);
    s *= s * (3 - 2 * s);
    t *= t * (3 - 2 * t);
    return (random_of(cell) * (1 - s) + random_of(cell + 1) * s) * (1 - t) +
           (random_of(cell + 1009) * (1 - s) + random_of(cell + 1010) * s) * t;
}

float clouds(float x, float y) {
    float sum = 0;
    for (int octave = 1; octave <= 8; octave *= 2) sum += smooth_noise(x * octave, y * octave) / octave;
    return sum / 1.875f;
}

GLuint make_texture(int size, uint32_t (*texel)(float s, float t)) {
    uint32_t *texels = malloc(sizeof *texels * size * size);
    for (int i = 0; i < size * size; i++)
        texels[i] = texel((i % size + 0.5f) / size, (i / size + 0.5f) / size);
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, size, size, 0, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, texels);
    free(texels);
    return texture;
}

static const char *const glsl_turbulence =
    "float turbulence(vec3 p) {\n"
    "    float sum = 0.0;\n"
    "    for (float octave = 1.0; octave < 9.0; octave *= 2.0) sum += abs(noise1(0.5 * octave * p)) / octave;\n"
    "    return sum / 1.875;\n"
    "}\n";

GLuint link_program(const char *vertex_source, const char *fragment_source) {
    const char *sources[] = {vertex_source, fragment_source};
    GLuint program = glCreateProgram();
    char logs[3][1024] = {""};
    for (int i = 0; i < 2; i++) {
        if (!sources[i]) continue;
        GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 2, (const char *[]){glsl_turbulence, sources[i]}, NULL);
        glCompileShader(shader);
        glGetShaderInfoLog(shader, sizeof logs[i], NULL, logs[i]);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    glLinkProgram(program);
    GLint linked;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (linked) return program;
    glGetProgramInfoLog(program, sizeof logs[2], NULL, logs[2]);
    fprintf(stderr, "%s%s%s\n", logs[0], logs[1], logs[2]);
    exit(1);
}
