/* The habits of engines, toolkits and shader authors. Frame 0 also sets a scene up. */
#include "screen.h"

#define SPRITE \
    GLSL       \
        "layout(location = 0) in vec4 corner; out vec2 at; void main() { at = corner.zw; gl_Position = vec4(corner.xy, 0, 1); }"

static void sprites(float (*corners)[4], int count, float half, float texels) {
    for (int i = 0; i < count; i++) {
        float x = random_in(-1, 1), y = random_in(-1, 1), s = random_in(0, 1 - texels),
              t = random_in(0, 1 - texels);
        for (int c = 0; c < 6; c++) {
            float u = 0x16 >> c & 1, v = 0x34 >> c & 1;
            memcpy(*corners++,
                   (float[]){x + u * half, y + v * half * width / height, s + u * texels, t + v * texels},
                   16);
        }
    }
}

/* Each small batch is copied into the next part of one large buffer. */
static void ring_copy(int frame) {
    enum { SIZE = 4 << 20, BATCH = 8 };
    static size_t next;
    if (!frame) {
        program(SPRITE, PAINT "void main() { color = texture(image, at); }");
        texture(256, GL_LINEAR);
        buffer(GL_ARRAY_BUFFER, SIZE, NULL);
        attribute(0, 4, 0, 0);
        glDisable(GL_DEPTH_TEST);
    }
    camera(frame, 1);
    for (int i = 0; i < 1000; i++) {
        float corners[6 * BATCH][4];
        sprites(corners, BATCH, .02f + .0001f * (frame % 7), .05f);
        if (next + sizeof corners > SIZE) next = 0;
        glBufferSubData(GL_ARRAY_BUFFER, next, sizeof corners, corners);
        glDrawArrays(GL_TRIANGLES, next / 16, 6 * BATCH);
        next += sizeof corners;
    }
}

/* Glyphs are added to a large atlas between the draws that use it. */
static void text_atlas(int frame) {
    static GLubyte *texels;
    if (!frame) {
        program(SPRITE, PAINT "void main() { color = vec4(1, 0.9, 0.7, texture(image, at).r); }");
        texels = pattern(1024, 1024, 64);
        target_texture(GL_R8, 1024, 1024);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1024, 1024, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        buffer(GL_ARRAY_BUFFER, 0, NULL);
        attribute(0, 4, 0, 0);
        glDisable(GL_DEPTH_TEST);
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    }
    camera(frame, 1);
    for (int line = 0; line < 60; line++) {
        float corners[6 * 80][4];
        glTexSubImage2D(GL_TEXTURE_2D, 0, line * 16, 512, 16, 16, GL_RED, GL_UNSIGNED_BYTE,
                        texels + line * 256);
        sprites(corners, 80, .02f + .0001f * (frame % 7), .0125f);
        glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STREAM_DRAW);
        glDrawArrays(GL_TRIANGLES, 0, 6 * 80);
    }
}

/* The vertex shader pulls its data out of a buffer texture. */
static void buffer_texture(int frame) {
    enum { COUNT = 40000 };
    if (!frame) {
        program(
            GLSL
            "uniform samplerBuffer data; out vec4 tint; void main() { int i = gl_VertexID / 3 * 5;"
            " tint = 0.5 + 0.5 * texelFetch(data, i + 1);"
            " vec3 p = texelFetch(data, i).xyz * vec3(9, 5, 3) + 0.1 * texelFetch(data, i + 2 + gl_VertexID % 3).xyz;"
            " gl_Position = gl_ModelViewProjectionMatrix * vec4(p, 1); }",
            TINTED);
        glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32F,
                    buffer(GL_TEXTURE_BUFFER, COUNT * 80, randoms(COUNT * 20, -1, 1)));
    }
    camera(frame, 14);
    glDrawArrays(GL_TRIANGLES, 0, 3 * COUNT);
}

/* Halve a half-float picture five times, and add the levels back. */
static void bloom(int frame) {
    static Target levels[6];
    static GLuint surfaces, shrink, tone;
    if (!frame) {
        surfaces = program(
            SURFACE, GLSL
            "in vec3 n; in vec4 tint; out vec4 color; void main() { color = tint * 2.0 * pow(abs(normalize(n).z), 4.0); }");
        shrink = program(
            SCREEN, PAINT
            "void main() { vec2 d = 1.0 / vec2(textureSize(image, 0)); color = vec4(0);"
            " for (int i = 0; i < 9; i++) color += texture(image, at + d * vec2(i % 3 - 1, i / 3 - 1)) / 9.0; }");
        tone = program(SCREEN, PAINT
                       "void main() { color = pow(1.0 - exp(-0.4 * texture(image, at)), vec4(1.0 / 2.2)); }");
        for (int i = 5; i >= 0; i--) levels[i] = target(GL_RGBA16F, width >> i, height >> i);
        attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 0, width, height);
        glBlendFunc(GL_ONE, GL_ONE);
        torus_in_list(24);
    }
    draw_to(levels[0]);
    glUseProgram(surfaces);
    glEnable(GL_DEPTH_TEST);
    camera(frame, 14);
    crowd(10, .4f);
    for (int i = 1; i < 6; i++) pass(shrink, levels[i - 1], levels[i], frame);
    glEnable(GL_BLEND);
    for (int i = 5; i > 0; i--) pass(shrink, levels[i], levels[i - 1], frame);
    glDisable(GL_BLEND);
    pass(tone, levels[0], the_window(), frame);
}

/* Four bones a vertex, from an array of matrices. */
static void skinning(int frame) {
    if (!frame) {
        program(GLSL
                "uniform mat4 bones[48]; out vec4 tint; void main() { int b = int(abs(gl_Vertex.x) * 9.0);"
                " mat4 m = bones[b] * 0.4 + bones[b + 1] * 0.3 + bones[b + 2] * 0.2 + bones[b + 3] * 0.1;"
                " tint = gl_Color * abs(normalize(gl_NormalMatrix * (mat3(m) * gl_Normal)).z);"
                " gl_Position = gl_ModelViewProjectionMatrix * (m * gl_Vertex); }",
                TINTED);
        torus_in_list(48);
        glEnable(GL_CULL_FACE);
    }
    float bones[48][16] = {0};
    for (int i = 0; i < 48; i++) {
        bones[i][0] = bones[i][5] = bones[i][10] = bones[i][15] = 1;
        bones[i][14] = sinf(i * .1f + frame * .2f);
    }
    glUniformMatrix4fv(uniform("bones"), 48, GL_FALSE, *bones);
    camera(frame, 14);
    crowd(20, .3f);
}

/* A stack in a local array, indexed differently by each pixel, as ray tracers and sorters have. */
static void local_stack(int frame) {
    if (!frame)
        program(
            SCREEN, PAINT
            "void main() { vec3 stack[24]; int top = 0; stack[top++] = vec3(0.5, 0.5, 0.5); color = vec4(0);"
            " for (int i = 0; i < 14 && top > 0; i++) { vec3 node = stack[--top];"
            "  if (distance(at, node.xy) > 1.6 * node.z) continue; color += vec4(node, 1) * 0.12;"
            "  vec2 turn = 0.6 * node.z * vec2(cos(time + node.z * 9.0), sin(time + node.z * 9.0));"
            "  stack[top++] = vec3(node.xy + turn, node.z * 0.7); stack[top++] = vec3(node.xy - turn, node.z * 0.7); } }");
    paint(frame);
}

/* A function that leaves early, and seldom does. */
static void early_returns(int frame) {
    if (!frame)
        program(
            SCREEN, PAINT
            "float shape(vec2 p, float k) { if (p.x > 9.0) return 1.0; p = abs(p) - k; if (p.y > 9.0) return 0.5;"
            " float d = length(p); if (d > 20.0) return 0.25; if (d < 1e-6) return 0.0; return d * k; }"
            "void main() { color = vec4(0); for (int i = 0; i < 12; i++) { float d = shape(at * 2.0 - 1.0 + 0.1 * sin(time), 0.08 * float(i));"
            " if (d > 50.0) return; color += vec4(d, d * d, 0.05, 0) * 0.3; } }");
    paint(frame);
}

/* Twenty-one bilinear lookups a pixel. */
static void wide_filter(int frame) {
    if (!frame) {
        program(
            SCREEN, PAINT
            "void main() { color = vec4(0); for (int i = -10; i <= 10; i++)"
            " color += texture(image, at + vec2(cos(time), sin(time)) * 0.0013 * float(i)) * exp(-0.02 * float(i * i)) / 12.0; }");
        texture(1024, GL_LINEAR);
    }
    paint(frame);
}

/* Three planes are uploaded for each frame, and converted. */
static void video(int frame) {
    static GLubyte *texels;
    if (!frame) {
        program(
            SCREEN, PAINT
            "uniform sampler2D blue, red; void main() { float y = texture(image, at).r,"
            " u = texture(blue, at).r - 0.5, v = texture(red, at).r - 0.5; color = vec4(y + 1.57 * v, y - 0.19 * u - 0.47 * v, y + 1.86 * u, 1); }");
        glUniform1i(uniform("blue"), 1);
        glUniform1i(uniform("red"), 2);
        texels = malloc(1920 * 1200);
        for (int i = 0; i < 1920 * 1200; i++)
            texels[i] = 128 + 60 * sinf(i % 960 * .0196f) + 50 * sinf(i / 1920 * .03f);
        for (int i = 0; i < 3; i++)
            glActiveTexture(GL_TEXTURE0 + i), target_texture(GL_R8, 1920 >> !!i, 1080 >> !!i);
    }
    for (int i = 0; i < 3; i++) {
        glActiveTexture(GL_TEXTURE0 + i);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1920 >> !!i, 1080 >> !!i, GL_RED, GL_UNSIGNED_BYTE,
                        texels + 1920 * (frame % 50 + 30 * i));
    }
    paint(frame);
}

/* Vector graphics: count windings in the stencil, then cover. */
static void paths(int frame) {
    if (!frame) {
        program(GLSL "out vec4 tint; void main() { tint = gl_Color; gl_Position = ftransform(); }", TINTED);
        glDisable(GL_DEPTH_TEST);
        glEnable(GL_STENCIL_TEST);
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        glEnableClientState(GL_VERTEX_ARRAY);
    }
    camera(frame, 1);
    pixel_coordinates();
    for (int i = 0; i < 400; i++) {
        float x = random_in(0, width), y = random_in(0, height), reach = random_in(10, 60), outline[24][2];
        for (int c = 0; c < 24; c++) {
            float r = reach * (c % 2 ? 1 : .5f), turn = c * .2618f + frame * .02f;
            outline[c][0] = x + r * cosf(turn), outline[c][1] = y + r * sinf(turn);
        }
        glColorMask(0, 0, 0, 0);
        glStencilFunc(GL_ALWAYS, 0, 255);
        glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_INCR_WRAP);
        glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_DECR_WRAP);
        glVertexPointer(2, GL_FLOAT, 0, outline);
        glDrawArrays(GL_TRIANGLE_FAN, 0, 24);
        glColorMask(1, 1, 1, 1);
        glStencilFunc(GL_NOTEQUAL, 0, 255);
        glStencilOp(GL_ZERO, GL_ZERO, GL_ZERO);
        glColor4f(x / width, y / height, reach / 60, .8f);
        rectangle(x - reach, y - reach, 2 * reach, 2 * reach);
    }
}

static const Scene scenes[] = {
    {"ring-copy", ring_copy},
    {"text-atlas", text_atlas},
    {"buffer-texture", buffer_texture},
    {"bloom", bloom},
    {"skinning", skinning},
    {"local-stack", local_stack},
    {"early-returns", early_returns},
    {"wide-filter", wide_filter},
    {"video", video},
    {"paths", paths},
};

#include "driver.h"
