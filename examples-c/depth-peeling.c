/* Order-independent transparency by depth peeling. Each pass keeps the nearest surface behind the last
 * pass's depths: a depth texture's comparison becomes alpha, which the alpha test acts on.
 * The layers are then blended from back to front. */
#include "helper/gallery.h"

enum { LAYERS = 8 };
static GLuint layers[LAYERS], last_depths;

static void bind_unfiltered(GLuint texture) {
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

/* Makes each fragment's texture coordinates its own place in the window, and its depth. */
static void project_texture_from_eye(void) {
    GLfloat projection[16];
    glGetFloatv(GL_PROJECTION_MATRIX, projection);
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
    glTranslatef(0.5f, 0.5f, 0.5f);
    glScalef(0.5f, 0.5f, 0.5f);
    glMultMatrixf(projection);
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_TEXTURE_2D);
}

static void peel(int layer, void (*scene)(void)) {
    glPushAttrib(GL_ENABLE_BIT);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glBindTexture(GL_TEXTURE_2D, last_depths);
    if (layer > 0) project_texture_from_eye();
    glEnable(GL_ALPHA_TEST);
    /* The stored depths lie a little deep, so that rounding never lets a surface in twice. */
    glEnable(GL_POLYGON_OFFSET_FILL);
    scene();
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, window_width, window_height);
    bind_unfiltered(layers[layer]);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, window_width, window_height, 0);
    glPopAttrib();
}

static void draw_transparent(void (*scene)(void)) {
    glBindTexture(GL_TEXTURE_2D, last_depths);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, window_width, window_height, 0, GL_DEPTH_COMPONENT,
                 GL_FLOAT, NULL);
    for (int layer = 0; layer < LAYERS; layer++) peel(layer, scene);
    clear_to_backdrop();
    begin_overlay();
    project_texture_from_eye();
    glEnable(GL_BLEND);
    paint(0xffffff);
    for (int layer = LAYERS - 1; layer >= 0; layer--) {
        glBindTexture(GL_TEXTURE_2D, layers[layer]);
        glRecti(0, 0, window_width, window_height);
    }
    end_overlay();
}

static void draw_ring(int ring) {
    glPushMatrix();
    glRotatef(120 * ring, 1, 1, 1);
    paint_alpha(palette(ring), 0.5f);
    draw_torus(1, 0.27f, 80);
    glPopMatrix();
}

static void draw_rings(void) {
    for (int ring = 0; ring < 3; ring++) draw_ring(ring);
}

static void setup(void) {
    use_studio();
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glGenTextures(LAYERS, layers);
    glGenTextures(1, &last_depths);
    bind_unfiltered(last_depths);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC, GL_GREATER);
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
    glAlphaFunc(GL_GREATER, 0);
    glPolygonOffset(0.02f, 64);
    for (int axis = 0; axis < 4; axis++) {
        glTexGenfv(GL_S + axis, GL_EYE_PLANE, (GLfloat[]){axis == 0, axis == 1, axis == 2, axis == 3});
        glEnable(GL_TEXTURE_GEN_S + axis);
    }
}

static void draw(float seconds) {
    orbit_camera(-28 + 15 * seconds, 24, 4.6f, 0);
    draw_transparent(draw_rings);
}

int main(int argc, char **argv) { return run_example(argc, argv, setup, draw); }
