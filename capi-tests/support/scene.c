#include "scene.h"

#define PICK(...) ((const GLenum[]){__VA_ARGS__})[random_below(COUNT(((const GLenum[]){__VA_ARGS__})))]

static bool one_in(int count) { return random_below(count) == 0; }

static bool enable_one_in(int count, GLenum capability) {
    bool enabled = one_in(count);
    if (enabled) glEnable(capability);
    return enabled;
}

/* Four random numbers, valid until the next call. */
static const GLfloat *random_vector(float low, float high) {
    static _Thread_local GLfloat vector[4];
    for (int i = 0; i < 4; i++) vector[i] = random_between(low, high);
    return vector;
}

static void randomise_texture(GLuint texture) {
    GLubyte texels[32 * 32 * 4];
    for (int i = 0; i < COUNT(texels); i++) texels[i] = random_below(256);
    int width = PICK(1, 5, 16, 32, 32), height = PICK(3, 16, 32);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    GLenum format = PICK(GL_RGBA, GL_RGBA, GL_RGB, GL_LUMINANCE, GL_ALPHA, GL_INTENSITY);
    glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, PICK(GL_NEAREST, GL_LINEAR));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER,
                    PICK(GL_NEAREST, GL_LINEAR, GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST,
                         GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR));
    for (GLenum axis = GL_TEXTURE_WRAP_S; axis <= GL_TEXTURE_WRAP_T; axis++)
        glTexParameteri(
            GL_TEXTURE_2D, axis,
            PICK(GL_REPEAT, GL_REPEAT, GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, one_in(8) ? 4 : 1);
}

static void randomise_texturing(const GLuint textures[2]) {
    for (int unit = 1; unit >= 0; unit--) {
        glActiveTexture(GL_TEXTURE0 + unit);
        randomise_texture(textures[unit]);
        enable_one_in(2 + 2 * unit, GL_TEXTURE_2D);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE,
                  PICK(GL_MODULATE, GL_MODULATE, GL_REPLACE, GL_ADD, GL_BLEND, GL_COMBINE));
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, PICK(GL_INTERPOLATE, GL_ADD_SIGNED, GL_DOT3_RGB));
        glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, random_vector(0, 1));
        if (enable_one_in(6, GL_TEXTURE_GEN_S))
            glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, PICK(GL_SPHERE_MAP, GL_EYE_LINEAR, GL_REFLECTION_MAP));
    }
}

static void randomise_geometry(void) {
    glLoadIdentity();
    glTranslatef(0, 0, -random_between(1.5f, 3));
    glRotatef(random_between(0, 360), 1, 2, 3);
    if (enable_one_in(2, GL_LIGHTING)) {
        glEnable(GL_LIGHT0);
        glLightfv(GL_LIGHT0, GL_POSITION, random_vector(0, 2));
        glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, one_in(4) ? 80 : 180);
        glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, random_between(0, 4));
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, one_in(3));
        glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, PICK(GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR));
        glMaterialfv(GL_FRONT, GL_SPECULAR, random_vector(0, 1));
        glMaterialf(GL_FRONT, GL_SHININESS, random_between(1, 60));
        enable_one_in(2, GL_NORMALIZE);
        enable_one_in(2, GL_COLOR_MATERIAL);
    }
    if (enable_one_in(5, GL_CLIP_PLANE0)) glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){1, 0.5, 0.25, 0.3});
    enable_one_in(3, GL_CULL_FACE);
    glShadeModel(one_in(5) ? GL_FLAT : GL_SMOOTH);
}

static void randomise_rasterisation(void) {
    glPointSize(one_in(2) ? 1 : random_between(1, 9));
    glLineWidth(one_in(2) ? 1 : random_between(1, 5));
    if (one_in(8)) glPolygonMode(GL_FRONT_AND_BACK, PICK(GL_LINE, GL_POINT));
    if (enable_one_in(6, GL_POLYGON_OFFSET_FILL)) glPolygonOffset(random_between(-2, 2), 3);
    if (enable_one_in(4, GL_LINE_STIPPLE)) glLineStipple(2, random_below(65536));
    enable_one_in(4, GL_POINT_SMOOTH);
    enable_one_in(4, GL_LINE_SMOOTH);
    enable_one_in(16, GL_POLYGON_SMOOTH);
}

static void randomise_fragments(void) {
    if (!one_in(4)) glEnable(GL_DEPTH_TEST);
    glDepthFunc(PICK(GL_LESS, GL_LESS, GL_LEQUAL, GL_GREATER, GL_ALWAYS));
    glDepthMask(!one_in(5));
    if (enable_one_in(3, GL_BLEND)) {
        GLenum source = PICK(GL_SRC_ALPHA, GL_SRC_ALPHA, GL_ONE, GL_DST_COLOR, GL_ONE_MINUS_DST_ALPHA);
        glBlendFunc(source, PICK(GL_ONE_MINUS_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_SRC_COLOR));
        if (one_in(5)) glBlendEquation(PICK(GL_FUNC_REVERSE_SUBTRACT, GL_MAX));
    }
    if (enable_one_in(4, GL_STENCIL_TEST)) {
        glStencilFunc(PICK(GL_ALWAYS, GL_NOTEQUAL, GL_GEQUAL), 2, 7);
        glStencilOp(GL_INVERT, GL_DECR_WRAP, PICK(GL_INCR, GL_REPLACE));
    }
    if (enable_one_in(4, GL_FOG)) {
        glFogi(GL_FOG_MODE, PICK(GL_LINEAR, GL_EXP, GL_EXP2));
        glFogf(GL_FOG_END, 5);
        glFogf(GL_FOG_DENSITY, 0.3f);
        glFogfv(GL_FOG_COLOR, random_vector(0, 1));
    }
    if (enable_one_in(5, GL_ALPHA_TEST)) glAlphaFunc(GL_GREATER, random_between(0, 0.6f));
    if (enable_one_in(12, GL_COLOR_LOGIC_OP)) glLogicOp(PICK(GL_XOR, GL_OR, GL_EQUIV));
    if (enable_one_in(6, GL_SCISSOR_TEST)) glScissor(random_below(70), 13, 120, 99);
    if (one_in(10)) glColorMask(1, 0, 1, 0);
}

static GLuint random_program(void) {
    static const char *const vertex =
        "varying vec3 normal;\n"
        "void main() {\n"
        "    normal = gl_NormalMatrix * gl_Normal;\n"
        "    gl_FrontColor = gl_Color;\n"
        "    gl_TexCoord[0] = gl_MultiTexCoord0;\n"
        "    gl_Position = gl_ModelViewProjectionMatrix * (gl_Vertex + 0.05 * sin(9.0 * gl_Vertex.yzxw));\n"
        "}";
    static const char *const bodies[] = {
        "c *= texture2D(image, t.xy) + pow(abs(normalize(normal).z), 7.3);",
        "c = fract(40.0 * vec4(sin(t.x), exp(t.y), log(c.r + 1.0), atan(t.x, t.y)));",
        "for (float f = c.r; f < 2.0; f += c.g + 0.2) c.b = fract(c.b * 1.7 + inversesqrt(f + 1.0));",
        "if (fract(t.x * 3.0) < 0.3) discard; c.rg = fract(30.0 * vec2(dFdx(t.x), fwidth(t.y)));",
        "c = texture2DProj(image, vec3(t.xy, c.a + 0.5), 1.0); gl_FragDepth = gl_FragCoord.z * c.r;",
    };
    char fragment[512];
    snprintf(fragment, sizeof fragment,
             "uniform sampler2D image; varying vec3 normal;\n"
             "void main() { vec4 c = gl_Color, t = gl_TexCoord[0]; %s gl_FragColor = c; }",
             bodies[random_below(COUNT(bodies))]);
    return build_program(vertex, fragment);
}

/* A few large primitives or many small ones, on a random walk. */
static void draw_primitives(void) {
    int count = PICK(6, 24, 200, 2400);
    float step = count < 100 ? 1.5f : count < 1000 ? 0.25f : 0.05f;
    GLfloat position[3] = {0};
    glBegin(PICK(GL_TRIANGLES, GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_STRIP, GL_QUADS, GL_QUAD_STRIP,
                 GL_LINES, GL_LINE_STRIP, GL_POINTS));
    for (int i = 0; i < count; i++) {
        for (int axis = 0; axis < 3; axis++)
            position[axis] += random_between(-step, step) - position[axis] * step / 2;
        glColor4fv(random_vector(0, 1));
        glNormal3fv(random_vector(-1, 1));
        glTexCoord2f(2 * position[0], 3 * position[1]);
        glMultiTexCoord2fv(GL_TEXTURE1, random_vector(-1, 1));
        glVertex3fv(position);
    }
    glEnd();
}

static void draw_batch(bool with_shaders) {
    GLuint textures[2], program = with_shaders ? random_program() : 0, list = one_in(3) ? glGenLists(1) : 0;
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glGenTextures(2, textures);
    randomise_texturing(textures);
    randomise_geometry();
    randomise_rasterisation();
    randomise_fragments();
    if (program) glUseProgram(program);
    if (list) glNewList(list, GL_COMPILE);
    draw_primitives();
    if (list) {
        glEndList();
        glCallList(list);
        glDeleteLists(list, 1);
    }
    if (program) {
        glUseProgram(0);
        glDeleteProgram(program);
    }
    glPopAttrib();
    glDeleteTextures(2, textures);
}

void draw_random_scene(int seed) {
    seed_random(seed);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-0.25, 0.25, -0.1875, 0.1875, 0.75, 4);
    glMatrixMode(GL_MODELVIEW);
    for (int batch = 0; batch < 8; batch++) draw_batch(seed % 2 && batch % 2);
}

uint64_t hash_of_scene(int seed) {
    draw_random_scene(seed);
    return hash_viewport();
}

uint64_t hash_in_new_context(int seed) {
    open_context(SCENE_WIDTH, SCENE_HEIGHT);
    uint64_t hash = hash_of_scene(seed);
    CHECK_LESS(count_color(BLACK), SCENE_WIDTH * SCENE_HEIGHT);
    close_context();
    return hash;
}
