/* Small draws that follow one another are joined. A flush after each keeps them apart. */
#include "check.h"

static uint64_t hash_of_small_draws(int seed, bool flushes) {
    const GLenum modes[] = {GL_POINTS, GL_LINE_LOOP, GL_LINES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN, GL_QUADS};
    GLfloat positions[40][2];
    GLubyte colors[40][4], indices[30];
    GLenum mode = GL_QUADS;
    seed_random(seed);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, positions);
    glColorPointer(4, GL_UNSIGNED_BYTE, 0, colors);
    for (int draw = 0; draw < 100; draw++) {
        for (int i = 0; i < 2 * COUNT(positions); i++) positions[i / 2][i % 2] = random_between(-1, 1);
        for (int i = 0; i < 4 * COUNT(colors); i++) colors[i / 4][i % 4] = random_below(256);
        for (int i = 0; i < COUNT(indices); i++) indices[i] = random_below(COUNT(positions));
        if (random_below(4) == 0) mode = modes[random_below(COUNT(modes))];
        if (random_below(8) == 0) glColorPointer(3 + draw % 2, GL_UNSIGNED_BYTE, 4, colors);
        if (random_below(8) == 0) (draw % 2 ? glEnableClientState : glDisableClientState)(GL_COLOR_ARRAY);
        glColor4ubv(colors[0]);
        int count = random_below(COUNT(indices));
        if (random_below(2)) glDrawArrays(mode, draw % 10, count);
        else glDrawElements(mode, count, GL_UNSIGNED_BYTE, indices);
        if (flushes) glFlush();
    }
    return hash_viewport();
}

TEST(small_draws_give_the_same_together_as_apart) {
    open_context(64, 64);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(1, 0x0f3c);
    for (int seed = 0; seed < 20; seed++)
        CHECK(hash_of_small_draws(seed, false) == hash_of_small_draws(seed, true));
}
