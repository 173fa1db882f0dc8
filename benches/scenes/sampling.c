/* One textured floor for each way to sample. A scene's name is sample-TARGET-FORMAT-FILTER-WRAP-STAGE, and
 * any valid combination runs. The list has 24 of them, chosen by SCENE_SEED. */
#include "blocks.h"

typedef struct {
    const char *name;
    GLenum value;
} Choice;
enum { TARGET, FORMAT, FILTER, WRAP, STAGE, AXES };
static const Choice choices[AXES][9] = {
    {{"2d", GL_TEXTURE_2D},
     {"2d", GL_TEXTURE_2D},
     {"3d", GL_TEXTURE_3D},
     {"cube", GL_TEXTURE_CUBE_MAP},
     {"cube", GL_TEXTURE_CUBE_MAP},
     {"rect", GL_TEXTURE_RECTANGLE}},
    {{"rgba8", GL_RGBA8},
     {"l8", GL_LUMINANCE8},
     {"srgb8", GL_SRGB8_ALPHA8},
     {"rgba16", GL_RGBA16},
     {"rgba16f", GL_RGBA16F},
     {"r32f", GL_R32F},
     {"shadow", GL_DEPTH_COMPONENT24}},
    {{"nearest", GL_NEAREST}, {"linear", GL_LINEAR}, {"trilinear", GL_LINEAR_MIPMAP_LINEAR}},
    {{"repeat", GL_REPEAT},
     {"edge", GL_CLAMP_TO_EDGE},
     {"border", GL_CLAMP_TO_BORDER},
     {"mirror", GL_MIRRORED_REPEAT}},
    {{"fixed", 0}, {"glsl", 1}},
};

static int is_valid(const GLenum *way) {
    int mipmaps = way[FILTER] == GL_LINEAR_MIPMAP_LINEAR,
        repeats = way[WRAP] == GL_REPEAT || way[WRAP] == GL_MIRRORED_REPEAT;
    if (way[FORMAT] == GL_DEPTH_COMPONENT24 && (mipmaps || way[TARGET] != GL_TEXTURE_2D)) return 0;
    if (way[TARGET] == GL_TEXTURE_RECTANGLE) return !mipmaps && !repeats;
    return way[TARGET] != GL_TEXTURE_CUBE_MAP || way[WRAP] == GL_CLAMP_TO_EDGE;
}

static void upload(const GLenum *way) {
    GLenum target = way[TARGET];
    int side = target == GL_TEXTURE_3D         ? 64
               : target == GL_TEXTURE_CUBE_MAP ? 128
                                               : 400,
        layers = target == GL_TEXTURE_3D ? side : 1;
    int is_depth = way[FORMAT] == GL_DEPTH_COMPONENT24, channels = is_depth ? 1 : 4;
    float *texels = malloc(sizeof(float) * side * side * layers * channels);
    for (int i = 0; i < side * side * layers * channels; i++) {
        int at = i / channels;
        float turn = 6.2832f / side;
        texels[i] = .5f + .2f * sinf(2 * turn * (at % side) + 2 * (i % channels)) +
                    .2f * sinf(turn * (at / side % side + at / side / side));
    }
    for (int face = 0; face < (target == GL_TEXTURE_CUBE_MAP ? 6 : 1); face++)
        if (target == GL_TEXTURE_3D)
            glTexImage3D(target, 0, way[FORMAT], side, side, side, 0, GL_RGBA, GL_FLOAT, texels);
        else
            glTexImage2D(target == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : target, 0,
                         way[FORMAT], side, side, 0, is_depth ? GL_DEPTH_COMPONENT : GL_RGBA, GL_FLOAT,
                         texels);
    if (glGetError()) fail("the format is refused");
    if (way[FILTER] == GL_LINEAR_MIPMAP_LINEAR) glGenerateMipmap(target);
    if (is_depth) glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, way[FILTER]);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, way[FILTER] == GL_NEAREST ? GL_NEAREST : GL_LINEAR);
    for (int axis = 0; axis < 3; axis++)
        glTexParameteri(target, (GLenum[]){GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R}[axis],
                        way[WRAP]);
}

static void set_up(const GLenum *way) {
    GLenum target = way[TARGET];
    upload(way);
    glEnable(target);
    glMatrixMode(GL_TEXTURE);
    if (target == GL_TEXTURE_RECTANGLE) glScalef(400, 400, 1);
    glTranslatef(target == GL_TEXTURE_CUBE_MAP ? -1.1f : -.2f, target == GL_TEXTURE_CUBE_MAP ? -.6f : -.2f,
                 .4f);
    glRotatef(6, 1, 0, 0);
    if (!way[STAGE]) return;
    const char *kind = way[FORMAT] == GL_DEPTH_COMPONENT24 ? "2DShadow"
                       : target == GL_TEXTURE_3D           ? "3D"
                       : target == GL_TEXTURE_CUBE_MAP     ? "Cube"
                       : target == GL_TEXTURE_RECTANGLE    ? "2DRect"
                                                           : "2D";
    char lookup[32], text[512];
    sprintf(lookup, kind[2] == 'S' ? "shadow2D" : "texture%s", kind);
    const char *part = kind[0] == '2' && kind[2] != 'S' ? "xy" : "xyz";
    sprintf(
        text,
        "uniform sampler%s t; varying vec3 at; void main() { gl_FragColor = 0.5 * (%s(t, at.%s) + %s(t, 1.02 * at.%s)); }",
        kind, lookup, part, lookup, part);
    program(
        "varying vec3 at; void main() { at = vec3(gl_TextureMatrix[0] * gl_MultiTexCoord0); gl_Position = ftransform(); }",
        text);
}

static void sample(int frame) {
    if (!frame) {
        GLenum way[AXES];
        strtok(strdup(scene_name), "-");
        for (int axis = 0; axis < AXES; axis++) {
            const char *word = strtok(NULL, "-");
            const Choice *choice = choices[axis];
            while (word && choice->name && strcmp(choice->name, word)) choice++;
            if (!word || !choice->name) fail("no such way to sample");
            way[axis] = choice->value;
        }
        set_up(way);
    }
    camera(frame, 9);
    glRotatef(40, 1, 0, 0);
    floor_square(11, -1, 1.5f);
}

static Scene scenes[24];

/* The first entry takes the name that was asked for, so that it need not be in the list. */
__attribute__((constructor)) static void choose_scenes(int argc, char **argv) {
    random_state = (getenv("SCENE_SEED") ? atoi(getenv("SCENE_SEED")) : 1) * 2654435761u;
    for (int count = 0; count < 24;) {
        GLenum way[AXES];
        char name[64] = "sample";
        for (int axis = 0; axis < AXES; axis++) {
            int total = 0;
            while (choices[axis][total].name) total++;
            const Choice *choice = &choices[axis][(int)random_in(0, total)];
            way[axis] = choice->value;
            strcat(strcat(name, "-"), choice->name);
        }
        int is_new = 1;
        for (int i = 0; i < count; i++) is_new &= strcmp(scenes[i].name, name) != 0;
        if (is_new && is_valid(way)) scenes[count++] = (Scene){strdup(name), sample};
    }
    if (argc > 1) scenes[0].name = argv[1];
}

#include "driver.h"
