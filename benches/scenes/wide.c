/* What simulators, viewers and later games do beside the staples. Frame 0 also sets a scene up. */
#include "blocks.h"

static void lit_crowd_setup(void) {
    lights();
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_NORMALIZE);
    torus_in_list(24);
}

static void crowd_on_floor(void) {
    glColor3f(1, 1, 1);
    glEnable(GL_TEXTURE_2D);
    floor_square(14, -2.5f, 6);
    glDisable(GL_TEXTURE_2D);
    crowd(12, .4f);
}

static void multisample(int frame) {
    static GLuint framebuffer;
    if (!frame) {
        framebuffer = new_framebuffer();
        attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, width, height);
        attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 4, width, height);
        texture(256, GL_LINEAR_MIPMAP_LINEAR);
        lit_crowd_setup();
    }
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    camera(frame, 14);
    crowd_on_floor();
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

static void shadow_map(int frame) {
    enum { SIDE = 2048 };
    static const GLfloat planes[3][4] = {
        {1 / 28.f, 0, 0, .5f}, {0, 0, -1 / 28.f, .5f}, {0, -1 / 20.f, 0, .5f}};
    static GLuint framebuffer;
    if (!frame) {
        texture(256, GL_LINEAR_MIPMAP_LINEAR);
        lit_crowd_setup();
        glActiveTexture(GL_TEXTURE1);
        framebuffer = new_framebuffer();
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D,
                               target_texture(GL_DEPTH_COMPONENT24, SIDE, SIDE), 0);
        glDrawBuffer(GL_NONE);
        glReadBuffer(GL_NONE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
        for (int axis = 0; axis < 3; axis++) glEnable(GL_TEXTURE_GEN_S + axis);
        glPolygonOffset(4, 4000);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glActiveTexture(GL_TEXTURE1);
    glDisable(GL_TEXTURE_2D);
    glViewport(0, 0, SIDE, SIDE);
    glClear(GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(-14, 14, -14, 14, -10, 10);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glRotatef(90, 1, 0, 0);
    glEnable(GL_POLYGON_OFFSET_FILL);
    crowd(12, .4f);
    glDisable(GL_POLYGON_OFFSET_FILL);

    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glViewport(0, 0, width, height);
    camera(frame, 14);
    for (int axis = 0; axis < 3; axis++) glTexGenfv(GL_S + axis, GL_EYE_PLANE, planes[axis]);
    glEnable(GL_TEXTURE_2D);
    glActiveTexture(GL_TEXTURE0);
    crowd_on_floor();
}

static void cube_map(int frame) {
    if (!frame) {
        GLubyte *texels = pattern(256, 256, 64);
        glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_GENERATE_MIPMAP, GL_TRUE);
        glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        for (int face = 0; face < 6; face++)
            glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGB8, 256, 256, 0, GL_RGBA,
                         GL_UNSIGNED_BYTE, texels);
        glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        glEnable(GL_TEXTURE_CUBE_MAP);
        for (int axis = 0; axis < 3; axis++) {
            glEnable(GL_TEXTURE_GEN_S + axis);
            glTexGenfv(GL_S + axis, GL_OBJECT_PLANE, (GLfloat[]){axis == 0, axis == 1, axis == 2, 0});
        }
        torus_in_list(48);
    }
    camera(frame, 9);
    for (int axis = 0; axis < 3; axis++) glTexGeni(GL_S + axis, GL_TEXTURE_GEN_MODE, GL_REFLECTION_MAP);
    glCallList(1);
    for (int axis = 0; axis < 3; axis++) glTexGeni(GL_S + axis, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glScalef(50, 50, 50);
    cube();
}

static void volume(int frame) {
    enum { SIDE = 96, SLICES = 48 };
    if (!frame) {
        GLubyte *texels = malloc(SIDE * SIDE * SIDE * 2), *p = texels;
        for (int i = 0; i < SIDE * SIDE * SIDE; i++) {
            float x = i % SIDE, y = i / SIDE % SIDE, z = i / SIDE / SIDE;
            float density = sinf(x * .11f + seed) * sinf(y * .13f) * sinf(z * .09f);
            *p++ = 160 + 90 * density;
            *p++ = 60 * density * density;
        }
        glTexImage3D(GL_TEXTURE_3D, 0, GL_LUMINANCE8_ALPHA8, SIDE, SIDE, SIDE, 0, GL_LUMINANCE_ALPHA,
                     GL_UNSIGNED_BYTE, texels);
        glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glEnable(GL_TEXTURE_3D);
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        glDisable(GL_DEPTH_TEST);
    }
    camera(frame, 14);
    glBegin(GL_QUADS);
    for (int i = 0; i < 4 * SLICES; i++) {
        float s = i % 4 == 1 || i % 4 == 2, t = i % 4 >= 2, r = i / 4 / (float)SLICES;
        glTexCoord3f(s, t, r);
        glVertex3f(6 * s - 3, 6 * t - 3, 6 * r - 3);
    }
    glEnd();
}

static void terrain(int frame) {
    if (!frame) texture(2048, GL_LINEAR_MIPMAP_LINEAR);
    camera(frame, 6);
    glRotatef(25, 1, 0, 0);
    floor_square(40, -3, 3);
}

/* Many small frames, each read back, as in reinforcement learning. */
static void tiny_frames(int frame) {
    enum { SIDE = 96 };
    static GLubyte pixels[SIDE * SIDE * 3];
    static GLfloat depths[SIDE * SIDE];
    static GLuint framebuffer;
    if (!frame) {
        framebuffer = new_framebuffer();
        attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, SIDE, SIDE);
        attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 0, SIDE, SIDE);
        texture(64, GL_LINEAR_MIPMAP_LINEAR);
        lit_crowd_setup();
        torus_in_list(8);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glViewport(0, 0, SIDE, SIDE);
    for (int i = 0; i < 20; i++) {
        camera(frame + i, 14);
        crowd_on_floor();
        glReadPixels(0, 0, SIDE, SIDE, GL_RGB, GL_UNSIGNED_BYTE, pixels);
        glReadPixels(0, 0, SIDE, SIDE, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    }
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

static void point_cloud(int frame) {
    enum { COUNT = 400000 };
    if (!frame) {
        struct Point {
            GLubyte color[4];
            float at[3];
        } *points = malloc(COUNT * sizeof *points);
        for (int i = 0; i < COUNT; i++) {
            float x = random_in(-12, 12), z = random_in(-10, 8), y = sinf(x * .6f) * cosf(z * .5f);
            points[i] = (struct Point){{128 + 9 * x, 128 + 100 * y, 128 + 9 * z, 255}, {x, y - 1, z}};
        }
        glBindBuffer(GL_ARRAY_BUFFER, 1);
        glBufferData(GL_ARRAY_BUFFER, COUNT * sizeof *points, points, GL_STATIC_DRAW);
        glInterleavedArrays(GL_C4UB_V3F, 0, NULL);
        glPointSize(2);
    }
    camera(frame, 14);
    glDrawArrays(GL_POINTS, 0, COUNT);
}

static void plot(int frame) {
    if (!frame) {
        glDisable(GL_DEPTH_TEST);
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        glLineWidth(3);
    }
    glClear(GL_COLOR_BUFFER_BIT);
    pixel_coordinates();
    for (int curve = 0; curve < 20; curve++) {
        glColor4f(curve / 20.f, 1 - curve / 20.f, .8f, .9f);
        glBegin(GL_LINE_STRIP);
        for (int x = 0; x < width; x++)
            glVertex2f(x, height * (curve + 1) / 21.f + 14 * sinf(x * .04f + frame * .1f + curve + seed));
        glEnd();
    }
}

/* An immediate-mode interface: streamed buffers, a scissor box a widget, blended glyphs. */
static void widgets(int frame) {
    enum { PANELS = 120, GLYPHS = 60 };
    if (!frame) {
        program(
            "varying vec2 at; void main() { at = gl_MultiTexCoord0.xy; gl_FrontColor = gl_Color; gl_Position = ftransform(); }",
            "varying vec2 at; uniform sampler2D font; void main() { gl_FragColor = gl_Color * texture2D(font, at); }");
        texture(256, GL_LINEAR);
        glDisable(GL_DEPTH_TEST);
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        glBindBuffer(GL_ARRAY_BUFFER, 1);
    }
    glDisable(GL_SCISSOR_TEST);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    pixel_coordinates();
    reseed();
    for (int panel = 0; panel < PANELS; panel++) {
        struct {
            float s, t;
            GLubyte color[4];
            float x, y, z;
        } vertices[6 * (GLYPHS + 1)];
        int left = random_in(0, width - 160) + frame % 8, bottom = random_in(0, height - 80);
        for (int i = 0; i < 6 * (GLYPHS + 1); i++) {
            int glyph = i / 6 - 1, right = 0x16 >> i % 6 & 1, top = 0x34 >> i % 6 & 1, back = glyph < 0;
            vertices[i] =
                (__typeof__(*vertices)){back ? .5f : (64 + glyph * 2 + 8 * right) / 256.f,
                                        back ? .5f : (120 + 14 * top) / 256.f,
                                        {back ? panel * 2 : 255, back ? 60 : 255, 200, back ? 200 : 255},
                                        left + (back ? 160 * right : glyph % 15 * 10 + 8 * right),
                                        bottom + (back ? 80 * top : glyph / 15 * 18 + 14 * top),
                                        0};
        }
        glScissor(left, bottom, 160, 80);
        glBufferData(GL_ARRAY_BUFFER, sizeof vertices, vertices, GL_STREAM_DRAW);
        glInterleavedArrays(GL_T2F_C4UB_V3F, 0, NULL);
        glDrawArrays(GL_TRIANGLES, 0, 6 * (GLYPHS + 1));
    }
}

/* A model as CAD exporters write it: a material for each face, inside one list. */
static void materials(int frame) {
    if (!frame) {
        lights();
        make_torus(160);
        glNewList(1, GL_COMPILE);
        glBegin(GL_QUADS);
        for (int face = 0; face < 160 * 160; face++) {
            int at = face / 160 * 161 + face % 160, corners[] = {at, at + 161, at + 162, at + 1};
            glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE,
                         (GLfloat[]){face % 160 / 160.f, face / 160 / 160.f, .6f, 1});
            for (int c = 0; c < 4; c++) {
                glNormal3fv(torus_vertices[corners[c]].normal);
                glVertex3fv(torus_vertices[corners[c]].position);
            }
        }
        glEnd();
        glEndList();
    }
    camera(frame, 10);
    glCallList(1);
}

/* A small part of a texture changes between draws, as light maps and glyph caches do. */
static void atlas_updates(int frame) {
    static GLubyte *patch;
    if (!frame) {
        texture(1024, GL_LINEAR);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
        patch = pattern(32, 32, 8);
    }
    camera(frame, 12);
    for (int i = 0; i < 100; i++) {
        glTexSubImage2D(GL_TEXTURE_2D, 0, i % 10 * 96, i / 10 * 96, 32, 32, GL_RGBA, GL_UNSIGNED_BYTE, patch);
        squares(2, .6f, 5, .25f);
    }
}

static void blur(int frame) {
    static GLuint framebuffers[2], images[2], shader, paint;
    if (!frame) {
        paint = texture(256, GL_LINEAR_MIPMAP_LINEAR);
        for (int i = 0; i < 2; i++) {
            framebuffers[i] = new_framebuffer();
            images[i] = target_texture(GL_RGBA8, width, height);
            glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, images[i], 0);
        }
        shader = program(
            SCREEN_SHADER,
            "varying vec2 at; uniform sampler2D image; uniform vec2 stride; void main() { vec4 sum = vec4(0.0);"
            " for (int i = -3; i <= 3; i++) sum += texture2D(image, at + float(i) * stride) * (4.0 - abs(float(i)));"
            " gl_FragColor = sum / 16.0; }");
        glDisable(GL_DEPTH_TEST);
    }
    glUseProgram(0);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffers[0]);
    glBindTexture(GL_TEXTURE_2D, paint);
    camera(frame, 12);
    squares(10, 2, 4, 1);
    glUseProgram(shader);
    pixel_coordinates();
    for (int pass = 0; pass < 2; pass++) {
        glBindFramebuffer(GL_FRAMEBUFFER, pass ? 0 : framebuffers[1]);
        glBindTexture(GL_TEXTURE_2D, images[pass]);
        glUniform2f(glGetUniformLocation(shader, "stride"), pass ? 0 : 1.5f / width,
                    pass ? 1.5f / height : 0);
        rectangle(0, 0, width, height);
    }
}

static void raymarch(int frame) {
    static GLuint shader;
    if (!frame) {
        shader = program(
            SCREEN_SHADER,
            "varying vec2 at; uniform float time;"
            "float map(vec3 p) { vec3 q = mod(p, 4.0) - 2.0;"
            " return min(length(q) - 0.9 - 0.1 * sin(p.x * 3.0 + time), p.y + 1.5); }"
            "void main() { vec3 from = vec3(0.3, 0.2, time), ray = normalize(vec3(at * 2.0 - 1.0, 1.2)); float t = 0.0;"
            " for (int i = 0; i < 40; i++) { float d = map(from + t * ray); if (d < 0.01 || t > 20.0) break; t += d; }"
            " vec3 p = from + t * ray; vec2 e = vec2(0.02, 0.0);"
            " vec3 n = normalize(vec3(map(p + e.xyy), map(p + e.yxy), map(p + e.yyx)) - map(p));"
            " gl_FragColor = vec4((0.5 + 0.5 * n) * exp(-0.2 * t), 1.0); }");
        glDisable(GL_DEPTH_TEST);
    }
    pixel_coordinates();
    glUniform1f(glGetUniformLocation(shader, "time"), frame * .05f + seed);
    rectangle(0, 0, width / 2, height / 2);
}

static void metal(int frame) {
    if (!frame) {
        GLuint shader = program(
            "varying vec3 n, p; varying vec2 at; void main() { n = gl_NormalMatrix * gl_Normal;"
            " p = vec3(gl_ModelViewMatrix * gl_Vertex); at = gl_Vertex.xy * 0.3; gl_Position = ftransform(); }",
            "varying vec3 n, p; varying vec2 at; uniform sampler2D paint, bumps, finish; uniform vec3 lamps[3];"
            "void main() { vec3 base = pow(texture2D(paint, at).rgb, vec3(2.2)), v = normalize(-p), sum = 0.03 * base;"
            " vec3 unit = normalize(normalize(n) + 0.3 * (texture2D(bumps, at * 2.0).xyz - 0.5));"
            " vec2 m = texture2D(finish, at).xy; float a = 0.1 + 0.5 * m.x * m.x, nv = max(dot(unit, v), 0.001);"
            " vec3 f0 = mix(vec3(0.04), base, m.y);"
            " for (int i = 0; i < 3; i++) { vec3 to = lamps[i] - p, l = normalize(to), h = normalize(l + v);"
            "  float nl = max(dot(unit, l), 0.0), nh = max(dot(unit, h), 0.0), d = nh * nh * (a * a - 1.0) + 1.0;"
            "  vec3 f = f0 + (1.0 - f0) * pow(1.0 - max(dot(h, v), 0.0), 5.0);"
            "  float g = 0.5 / (nl * (nv * (1.0 - a) + a) + nv * (nl * (1.0 - a) + a));"
            "  sum += ((1.0 - f) * (1.0 - m.y) * base / 3.14 + f * g * a * a / (3.14 * d * d)) * nl * 300.0 / dot(to, to); }"
            " gl_FragColor = vec4(pow(sum / (sum + 1.0), vec3(1.0 / 2.2)), 1.0); }");
        for (int unit = 0; unit < 3; unit++) {
            glActiveTexture(GL_TEXTURE0 + unit);
            texture(512, GL_LINEAR_MIPMAP_LINEAR);
            glUniform1i(glGetUniformLocation(shader, (const char *[]){"paint", "bumps", "finish"}[unit]),
                        unit);
        }
        glUniform3fv(glGetUniformLocation(shader, "lamps"), 3, (GLfloat[]){-8, 6, 0, 8, 6, 0, 0, -6, 2});
        glEnable(GL_CULL_FACE);
        torus_in_list(48);
    }
    camera(frame, 8);
    glCallList(1);
}

static void skinning(int frame) {
    static GLuint shader;
    if (!frame) {
        shader = program(
            "uniform mat4 bones[32]; void main() { float along = (atan(gl_Vertex.y, gl_Vertex.x) + 3.15) * 4.7, w = fract(along);"
            " int first = int(along); mat4 m = bones[first] * (1.0 - w) + bones[first + 1] * w;"
            " vec3 n = normalize(gl_NormalMatrix * (m * vec4(gl_Normal, 0.0)).xyz);"
            " gl_FrontColor = gl_Color * (0.3 + 0.7 * max(n.z, 0.0)); gl_Position = gl_ModelViewProjectionMatrix * (m * gl_Vertex); }",
            "void main() { gl_FragColor = gl_Color; }");
        glEnable(GL_CULL_FACE);
        torus_in_list(48);
    }
    GLfloat bones[32][16] = {{0}};
    for (int i = 0; i < 32; i++) {
        bones[i][0] = bones[i][5] = bones[i][10] = bones[i][15] = 1;
        bones[i][14] = sinf(i * .64f + frame * .2f);
    }
    glUniformMatrix4fv(glGetUniformLocation(shader, "bones"), 32, GL_FALSE, *bones);
    camera(frame, 14);
    crowd(30, .3f);
}

/* Each object sets its own uniforms, and they alternate between programs. */
static void uniform_draws(int frame) {
    static GLuint shaders[2];
    if (!frame) {
        for (int i = 0; i < 2; i++)
            shaders[i] = program(
                "uniform vec4 place; uniform mat4 view; varying vec3 n; void main() { n = gl_Normal;"
                " gl_Position = gl_ProjectionMatrix * (view * vec4(gl_Vertex.xyz * place.w + place.xyz, 1.0)); }",
                i ? "uniform vec3 paint; varying vec3 n; void main() { gl_FragColor = vec4(paint * (0.6 + 0.4 * n.y), 1.0); }"
                  : "uniform vec3 paint; varying vec3 n; void main() { gl_FragColor = vec4(paint * (0.6 + 0.4 * n.z), 1.0); }");
        glEnable(GL_CULL_FACE);
        glNewList(1, GL_COMPILE);
        cube();
        glEndList();
    }
    GLfloat view[16];
    GLint places[2][3];
    camera(frame, 14);
    glGetFloatv(GL_MODELVIEW_MATRIX, view);
    for (int i = 0; i < 6; i++)
        places[i / 3][i % 3] =
            glGetUniformLocation(shaders[i / 3], (const char *[]){"place", "view", "paint"}[i % 3]);
    for (int i = 0; i < 3000; i++) {
        float x = random_in(-10, 10), y = random_in(-5, 5), z = random_in(-8, 4);
        int which = i / 4 % 2;
        glUseProgram(shaders[which]);
        glUniform4f(places[which][0], x, y, z, .12f);
        glUniformMatrix4fv(places[which][1], 1, GL_FALSE, view);
        glUniform3f(places[which][2], .6f + x / 25, .6f + y / 13, .8f);
        glCallList(1);
    }
}

static const Scene scenes[] = {
    {"multisample", multisample}, {"shadow-map", shadow_map},
    {"cube-map", cube_map},       {"volume", volume},
    {"terrain", terrain},         {"tiny-frames", tiny_frames},
    {"point-cloud", point_cloud}, {"plot", plot},
    {"materials", materials},     {"atlas-updates", atlas_updates},
    {"glsl-widgets", widgets},    {"glsl-blur", blur},
    {"glsl-raymarch", raymarch},  {"glsl-metal", metal},
    {"glsl-skinning", skinning},  {"glsl-draws", uniform_draws},
};

#include "driver.h"
