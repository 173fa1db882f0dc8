/* The work of OpenGL 3.3 programs. Frame 0 also sets a scene up. */
#include "blocks.h"

#define GLSL "#version 330 compatibility\n"
#define SCREEN_330 GLSL "out vec2 at; void main() { at = gl_MultiTexCoord0.xy; gl_Position = ftransform(); }"
#define SURFACE_330                                                                                          \
    GLSL                                                                                                     \
        "out vec3 n, p, own; out vec4 tint; void main() { n = gl_NormalMatrix * gl_Normal; tint = gl_Color;" \
        " own = gl_Vertex.xyz; p = vec3(gl_ModelViewMatrix * gl_Vertex); gl_Position = ftransform(); }"

static void need_3_3(void) {
    if (atof((const char *)glGetString(GL_VERSION)) < 3.25) fail("needs OpenGL 3.3");
}

/* Puts a torus in buffers, as attributes 0 and 1. Gives the number of indices. */
static int torus_in_buffers(int steps) {
    GLuint array, buffers[2], *indices = malloc(6 * steps * steps * sizeof *indices);
    make_torus(steps);
    for (int i = 0; i < 6 * steps * steps; i++)
        indices[i] = i / 6 / steps * (steps + 1) + i / 6 % steps + (0x16 >> i % 6 & 1) * (steps + 1) +
                     (0x34 >> i % 6 & 1);
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glGenBuffers(2, buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, (steps + 1) * (steps + 1) * sizeof(Vertex), torus_vertices, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, 6 * steps * steps * sizeof *indices, indices, GL_STATIC_DRAW);
    for (size_t i = 0; i < 2; i++) {
        glVertexAttribPointer(i, 3, GL_FLOAT, GL_FALSE, sizeof(Vertex), (void *)(i ? 0 : 3 * sizeof(float)));
        glEnableVertexAttribArray(i);
    }
    return 6 * steps * steps;
}

static void instances(int frame) {
    enum { COUNT = 1500 };
    static int indices;
    if (!frame) {
        need_3_3();
        program(
            GLSL
            "layout(location = 0) in vec3 at; layout(location = 1) in vec3 normal; layout(location = 2) in vec4 place;"
            "layout(std140) uniform View { mat4 view, lens; }; out vec3 n; flat out vec3 tint;"
            "void main() { n = mat3(view) * normal; tint = vec3(gl_InstanceID & 3, gl_InstanceID >> 2 & 3, 3) / 3.0;"
            " gl_Position = lens * (view * vec4(at * place.w + place.xyz, 1)); }",
            GLSL
            "in vec3 n; flat in vec3 tint; out vec4 color; void main() { color = vec4(tint * (0.3 + 0.7 * abs(normalize(n).z)), 1); }");
        indices = torus_in_buffers(8);
        static float places[COUNT][4];
        for (int i = 0; i < COUNT; i++) {
            for (int axis = 0; axis < 3; axis++) places[i][axis] = random_in(-6, 6) * (axis ? 1 : 2);
            places[i][3] = .08f;
        }
        GLuint buffers[2];
        glGenBuffers(2, buffers);
        glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
        glBufferData(GL_ARRAY_BUFFER, sizeof places, places, GL_STATIC_DRAW);
        glVertexAttribPointer(2, 4, GL_FLOAT, GL_FALSE, 0, NULL);
        glVertexAttribDivisor(2, 1);
        glEnableVertexAttribArray(2);
        glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffers[1]);
        glEnable(GL_CULL_FACE);
    }
    GLfloat matrices[2][16];
    camera(frame, 16);
    glGetFloatv(GL_MODELVIEW_MATRIX, matrices[0]);
    glGetFloatv(GL_PROJECTION_MATRIX, matrices[1]);
    glBufferData(GL_UNIFORM_BUFFER, sizeof matrices, matrices, GL_STREAM_DRAW);
    glDrawElementsInstanced(GL_TRIANGLES, indices, GL_UNSIGNED_INT, NULL, COUNT);
}

/* Three float targets, then lights over the whole screen. */
static void deferred(int frame) {
    static GLuint framebuffer, surfaces, lighting, images[3];
    if (!frame) {
        need_3_3();
        surfaces = program(
            SURFACE_330, GLSL
            "in vec3 n, p; in vec4 tint; layout(location = 0) out vec4 targets[3];"
            "void main() { targets[0] = vec4(p, 1); targets[1] = vec4(normalize(n), 0); targets[2] = tint; }");
        lighting = program(
            SCREEN_330, GLSL
            "uniform sampler2D images[3]; out vec4 color; void main() { ivec2 at = ivec2(gl_FragCoord.xy);"
            " vec3 p = texelFetch(images[0], at, 0).xyz, n = texelFetch(images[1], at, 0).xyz, sum = vec3(0.1);"
            " for (int i = 0; i < 6; i++) { vec3 to = vec3(i * 4 - 10, 4, -10) - p;"
            "  sum += vec3(1, 0.8, 0.3 * i) * max(dot(n, normalize(to)), 0.0) * 30.0 / dot(to, to); }"
            " sum *= texelFetch(images[2], at, 0).rgb; color = vec4(sum / (1.0 + sum), 1); }");
        glUniform1iv(glGetUniformLocation(lighting, "images"), 3, (GLint[]){0, 1, 2});
        framebuffer = new_framebuffer();
        for (int i = 0; i < 3; i++) {
            glActiveTexture(GL_TEXTURE0 + i);
            images[i] = target_texture((GLenum[]){GL_RGBA32F, GL_RGBA16F, GL_RGBA8}[i], width, height);
            glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0 + i, GL_TEXTURE_2D, images[i], 0);
        }
        attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F, 0, width, height);
        glDrawBuffers(3, (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2});
        torus_in_list(24);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glUseProgram(surfaces);
    glEnable(GL_DEPTH_TEST);
    camera(frame, 14);
    glColor3f(1, 1, 1);
    floor_square(14, -2.5f, 1);
    crowd(12, .4f);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glUseProgram(lighting);
    glDisable(GL_DEPTH_TEST);
    pixel_coordinates();
    rectangle(0, 0, width, height);
}

/* Translucent surfaces summed in half floats, then divided out, as scientific viewers do. */
static void translucency(int frame) {
    static GLuint framebuffer, layers, divide;
    if (!frame) {
        need_3_3();
        layers =
            program(SURFACE_330, GLSL
                    "in vec3 n; in vec4 tint; out vec4 color;"
                    "void main() { color = 0.4 * vec4(tint.rgb * (0.2 + 0.8 * abs(normalize(n).z)), 1); }");
        divide = program(
            SCREEN_330, GLSL
            "in vec2 at; uniform sampler2D sums; out vec4 color;"
            "void main() { vec4 s = texture(sums, at); color = vec4(s.rgb / max(s.a, 1e-3) * (1.0 - exp(-s.a)), 1); }");
        framebuffer = new_framebuffer();
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
                               target_texture(GL_RGBA16F, width, height), 0);
        glDisable(GL_DEPTH_TEST);
        glBlendFunc(GL_ONE, GL_ONE);
        torus_in_list(24);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glUseProgram(layers);
    glEnable(GL_BLEND);
    camera(frame, 14);
    crowd(14, .6f);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glUseProgram(divide);
    glDisable(GL_BLEND);
    pixel_coordinates();
    rectangle(0, 0, width, height);
}

/* A geometry shader turns each line into a ribbon. */
static void ribbons(int frame) {
    static int indices;
    if (!frame) {
        need_3_3();
        const char *widen = GLSL
            "layout(lines) in; layout(triangle_strip, max_vertices = 4) out; in vec3 n[]; out vec3 tint;"
            "void main() { vec2 along = gl_in[1].gl_Position.xy / gl_in[1].gl_Position.w - gl_in[0].gl_Position.xy / gl_in[0].gl_Position.w;"
            " vec4 side = vec4(0.003 * normalize(vec2(-along.y, along.x) + 1e-9), 0, 0);"
            " for (int i = 0; i < 4; i++) { vec4 end = gl_in[i / 2].gl_Position; tint = 0.5 + 0.5 * n[i / 2];"
            "  gl_Position = end + side * end.w * float(i % 2 * 2 - 1); EmitVertex(); } }";
        GLuint name = program(
            GLSL
            "layout(location = 0) in vec3 at; layout(location = 1) in vec3 normal; out vec3 n, tint;"
            "void main() { n = tint = normal; gl_Position = gl_ModelViewProjectionMatrix * vec4(at, 1); }",
            GLSL "in vec3 tint; out vec4 color; void main() { color = vec4(tint, 1); }");
        GLuint shader = glCreateShader(GL_GEOMETRY_SHADER);
        glShaderSource(shader, 1, &widen, NULL);
        glCompileShader(shader);
        glAttachShader(name, shader);
        glLinkProgram(name);
        glUseProgram(name);
        indices = torus_in_buffers(90);
    }
    camera(frame, 9);
    glDrawElements(GL_LINES, indices, GL_UNSIGNED_INT, NULL);
}

/* Rays through a 16-bit volume, with a transfer function. */
static void raycast(int frame) {
    enum { SIDE = 96 };
    if (!frame) {
        need_3_3();
        GLushort *texels = malloc(SIDE * SIDE * SIDE * sizeof *texels);
        for (int i = 0; i < SIDE * SIDE * SIDE; i++)
            texels[i] = 32768 + 32000 * sinf(i % SIDE * .11f + seed) * sinf(i / SIDE % SIDE * .13f) *
                                    sinf(i / SIDE / SIDE * .09f);
        glTexImage3D(GL_TEXTURE_3D, 0, GL_R16, SIDE, SIDE, SIDE, 0, GL_RED, GL_UNSIGNED_SHORT, texels);
        glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        GLuint name = program(
            GLSL
            "out vec3 own, eye; void main() { own = gl_Vertex.xyz; eye = gl_ModelViewMatrixInverse[3].xyz; gl_Position = ftransform(); }",
            GLSL
            "in vec3 own, eye; uniform sampler3D volume; uniform sampler2D transfer; out vec4 color;"
            "void main() { vec3 p = own * 0.5 + 0.5, stride = normalize(own - eye) / 40.0; color = vec4(0);"
            " for (int i = 0; i < 70 && color.a < 0.95; i++, p += stride) {"
            "  if (any(greaterThan(abs(p - 0.5), vec3(0.501)))) break;"
            "  float d = textureLod(volume, p, 0.0).r, alpha = 0.3 * smoothstep(0.55, 1.0, d);"
            "  color += (1.0 - color.a) * alpha * vec4(textureLod(transfer, vec2(d * 0.3, 0.1), 0.0).rgb, 1); } }");
        glActiveTexture(GL_TEXTURE1);
        texture(256, GL_LINEAR);
        glUniform1i(glGetUniformLocation(name, "transfer"), 1);
        glEnable(GL_CULL_FACE);
    }
    camera(frame, 6);
    cube();
}

/* Blocks that take their picture from an sRGB texture array, drawn to an sRGB target. */
static void texture_array(int frame) {
    static GLuint framebuffer;
    if (!frame) {
        need_3_3();
        glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_SRGB8_ALPHA8, 64, 64, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        for (int i = 0; i < 16; i++)
            glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, i, 64, 64, 1, GL_RGBA, GL_UNSIGNED_BYTE,
                            pattern(64, 64, 32 + 32 * (i % 2)));
        glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
        glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        program(
            GLSL
            "out vec2 at; flat out int layer; out float light; void main() { at = gl_MultiTexCoord0.xy;"
            " layer = int(gl_Color.r * 15.0); light = 0.6 + 0.4 * gl_Normal.y; gl_Position = ftransform(); }",
            GLSL
            "in vec2 at; flat in int layer; in float light; uniform sampler2DArray blocks; out vec4 color;"
            "void main() { color = texture(blocks, vec3(at, layer)) * light; }");
        framebuffer = new_framebuffer();
        attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_SRGB8_ALPHA8, 0, width, height);
        attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 0, width, height);
        glEnable(GL_CULL_FACE);
        glNewList(1, GL_COMPILE);
        cube();
        glEndList();
    }
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glEnable(GL_FRAMEBUFFER_SRGB);
    camera(frame, 12);
    crowd(200, .7f);
    glDisable(GL_FRAMEBUFFER_SRGB);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

static const Scene scenes[] = {
    {"gl3-instances", instances}, {"gl3-deferred", deferred}, {"gl3-translucency", translucency},
    {"gl3-ribbons", ribbons},     {"gl3-raycast", raycast},   {"gl3-texture-array", texture_array},
};

#include "driver.h"
