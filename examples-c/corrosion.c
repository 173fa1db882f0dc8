/* A dented, partly eaten-through shell, in the manner of RenderMan shaders. The sphere is diced into
 * quads a few pixels across. A displacement shader dents it with turbulence, and a surface shader
 * picks metal, patina or no opacity at all from a second turbulence. */
#include "helper/gallery.h"

enum { SHELL = 1 };
static GLuint program;

static const char *const displacement_shader =
    "uniform float dent_depth;\n"
    "varying vec3 position, normal, eye;\n"
    "vec3 displace(vec3 p) {\n"
    "    p = normalize(p);\n"
    "    float dent = turbulence(1.6 * p + 5.0);\n"
    "    return p * (1.0 - dent_depth * dent * dent);\n"
    "}\n"
    "void main() {\n"
    "    position = gl_Vertex.xyz;\n"
    "    vec3 u = normalize(cross(position, vec3(0.31, 0.87, 0.39))), v = cross(position, u);\n"
    "    vec3 p = displace(position);\n"
    "    vec3 along_u = displace(position + 0.02 * u) - p, along_v = displace(position + 0.02 * v) - p;\n"
    "    normal = gl_NormalMatrix * normalize(cross(along_u, along_v));\n"
    "    eye = vec3(gl_ModelViewMatrix * vec4(p, 1.0));\n"
    "    gl_Position = gl_ProjectionMatrix * vec4(eye, 1.0);\n"
    "}\n";

static const char *const surface_shader =
    "uniform float eaten;\n"
    "varying vec3 position, normal, eye;\n"
    "void main() {\n"
    "    float patches = 0.55 + 0.4 * noise1(1.3 * position + 4.0);\n"
    "    float metal_left = 0.7 * patches + 0.3 * turbulence(6.0 * position) - eaten;\n"
    "    if (metal_left < 0.0) discard;\n"
    "    vec3 n = normalize(gl_FrontFacing ? normal : -normal);\n"
    "    vec3 l = normalize(gl_LightSource[0].position.xyz - eye), h = normalize(l - normalize(eye));\n"
    "    float diffuse = 0.35 + 0.85 * max(dot(n, l), 0.0), shine = pow(max(dot(n, h), 0.0), 24.0);\n"
    "    vec3 metal = vec3(0.85, 0.47, 0.25) * (0.8 * diffuse + shine) + 0.3 * shine;\n"
    "    vec3 patina = mix(vec3(0.1, 0.16, 0.14), vec3(0.3, 0.72, 0.62), smoothstep(0.0, 0.04, metal_left));\n"
    "    vec3 color = mix(patina * diffuse, metal, smoothstep(0.05, 0.13, metal_left));\n"
    "    gl_FragColor = vec4(color * (gl_FrontFacing ? 1.0 : 0.45), 1.0);\n"
    "}\n";

static void draw_shell(float dent_depth, float eaten) {
    glUseProgram(program);
    glUniform1f(glGetUniformLocation(program, "dent_depth"), dent_depth);
    glUniform1f(glGetUniformLocation(program, "eaten"), eaten);
    glCallList(SHELL);
    glUseProgram(0);
}

static void setup(void) {
    glEnable(GL_DEPTH_TEST);
    program = link_program(displacement_shader, surface_shader);
    glNewList(SHELL, GL_COMPILE);
    draw_sphere(1, 256);
    glEndList();
}

static void draw(float seconds) {
    clear_to_backdrop();
    orbit_camera(0, 10, 3.5f, 0);
    glRotatef(12 * seconds, 0, 1, 0);
    draw_shell(0.3f, 0.41f + 0.1f * sinf(seconds / 2));
}

int main(int argc, char **argv) { return run_example(argc, argv, setup, draw); }
