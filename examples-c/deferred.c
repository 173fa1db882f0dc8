/* Deferred shading with many lights. One pass stores colour, normal and depth for each pixel.
 * Each light then draws the sphere that it reaches, and adds its share to the pixels there. */
#include "helper/gallery.h"

enum { LIGHTS = 96, SCENE = 1, COLORS = 0, NORMALS, DEPTHS };
static const float reach = 1.35f;
static GLuint framebuffer, targets[3], store_program, light_program;

static const char *const store_vertex =
    "varying vec3 normal;\n"
    "void main() { normal = gl_NormalMatrix * gl_Normal; gl_FrontColor = gl_Color; gl_Position = ftransform(); }\n";
static const char *const store_fragment =
    "varying vec3 normal;\n"
    "void main() { gl_FragData[0] = gl_Color; gl_FragData[1] = vec4(0.5 + 0.5 * normalize(normal), 1.0); }\n";

/* The light is at the origin of the modelview matrix. */
static const char *const light_fragment =
    "uniform sampler2D colors, normals, depths;\n"
    "uniform vec2 window;\n"
    "uniform float reach;\n"
    "void main() {\n"
    "    vec2 at = gl_FragCoord.xy / window;\n"
    "    vec4 eye = gl_ProjectionMatrixInverse * vec4(2.0 * vec3(at, texture2D(depths, at).r) - 1.0, 1.0);\n"
    "    vec3 to_light = gl_ModelViewMatrix[3].xyz - eye.xyz / eye.w;\n"
    "    vec3 normal = 2.0 * texture2D(normals, at).xyz - 1.0;\n"
    "    float strength = 1.7 * max(1.0 - length(to_light) / reach, 0.0);\n"
    "    gl_FragColor = strength * max(dot(normal, normalize(to_light)), 0.0) * gl_Color * texture2D(colors, at);\n"
    "}\n";

/* Leaves each target bound to the texture unit of the same number. */
static void size_targets(void) {
    static int width, height;
    if (width == window_width && height == window_height) return;
    width = window_width;
    height = window_height;
    for (int i = DEPTHS; i >= COLORS; i--) {
        GLenum format = i == DEPTHS ? GL_DEPTH_COMPONENT : GL_RGBA;
        glActiveTexture(GL_TEXTURE0 + i);
        glBindTexture(GL_TEXTURE_2D, targets[i]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        glTexImage2D(GL_TEXTURE_2D, 0, i == DEPTHS ? GL_DEPTH_COMPONENT24 : GL_RGBA8, width, height, 0,
                     format, GL_UNSIGNED_BYTE, NULL);
        glFramebufferTexture2D(GL_FRAMEBUFFER, i == DEPTHS ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0 + i,
                               GL_TEXTURE_2D, targets[i], 0);
    }
    glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT0 + COLORS, GL_COLOR_ATTACHMENT0 + NORMALS});
}

static void store_scene(void) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    size_targets();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glUseProgram(store_program);
    glCallList(SCENE);
    glUseProgram(0);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);

    /* The window needs the depths too, to hide the bulbs. */
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glColorMask(0, 0, 0, 0);
    glCallList(SCENE);
    glColorMask(1, 1, 1, 1);
}

static void add_light(Vec3 at, uint32_t color) {
    glPushAttrib(GL_ENABLE_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_BLEND);
    glEnable(GL_CULL_FACE);
    /* The far side of the sphere, where it is behind the scene. */
    glDepthFunc(GL_GREATER);
    glDepthMask(GL_FALSE);
    glUseProgram(light_program);
    glUniform2f(glGetUniformLocation(light_program, "window"), window_width, window_height);
    glPushMatrix();
    glTranslatef(at.x, at.y, at.z);
    paint(color);
    draw_sphere(1.06f * reach, 16);
    glPopMatrix();
    glUseProgram(0);
    glPopAttrib();
}

static Vec3 light_position(int light, float seconds) {
    float radius = 5.6f * sqrtf((light + 0.5f) / LIGHTS), angle = 2.4f * light + seconds / (1 + radius);
    return (Vec3){radius * cosf(angle), 0.25f + 0.6f * random_of(light), radius * sinf(angle)};
}

static void setup(void) {
    glGenFramebuffers(1, &framebuffer);
    glGenTextures(LENGTH(targets), targets);
    store_program = link_program(store_vertex, store_fragment);
    light_program = link_program(NULL, light_fragment);
    glUseProgram(light_program);
    glUniform1i(glGetUniformLocation(light_program, "normals"), NORMALS);
    glUniform1i(glGetUniformLocation(light_program, "depths"), DEPTHS);
    glUniform1f(glGetUniformLocation(light_program, "reach"), reach);
    glUseProgram(0);
    glEnable(GL_DEPTH_TEST);
    glBlendFunc(GL_ONE, GL_ONE);
    glCullFace(GL_FRONT);

    glNewList(SCENE, GL_COMPILE);
    draw_floor(7, 20);
    paint(0xe0e0e0);
    for (int i = 0; i < 16; i++) draw_sphere_at((Vec3){2 * (i % 4) - 3, 0.45f, 2 * (i / 4) - 3}, 0.45f);
    glEndList();
}

static void draw(float seconds) {
    orbit_camera(25, 36, 10.5f, -0.3f);
    store_scene();
    for (int light = 0; light < LIGHTS; light++) add_light(light_position(light, seconds), palette(light));
    for (int light = 0; light < LIGHTS; light++) {
        Vec3 at = light_position(light, seconds);
        glPushMatrix();
        glTranslatef(at.x, at.y, at.z);
        paint(mix_colors(palette(light), 0xffffff, 0.6f));
        draw_sphere(0.04f, 8);
        glPopMatrix();
    }
}

int main(int argc, char **argv) { return run_example(argc, argv, setup, draw); }
