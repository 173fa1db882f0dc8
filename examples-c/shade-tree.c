/* Shade trees. A material is an expression tree of shading nodes, and a walk over the tree writes
 * its fragment shader. Every node's value is a vec3. */
#include "helper/gallery.h"

/* In the code, each $ stands for the next input. */
typedef struct Node {
    const char *code;
    const struct Node *inputs[3];
} Node;

#define NODE(code, ...) (&(const Node){code, {__VA_ARGS__}})
#define CONSTANT(...) NODE("vec3(" #__VA_ARGS__ ")", NULL)
#define POSITION NODE("position", NULL)
#define DIFFUSE NODE("vec3(0.22 + 0.85 * max(dot(n, l), 0.0))", NULL)
#define RIM NODE("vec3(pow(1.0 - abs(dot(n, v)), 2.0))", NULL)
#define SPECULAR(power) NODE("pow(vec3(max(dot(n, normalize(l + v)), 0.0)), $)", CONSTANT(power))
#define SUM(a, b) NODE("($ + $)", a, b)
#define PRODUCT(a, b) NODE("($ * $)", a, b)
#define MIX(a, b, amount) NODE("mix($, $, $)", a, b, amount)
#define TURBULENCE(at) NODE("vec3(turbulence($))", at)
#define BANDS(at) NODE("abs(sin($.xxx))", at)
#define RINGS(at) NODE("vec3(fract(length($.xy)))", at)
#define SCALED(factor, a) PRODUCT(CONSTANT(factor), a)
#define PLASTIC(color) SUM(PRODUCT(color, DIFFUSE), SCALED(0.6, SPECULAR(60.0)))

static const Node *const materials[] = {
    /* Marble, wood, copper and a pearly glaze. */
    PLASTIC(MIX(CONSTANT(0.05, 0.3, 0.3), CONSTANT(0.95, 0.97, 0.92),
                BANDS(SUM(SCALED(3.0, POSITION), SCALED(7.0, TURBULENCE(SCALED(2.0, POSITION))))))),
    PRODUCT(DIFFUSE, MIX(CONSTANT(0.9, 0.62, 0.33), CONSTANT(0.45, 0.22, 0.09),
                         RINGS(SUM(SCALED(8.0, POSITION), TURBULENCE(SCALED(2.5, POSITION)))))),
    PRODUCT(CONSTANT(0.95, 0.5, 0.3), SUM(SCALED(0.5, DIFFUSE), SCALED(1.3, SPECULAR(12.0)))),
    SUM(PLASTIC(CONSTANT(0.25, 0.15, 0.7)), PRODUCT(CONSTANT(0.2, 0.9, 0.9), RIM)),
};
static GLuint programs[LENGTH(materials)];

static void write_expression(FILE *out, const Node *node) {
    const Node *const *input = node->inputs;
    for (const char *c = node->code; *c; c++) {
        if (*c == '$') write_expression(out, *input++);
        else fputc(*c, out);
    }
}

static GLuint compile_tree(const Node *tree) {
    char *source;
    size_t size;
    FILE *out = open_memstream(&source, &size);
    fputs(
        "varying vec3 position, normal, eye;\n"
        "void main() {\n"
        "    vec3 n = normalize(normal), v = normalize(-eye), l = normalize(gl_LightSource[0].position.xyz - eye);\n"
        "    gl_FragColor = vec4(",
        out);
    write_expression(out, tree);
    fputs(", 1.0);\n}\n", out);
    fclose(out);
    GLuint program = link_program(
        "varying vec3 position, normal, eye;\n"
        "void main() {\n"
        "    position = gl_Vertex.xyz;\n"
        "    normal = gl_NormalMatrix * gl_Normal;\n"
        "    eye = vec3(gl_ModelViewMatrix * gl_Vertex);\n"
        "    gl_Position = ftransform();\n"
        "}\n",
        source);
    free(source);
    return program;
}

static void setup(void) {
    glEnable(GL_DEPTH_TEST);
    for (int i = 0; i < LENGTH(materials); i++) programs[i] = compile_tree(materials[i]);
}

static void draw(float seconds) {
    clear_to_backdrop();
    orbit_camera(0, 0, 7, 0);
    for (int i = 0; i < LENGTH(materials); i++) {
        glPushMatrix();
        glTranslatef(i % 2 ? 1.3f : -1.3f, i < 2 ? 1.08f : -1.12f, 0);
        glRotatef(40 + 20 * seconds, 0.4f, 1, 0);
        glUseProgram(programs[i]);
        i < 2 ? draw_sphere(0.95f, 64) : draw_torus(0.68f, 0.32f, 64);
        glPopMatrix();
    }
    glUseProgram(0);
}

int main(int argc, char **argv) { return run_example(argc, argv, setup, draw); }
