/* The staple work of fixed-function programs. Frame 0 also sets a scene up. */
#include "blocks.h"

static void gouraud(int frame) {
    camera(frame, 12);
    squares(24, 4, 4, 1);
}

static void bilinear(int frame) {
    if (!frame) texture(256, GL_LINEAR_MIPMAP_NEAREST);
    camera(frame, 12);
    squares(24, 4, 4, 2);
}

static void lightmap(int frame) {
    if (!frame) {
        glActiveTexture(GL_TEXTURE1);
        texture(128, GL_LINEAR);
        glActiveTexture(GL_TEXTURE0);
        texture(512, GL_LINEAR_MIPMAP_LINEAR);
        glEnable(GL_FOG);
        glFogf(GL_FOG_DENSITY, 0.02f);
    }
    camera(frame, 12);
    squares(24, 4, 4, 2);
}

static void dot3(int frame) {
    if (!frame) {
        glActiveTexture(GL_TEXTURE1);
        texture(256, GL_LINEAR);
        glActiveTexture(GL_TEXTURE0);
        texture(256, GL_LINEAR);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_DOT3_RGB);
    }
    camera(frame, 12);
    squares(24, 4, 4, 1);
}

static void particles(int frame) {
    if (!frame) {
        texture(64, GL_LINEAR);
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        glDisable(GL_DEPTH_TEST);
    }
    camera(frame, 12);
    squares(2000, .4f, 5, 1);
}

static void foliage(int frame) {
    if (!frame) {
        texture(128, GL_LINEAR_MIPMAP_LINEAR);
        glEnable(GL_ALPHA_TEST);
        glAlphaFunc(GL_GREATER, .2f);
    }
    camera(frame, 12);
    squares(500, .8f, 5, 1);
}

static void immediate(int frame) {
    if (!frame) {
        lights();
        make_torus(224);
    }
    camera(frame, 11);
    torus();
}

static void list(int frame) {
    if (!frame) {
        lights();
        torus_in_list(224);
    }
    camera(frame, 11);
    glCallList(1);
}

static void million(int frame) {
    enum { STEPS = 708, ROW = STEPS + 1, COUNT = STEPS * STEPS * 6 };
    if (!frame) {
        GLuint buffers[2], *indices = malloc(COUNT * sizeof *indices);
        const int offsets[] = {0, ROW, 1, 1, ROW, ROW + 1};
        for (int i = 0; i < COUNT; i++) indices[i] = i / 6 / STEPS * ROW + i / 6 % STEPS + offsets[i % 6];
        lights();
        make_torus(STEPS);
        glGenBuffers(2, buffers);
        glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
        glBufferData(GL_ARRAY_BUFFER, sizeof(Vertex) * ROW * ROW, torus_vertices, GL_STATIC_DRAW);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, COUNT * sizeof *indices, indices, GL_STATIC_DRAW);
        glInterleavedArrays(GL_N3F_V3F, 0, NULL);
        free(indices);
    }
    camera(frame, 11);
    glDrawElements(GL_TRIANGLES, COUNT, GL_UNSIGNED_INT, NULL);
}

/* Nested lists, most of them outside the view. */
static void world(int frame) {
    if (!frame) {
        lights();
        torus_in_list(16);
        glNewList(2, GL_COMPILE);
        for (int i = 0; i < 1600; i++) {
            glPushMatrix();
            glTranslatef(i % 40 * 12 - 240, -6, i / 40 * 12 - 240);
            glCallList(1);
            glPopMatrix();
        }
        glEndList();
    }
    camera(frame, 6);
    glCallList(2);
}

static void small_draws(int frame) {
    static GLuint textures[8];
    if (!frame) {
        lights();
        glEnable(GL_NORMALIZE);
        for (int i = 0; i < 8; i++) textures[i] = texture(32, GL_LINEAR);
    }
    camera(frame, 12);
    for (int i = 0; i < 4000; i++) {
        float color[] = {1, 1, 1, 1}, at[3];
        for (int c = 0; c < 3; c++) {
            color[c] = random_in(.4f, 1);
            at[c] = random_in(-1, 1);
        }
        glBindTexture(GL_TEXTURE_2D, textures[i % 8]);
        glMaterialfv(GL_FRONT, GL_DIFFUSE, color);
        glPushMatrix();
        glTranslatef(at[0] * 9, at[1] * 5, at[2] * 2);
        glRotatef(i + frame, 1, 1, 0);
        glScalef(.08f, .08f, .08f);
        cube();
        glPopMatrix();
    }
}

static void shadow_volumes(int frame) {
    camera(frame, 12);
    squares(8, 5, 4, 1);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glColorMask(0, 0, 0, 0);
    glDepthMask(0);
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_CULL_FACE);
    for (int pass = 0; pass < 2; pass++) {
        glCullFace(pass ? GL_BACK : GL_FRONT);
        glStencilOp(GL_KEEP, pass ? GL_DECR_WRAP : GL_INCR_WRAP, GL_KEEP);
        reseed();
        for (int i = 0; i < 60; i++) {
            glPushMatrix();
            glRotatef(random_in(0, 360), 0, 0, 1);
            glTranslatef(random_in(0, 8), 0, 0);
            glScalef(.3f, 5, 3);
            cube();
            glPopMatrix();
        }
    }
    glColorMask(1, 1, 1, 1);
    glDisable(GL_DEPTH_TEST);
    glStencilFunc(GL_NOTEQUAL, 0, 255);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(0, 0, 0, .6f);
    glRectf(-15, -9, 15, 9);
    glPopAttrib();
}

static void wireframe(int frame) {
    if (!frame) {
        torus_in_list(100);
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    }
    camera(frame, 11);
    glCallList(1);
}

static void bitmap_text(int frame) {
    GLubyte glyph[13], line[120];
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for (int code = 0; !frame && code < 96; code++) {
        for (int row = 0; row < 13; row++) glyph[row] = random_in(0, 255);
        glNewList(32 + code, GL_COMPILE);
        glBitmap(8, 13, 0, 0, 9, 0, glyph);
        glEndList();
    }
    camera(frame, 12);
    for (int y = 0; y < height - 14; y += 14) {
        for (int i = 0; i < 120; i++) line[i] = random_in(32, 127);
        glColor3f(1, (float)y / height, .5f);
        glWindowPos2i(frame % 16, y);
        glCallLists(120, GL_UNSIGNED_BYTE, line);
    }
}

static void pixels(int frame) {
    static GLubyte *image, *copy;
    if (!frame) {
        image = pattern(width, height, 64);
        copy = malloc((size_t)width * height * 4);
    }
    glDisable(GL_DEPTH_TEST);
    camera(frame, 12);
    image[4 * (frame % width)] ^= 1;
    glWindowPos2i(0, 0);
    glDrawPixels(width, height, GL_RGBA, GL_UNSIGNED_BYTE, image);
    glWindowPos2i(frame % 16, 0);
    glCopyPixels(width / 2, height / 2, width / 2, height / 2, GL_COLOR);
    glReadPixels(0, 0, width, height, GL_RGB, GL_UNSIGNED_BYTE, copy);
}

static void video(int frame) {
    static GLubyte *image;
    if (!frame) {
        texture(1024, GL_LINEAR);
        image = pattern(1024, 1088, 64);
    }
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1024, 1024, GL_BGRA, GL_UNSIGNED_BYTE, image + frame % 64 * 4096);
    camera(frame, 12);
    squares(1, 7, 0, 1);
}

static void pick(int frame) {
    GLuint hits[64];
    if (!frame) torus_in_list(224);
    camera(frame, 11);
    glSelectBuffer(64, hits);
    glRenderMode(GL_SELECT);
    glPushName(7);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(.27, .28, 0, .01, 1, 200);
    glCallList(1);
    if (glRenderMode(GL_RENDER) != 1 || hits[3] != 7) fail("the pick missed the torus");
    camera(frame, 11);
    glRectf(-1, -1, 1, 1);
}

static void present(int frame) {
    if (!frame) {
        lights();
        torus_in_list(24);
    }
    camera(frame, 11);
    glCallList(1);
    glXSwapBuffers(display, window);
}

static void glsl_phong(int frame) {
    static const char *sources[] = {
        "varying vec3 n, p; void main() { n = gl_NormalMatrix * gl_Normal;"
        " p = vec3(gl_ModelViewMatrix * gl_Vertex); gl_TexCoord[0] = gl_Vertex * 0.3;"
        " gl_Position = ftransform(); }",
        "varying vec3 n, p; uniform sampler2D paint; void main() { vec3 sum = vec3(0.1);"
        " vec3 base = texture2D(paint, gl_TexCoord[0].xy).rgb, unit = normalize(n);"
        " for (int i = 0; i < 3; i++) { vec3 l = normalize(vec3(float(i - 1) * 9.0, 6.0, 0.0) - p);"
        " sum += 0.4 * base * max(dot(unit, l), 0.0)"
        " + pow(max(dot(reflect(-l, unit), normalize(-p)), 0.0), 32.0); }"
        " gl_FragColor = vec4(sum, 1.0); }"};
    if (!frame) {
        program(sources[0], sources[1]);
        texture(256, GL_LINEAR_MIPMAP_LINEAR);
        torus_in_list(48);
    }
    camera(frame, 7);
    glCallList(1);
}

static const Scene scenes[] = {
    {"gouraud", gouraud},
    {"bilinear", bilinear},
    {"lightmap", lightmap},
    {"dot3", dot3},
    {"particles", particles},
    {"foliage", foliage},
    {"shadow-volumes", shadow_volumes},
    {"immediate", immediate},
    {"list", list},
    {"million", million},
    {"world", world},
    {"small-draws", small_draws},
    {"wireframe", wireframe},
    {"bitmap-text", bitmap_text},
    {"pixels", pixels},
    {"video", video},
    {"pick", pick},
    {"present", present},
    {"glsl-phong", glsl_phong},
};

#include "driver.h"
