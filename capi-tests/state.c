/* Setting state, reading it back, and the attribute stacks (OpenGL 2.1 §6.1). */
#include "check.h"

/* A variable, the group that saves it, and its first value at the start and after change_everything. */
static const struct {
    GLenum name;
    GLbitfield groups;
    double initial, changed;
} variables[] = {
    {GL_CURRENT_COLOR, GL_CURRENT_BIT, 1, 0.25},
    {GL_CURRENT_NORMAL, GL_CURRENT_BIT, 0, 1},
    {GL_EDGE_FLAG, GL_CURRENT_BIT, 1, 0},
    {GL_MATRIX_MODE, GL_TRANSFORM_BIT, GL_MODELVIEW, GL_PROJECTION},
    {GL_CLIP_PLANE5, GL_TRANSFORM_BIT | GL_ENABLE_BIT, 0, 1},
    {GL_DEPTH_CLAMP, GL_TRANSFORM_BIT | GL_ENABLE_BIT, 0, 1},
    {GL_VIEWPORT, GL_VIEWPORT_BIT, 0, -3},
    {GL_DEPTH_RANGE, GL_VIEWPORT_BIT, 0, 1},
    {GL_LIGHT7, GL_LIGHTING_BIT | GL_ENABLE_BIT, 0, 1},
    {GL_SHADE_MODEL, GL_LIGHTING_BIT, GL_SMOOTH, GL_FLAT},
    {GL_COLOR_MATERIAL_PARAMETER, GL_LIGHTING_BIT, GL_AMBIENT_AND_DIFFUSE, GL_EMISSION},
    {GL_LIGHT_MODEL_COLOR_CONTROL, GL_LIGHTING_BIT, GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR},
    {GL_MAP2_VERTEX_4, GL_EVAL_BIT | GL_ENABLE_BIT, 0, 1},
    {GL_MAP2_GRID_SEGMENTS, GL_EVAL_BIT, 1, 7},
    {GL_POINT_SIZE, GL_POINT_BIT, 1, 2.5},
    {GL_POINT_SPRITE, GL_POINT_BIT | GL_ENABLE_BIT, 0, 1},
    {GL_VERTEX_PROGRAM_POINT_SIZE, GL_ENABLE_BIT, 0, 1},
    {GL_LINE_STIPPLE_REPEAT, GL_LINE_BIT, 1, 256},
    {GL_POLYGON_MODE, GL_POLYGON_BIT, GL_FILL, GL_LINE},
    {GL_POLYGON_OFFSET_UNITS, GL_POLYGON_BIT, 0, -2},
    {GL_SAMPLE_COVERAGE_VALUE, GL_MULTISAMPLE_BIT, 1, 0.5},
    {GL_TEXTURE_GEN_Q, GL_TEXTURE_BIT | GL_ENABLE_BIT, 0, 1},
    {GL_TEXTURE_CUBE_MAP, GL_TEXTURE_BIT | GL_ENABLE_BIT, 0, 1},
    {GL_TEXTURE_BINDING_2D, GL_TEXTURE_BIT, 0, 5},
    {GL_FOG_MODE, GL_FOG_BIT, GL_EXP, GL_LINEAR},
    {GL_SCISSOR_BOX, GL_SCISSOR_BIT, 0, 2},
    {GL_STENCIL_BACK_PASS_DEPTH_FAIL, GL_STENCIL_BUFFER_BIT, GL_KEEP, GL_INCR_WRAP},
    {GL_DEPTH_FUNC, GL_DEPTH_BUFFER_BIT, GL_LESS, GL_GEQUAL},
    {GL_BLEND_DST_ALPHA, GL_COLOR_BUFFER_BIT, GL_ZERO, GL_CONSTANT_ALPHA},
    {GL_LOGIC_OP_MODE, GL_COLOR_BUFFER_BIT, GL_COPY, GL_NAND},
    {GL_DRAW_BUFFER, GL_COLOR_BUFFER_BIT, GL_FRONT, GL_NONE},
    {GL_ACCUM_CLEAR_VALUE, GL_ACCUM_BUFFER_BIT, 0, -1},
    {GL_ZOOM_Y, GL_PIXEL_MODE_BIT, 1, -2},
    {GL_RED_SCALE, GL_PIXEL_MODE_BIT, 1, 3},
    {GL_FOG_HINT, GL_HINT_BIT, GL_DONT_CARE, GL_NICEST},
    {GL_LIST_BASE, GL_LIST_BIT, 0, 77},
};

static void change_everything(void) {
    for (int i = 0; i < COUNT(variables); i++)
        if (variables[i].groups & GL_ENABLE_BIT) glEnable(variables[i].name);
    glColor3f(0.25, 0, 0);
    glNormal3f(1, 0, 0);
    glEdgeFlag(GL_FALSE);
    glMatrixMode(GL_PROJECTION);
    glViewport(-3, 0, 4, 4);
    glDepthRange(7, 0);
    glShadeModel(GL_FLAT);
    glColorMaterial(GL_BACK, GL_EMISSION);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    glMapGrid2f(7, 0, 1, 2, 0, 1);
    glPointSize(2.5);
    glLineStipple(1000, 0xf0f0);
    glPolygonMode(GL_FRONT, GL_LINE);
    glPolygonOffset(1, -2);
    glSampleCoverage(0.5, GL_TRUE);
    glBindTexture(GL_TEXTURE_2D, 5);
    glFogf(GL_FOG_MODE, GL_LINEAR);
    glScissor(2, 2, 1, 1);
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_INCR_WRAP, GL_KEEP);
    glDepthFunc(GL_GEQUAL);
    glBlendFuncSeparate(GL_ONE, GL_ONE, GL_ONE, GL_CONSTANT_ALPHA);
    glLogicOp(GL_NAND);
    glDrawBuffer(GL_NONE);
    glClearAccum(-5, 0, 0, 0);
    glPixelZoom(1, -2);
    glPixelTransferf(GL_RED_SCALE, 3);
    glHint(GL_FOG_HINT, GL_NICEST);
    glListBase(77);
}

static double first_value(GLenum name) {
    GLdouble values[16] = {-99};
    glGetDoublev(name, values);
    return values[0];
}

static void check_only_changed_outside(GLbitfield groups) {
    for (int i = 0; i < COUNT(variables); i++) {
        /* Mesa leaves this light on. */
        if (on_mesa() && groups == GL_ENABLE_BIT && variables[i].name == GL_LIGHT7) continue;
        note("variable 0x%04x, groups 0x%x", variables[i].name, groups);
        CHECK_EQ(first_value(variables[i].name),
                 variables[i].groups & groups ? variables[i].initial : variables[i].changed);
    }
}

TEST(each_attribute_bit_restores_its_group_and_no_other) {
    for (int bit = 0; bit < 32; bit++) {
        open_context(8, 8);
        glPushAttrib(1u << bit);
        change_everything();
        glPopAttrib();
        check_only_changed_outside(1u << bit);
        close_context();
    }
}

TEST(a_list_changes_state_only_when_it_runs) {
    open_context(8, 8);
    glNewList(1, GL_COMPILE);
    change_everything();
    glEndList();
    check_only_changed_outside(GL_ALL_ATTRIB_BITS);
    glCallList(1);
    check_only_changed_outside(0);
}

TEST(an_rgba_context_has_no_index_bits) {
    open_context(8, 8);
    CHECK(first_value(GL_RGBA_MODE) == 1 && first_value(GL_INDEX_MODE) == 0 &&
          first_value(GL_INDEX_BITS) == 0);
}

TEST(integers_are_rounded_but_colours_span_the_range) {
    open_context(8, 8);
    GLint values[4];
    GLboolean flags[4];
    glLineWidth(2.6);
    glGetIntegerv(GL_LINE_WIDTH, values);
    CHECK_EQ(values[0], 3);
    glColor4f(1, 0, -1, 0.5);
    glGetIntegerv(GL_CURRENT_COLOR, values);
    CHECK_EQ(values[0], INT32_MAX);
    CHECK_EQ(values[1], 0);
    CHECK_NEAR(values[2], INT32_MIN, 1);
    CHECK_NEAR(values[3], INT32_MAX / 2, 1);
    glGetBooleanv(GL_CURRENT_COLOR, flags);
    CHECK(flags[0] == GL_TRUE && flags[1] == GL_FALSE && flags[2] == GL_TRUE && flags[3] == GL_TRUE);
}

TEST(lights_and_planes_are_kept_in_eye_coordinates) {
    open_context(8, 8);
    glTranslatef(1, 2, 3);
    glScalef(2, 2, 2);
    glLightfv(GL_LIGHT1, GL_POSITION, (GLfloat[]){1, 0, 0, 1});
    glLightfv(GL_LIGHT1, GL_SPOT_DIRECTION, (GLfloat[]){0, 1, 0});
    glClipPlane(GL_CLIP_PLANE1, (GLdouble[]){2, 0, 0, 0});
    glTexGenfv(GL_T, GL_EYE_PLANE, (GLfloat[]){0, 2, 0, 0});
    GLfloat got[4];
    GLdouble plane[4];
    glGetLightfv(GL_LIGHT1, GL_POSITION, got);
    CHECK(got[0] == 3 && got[1] == 2 && got[2] == 3 && got[3] == 1);
    glGetLightfv(GL_LIGHT1, GL_SPOT_DIRECTION, got);
    CHECK(got[0] == 0 && got[1] == 2 && got[2] == 0);
    glGetClipPlane(GL_CLIP_PLANE1, plane);
    CHECK(plane[0] == 1 && plane[3] == -1);
    glGetTexGenfv(GL_T, GL_EYE_PLANE, got);
    CHECK(got[1] == 1 && got[3] == -2);
}

TEST(a_scalar_command_pads_a_vector_parameter_with_zeros) {
    open_context(8, 8);
    glLightf(GL_LIGHT0, GL_DIFFUSE, 0.5);
    GLfloat got[4];
    glGetLightfv(GL_LIGHT0, GL_DIFFUSE, got);
    CHECK(got[0] == 0.5 && got[1] == 0 && got[2] == 0 && got[3] == 0);
}

TEST(generic_attribute_zero_has_a_current_value_for_shaders) {
    open_context(8, 8);
    GLuint program = build_program(
        "attribute vec4 tint, place; void main() { gl_Position = place; gl_FrontColor = tint; }", NULL);
    glBindAttribLocation(program, 0, "tint");
    glBindAttribLocation(program, 1, "place");
    glLinkProgram(program);
    glUseProgram(program);
    glVertexAttrib3f(0, 0, 1, 0);
    glVertexAttribPointer(1, 2, GL_FLOAT, GL_FALSE, 0, (GLfloat[]){-1, -1, 3, -1, -1, 3});
    glEnableVertexAttribArray(1);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    CHECK_EQ(count_color(GREEN), 64);
}

TEST(units_past_the_coordinate_sets_have_no_matrix) {
    open_context(8, 8);
    glActiveTexture(GL_TEXTURE0 + (GLenum)first_value(GL_MAX_TEXTURE_COORDS));
    CHECK_ERROR(GL_NO_ERROR);
    first_value(GL_TEXTURE_MATRIX);
    CHECK_ERROR(GL_INVALID_OPERATION);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    CHECK_ERROR(GL_INVALID_OPERATION);
}

TEST(the_extensions_back_stencil_face_is_apart_from_the_cores) {
    skip_on_mesa("Mesa sets the core's back face too");
    open_context(8, 8);
    glActiveStencilFaceEXT(GL_BACK);
    glStencilFunc(GL_EQUAL, 3, 0xff);
    CHECK_ENUM(first_value(GL_STENCIL_FUNC), GL_EQUAL);
    CHECK_ENUM(first_value(GL_STENCIL_BACK_FUNC), GL_ALWAYS);
    glActiveStencilFaceEXT(GL_FRONT);
    CHECK_ENUM(first_value(GL_STENCIL_FUNC), GL_ALWAYS);
}

TEST(popping_the_enables_leaves_the_followed_colour_in_the_material) {
    open_context(8, 8);
    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(0.5, 0, 0);
    glPopAttrib();
    glColor3f(1, 1, 1);
    GLfloat diffuse[4];
    glGetMaterialfv(GL_BACK, GL_DIFFUSE, diffuse);
    CHECK_EQ(diffuse[0], 0.5);
}

TEST(popping_textures_restores_the_bound_objects_parameters) {
    open_context(8, 8);
    glBindTexture(GL_TEXTURE_2D, 3);
    glPushAttrib(GL_TEXTURE_BIT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glBindTexture(GL_TEXTURE_2D, 4);
    glActiveTexture(GL_TEXTURE2);
    glPopAttrib();
    GLint wrap;
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, &wrap);
    CHECK_ENUM(wrap, GL_REPEAT);
    CHECK_EQ(first_value(GL_TEXTURE_BINDING_2D), 3);
}

TEST(the_client_stack_restores_arrays_and_pixel_storage) {
    open_context(8, 8);
    static const GLshort positions[6];
    glVertexPointer(3, GL_SHORT, 6, positions);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glBindBuffer(GL_ARRAY_BUFFER, 9);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    CHECK_EQ(first_value(GL_VERTEX_ARRAY_BUFFER_BINDING), 9);
    glPopClientAttrib();
    void *pointer;
    glGetPointerv(GL_VERTEX_ARRAY_POINTER, &pointer);
    CHECK(pointer == positions && !glIsEnabled(GL_VERTEX_ARRAY));
    CHECK_ENUM(first_value(GL_VERTEX_ARRAY_TYPE), GL_SHORT);
    CHECK_EQ(first_value(GL_ARRAY_BUFFER_BINDING), 0);
    CHECK_EQ(first_value(GL_UNPACK_ALIGNMENT), 4);
    glPopClientAttrib();
    CHECK_ERROR(GL_STACK_UNDERFLOW);
}
