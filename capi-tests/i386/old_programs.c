/* The habits of old 32-bit programs. */
#include "slipped.h"
#include "support/process.h"
#include "support/scene.h"

#include <fpu_control.h>
#include <libgen.h>

TEST(a_stack_that_is_aligned_to_four_bytes_will_do) {
    for (int slip = 0; slip < 16; slip += 4) {
        uint32_t pixels[4] = {0};
        uintptr_t context = (uintptr_t)CALL(OSMesaCreateContext, int, OSMESA_BGRA);
        CALL(OSMesaMakeCurrent, uintptr_t, context, (uintptr_t)pixels, GL_UNSIGNED_BYTE, 2, 2);
        CALL(glOrtho, double, 0, 2, 0, 2, -1, 1);
        CALL(glRotatef, float, 90, 0, 0, 1);
        CALL(glColor4f, float, 0, 1, 0, 1);
        CALL(glRectf, float, 0, -1, 1, 0);
        CALL(glFinish, int, 0);
        CHECK(pixels[0] == 0xff00ff00 && pixels[1] == 0);
        CALL(OSMesaDestroyContext, uintptr_t, context);
    }
}

TEST(so_it_will_for_constructors_and_callbacks) {
    for (int slip = 4; slip < 16; slip += 4) {
        char command[9000], output[400] = "";
        snprintf(command, sizeof command, "FERROGL_THREADS=2 FERROGL_ERRORS=1 '%s/callbacks' %d 2>/dev/null",
                 dirname(own_path()), slip);
        CHECK(fread(output, 1, sizeof output - 1, popen(command, "r")));
        note("%s", output);
        CHECK(!strcmp(output,
                      "constructors aligned, commands aligned, fork aligned, XCloseDisplay aligned, "
                      "exit aligned, "));
    }
}

TEST(the_x87_units_settings_change_no_pixel_and_are_kept) {
    uint64_t want = hash_in_new_context(1);
    fpu_control_t after, odd = _FPU_SINGLE | _FPU_RC_ZERO | _FPU_MASK_PM | _FPU_MASK_UM | _FPU_MASK_DM;
    open_context(SCENE_WIDTH, SCENE_HEIGHT);
    _FPU_SETCW(odd);
    _FPU_GETCW(odd);
    glPushMatrix();
    glRotatef(NAN, 0, 0, 0);
    glRectf(0, 0, 1, 1);
    glPopMatrix();
    CHECK(hash_of_scene(1) == want);
    _FPU_GETCW(after);
    CHECK_ENUM(after, odd);
}

TEST(a_64_bit_script_starts_a_32_bit_game_with_no_word_from_the_loader) {
    char command[9000], output[400] = "";
    snprintf(command, sizeof command,
             "env -u LD_LIBRARY_PATH '" LAUNCHER "' run sh -c 'LD_LIBRARY_PATH=lib \"$0\"' '%s/game' 2>&1",
             dirname(own_path()));
    CHECK(fread(output, 1, sizeof output - 1, popen(command, "r")));
    note("%s", output);
    CHECK(!strcmp(output, "ferrogl 00ff00"));
}
