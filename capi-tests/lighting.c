/* Lighting (OpenGL 2.1 §2.14). */
#include "check.h"

static const GLfloat none[4] = {0, 0, 0, 1};

static void open_lit(void) {
    open_context(9, 9);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, none);
    glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, (GLfloat[]){1, 0, 0, 1});
}

static void draw_origin(void) {
    glBegin(GL_POINTS);
    glVertex3f(0, 0, 0);
    glEnd();
}

TEST(ambient_diffuse_specular_and_emission_add_up) {
    open_lit();
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){0.8660254f, 0, 0.5f, 0});
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0, 0, 0.5f, 1});
    glMaterialfv(GL_FRONT, GL_DIFFUSE, (GLfloat[]){1, 0, 0, 0.4f});
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){0, 1, 0, 1});
    glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){0, 0, 0.3f, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 4);
    draw_origin();
    /* cos 60 degrees; cos 30 degrees to the fourth; 0.5 * 0.2 + 0.3. */
    CHECK_PIXEL_NEAR(4, 4, 0x808f66, 1);
    CHECK_NEAR(alpha_at(4, 4), 102, 1);
}

TEST(a_spotlight_fades_with_distance_and_angle_and_ends_at_its_cutoff) {
    open_lit();
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){0, 0, 2, 1});
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.25f);
    glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, 0.125f);
    draw_origin();
    CHECK_PIXEL_NEAR(4, 4, 0x800000, 1);
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, (GLfloat[]){1, 0, -1});
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 2);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 46);
    draw_origin();
    CHECK_PIXEL_NEAR(4, 4, 0x400000, 1);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 44);
    draw_origin();
    CHECK_PIXEL(4, 4, BLACK);
}

TEST(all_eight_lights_shine) {
    open_lit();
    for (int i = 0; i < 8; i++) {
        glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, (GLfloat[]){0.1f, 0, 0, 1});
        glEnable(GL_LIGHT0 + i);
    }
    draw_origin();
    CHECK_PIXEL_NEAR(4, 4, 0xcc0000, 1);
}

TEST(normals_use_the_inverse_transpose_and_may_be_rescaled_or_normalised) {
    open_lit();
    glScalef(4, 4, 4);
    glNormal3f(0, 0, 0.5f);
    draw_origin();
    CHECK_PIXEL_NEAR(4, 4, 0x200000, 1);
    glEnable(GL_RESCALE_NORMAL);
    draw_origin();
    CHECK_PIXEL_NEAR(4, 4, 0x800000, 1);
    glEnable(GL_NORMALIZE);
    draw_origin();
    CHECK_PIXEL_NEAR(4, 4, RED, 1);
}

TEST(two_sided_lighting_turns_the_normal_and_takes_the_back_material) {
    open_lit();
    glMaterialfv(GL_BACK, GL_DIFFUSE, (GLfloat[]){0, 1, 0, 1});
    glFrontFace(GL_CW);
    fill_viewport(0.5);
    CHECK_PIXEL(4, 4, RED);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    fill_viewport(0.5);
    CHECK_PIXEL(4, 4, BLACK);
    glNormal3f(0, 0, -1);
    fill_viewport(0.5);
    CHECK_PIXEL(4, 4, GREEN);
}

static void draw_with_changing_material(void) {
    glBegin(GL_QUADS);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, (GLfloat[]){0, 1, 0, 1});
    glVertex2f(-1, 1);
    glVertex2f(-1, -1);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, (GLfloat[]){0, 0, 1, 1});
    glVertex2f(1, -1);
    glVertex2f(1, 1);
    glEnd();
}

TEST(material_may_change_from_vertex_to_vertex) {
    open_lit();
    glNewList(1, GL_COMPILE);
    draw_with_changing_material();
    glEndList();
    for (int listed = 0; listed < 2; listed++) {
        note("listed %d", listed);
        glClear(GL_COLOR_BUFFER_BIT);
        glMaterialfv(GL_FRONT, GL_DIFFUSE, none);
        listed ? glCallList(1) : draw_with_changing_material();
        CHECK_PIXEL_NEAR(0, 4, 0x00f10e, 1);
        CHECK_PIXEL_NEAR(4, 4, 0x008080, 1);
        GLfloat diffuse[4];
        glGetMaterialfv(GL_FRONT, GL_DIFFUSE, diffuse);
        CHECK_EQ(diffuse[2], 1);
    }
}

TEST(colour_material_leaves_the_last_colour_in_the_material) {
    open_lit();
    glColorMaterial(GL_FRONT, GL_EMISSION);
    glEnable(GL_COLOR_MATERIAL);
    set_color(BLUE);
    draw_origin();
    CHECK_PIXEL(4, 4, MAGENTA);
    set_color(GREEN);
    glDisable(GL_COLOR_MATERIAL);
    set_color(BLACK);
    draw_origin();
    CHECK_PIXEL(4, 4, YELLOW);
}

TEST(separate_specular_survives_a_black_texture) {
    open_lit();
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){0, 1, 0, 1});
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_FLOAT, none);
    glEnable(GL_TEXTURE_2D);
    fill_viewport(0.5);
    CHECK_PIXEL(4, 4, BLACK);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    fill_viewport(0.5);
    CHECK_PIXEL(4, 4, GREEN);
}

TEST(each_vertex_is_lit_with_the_material_of_its_moment) {
    enum { POINTS = 70 };
    open_context(POINTS, 1);
    use_pixel_coordinates();
    glEnable(GL_LIGHTING);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0, 0, 0, 1});
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glBegin(GL_POINTS);
    for (int x = 0; x < POINTS; x++) {
        if (x % 3 != 2 && x < 40) glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){0, 0, x / 255.0f, 1});
        glVertex2f(x + 0.5f, 0.5f);
    }
    glEnd();
    glEndList();
    for (int replayed = 0; replayed < 2; replayed++) {
        for (int x = 0; x < POINTS; x++) CHECK_PIXEL(x, 0, x >= 40 ? 39 : x - (x % 3 == 2));
        glClear(GL_COLOR_BUFFER_BIT);
        glCallList(1);
    }
}
