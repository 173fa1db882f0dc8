/* The core profile. There is no vertex array: each instance is a line whose vertices come from their numbers,
 * and a geometry shader widens each segment into a ribbon, with the help of its neighbours. */
#include "helper/gallery.h"

enum { RIBBONS = 14, POINTS = 120 };
static float thickness = 0.03f;
static GLuint program;

static const char *const sources[] = {
    "#version 330 core\n"
    "layout(std140) uniform Scene { float seconds, thickness, ribbons, points; };"
    "out vec3 tint;"
    "void main() {"
    "    float along = float(gl_VertexID) / (points - 1.0), rank = float(gl_InstanceID) / (ribbons - 1.0);"
    "    float wave = 0.22 * sin(9.0 * along + 4.0 * rank + seconds) * sin(3.14159 * along);"
    "    gl_Position = vec4(2.2 * along - 1.1, 1.4 * rank - 0.7 + wave, 0, 1);"
    "    tint = 0.6 + 0.4 * cos(5.0 * rank + 2.0 * along + vec3(0, 2, 4));"
    "}",

    "#version 330 core\n"
    "layout(std140) uniform Scene { float seconds, thickness, ribbons, points; };"
    "layout(lines_adjacency) in; layout(triangle_strip, max_vertices = 4) out;"
    "in vec3 tint[]; out vec3 color; out float across;"
    "void main() {"
    "    for (int corner = 0; corner < 4; corner++) {"
    "        int end = 1 + corner / 2;"
    "        vec2 tangent = normalize(gl_in[end + 1].gl_Position.xy - gl_in[end - 1].gl_Position.xy);"
    "        color = tint[end];"
    "        across = float(corner % 2 * 2 - 1);"
    "        gl_Position = gl_in[end].gl_Position + vec4(across * thickness * vec2(-tangent.y, tangent.x), 0, 0);"
    "        EmitVertex();"
    "    }"
    "}",

    "#version 330 core\n"
    "in vec3 color; in float across; out vec4 pixel;"
    "void main() { pixel = vec4(color * (1.0 - 0.6 * across * across), 1); }"};

static void setup(void) {
    program = glCreateProgram();
    for (int stage = 0; stage < LENGTH(sources); stage++) {
        GLuint shader =
            glCreateShader((GLenum[]){GL_VERTEX_SHADER, GL_GEOMETRY_SHADER, GL_FRAGMENT_SHADER}[stage]);
        glShaderSource(shader, 1, &sources[stage], NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
    GLuint no_arrays, scene;
    glGenVertexArrays(1, &no_arrays);
    glBindVertexArray(no_arrays);
    glGenBuffers(1, &scene);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, scene);
}

static void draw(float seconds) {
    const float scene[] = {seconds, thickness, RIBBONS, POINTS};
    glBufferData(GL_UNIFORM_BUFFER, sizeof scene, scene, GL_STREAM_DRAW);
    glClearColor(0.05f, 0.06f, 0.1f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArraysInstanced(GL_LINE_STRIP_ADJACENCY, 0, POINTS, RIBBONS);
}

int main(int argc, char **argv) {
    wants_core_profile = true;
    return run_example(argc, argv, setup, draw);
}
