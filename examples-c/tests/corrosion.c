#include "example.h"

#include "../corrosion.c"

static Frame shell(float dent_depth, float eaten) {
    clear_to_backdrop();
    orbit_camera(0, 0, 3.5f, 0);
    draw_shell(dent_depth, eaten);
    return read_frame();
}

TEST(dents_move_the_surface_inwards) {
    skip_on_mesa("its noise is zero");
    open_example(setup);
    for (int dented = 0; dented < 2; dented++) {
        Frame frame = shell(0.3f * dented, -1);
        View view = current_view();
        float least = 2, most = 0;
        for (int i = 0; i < frame.size; i += 5) {
            if (!has_depth(frame, i)) continue;
            float radius = length(point_of(&view, frame, i));
            least = fminf(least, radius);
            most = fmaxf(most, radius);
        }
        CHECK_NEAR(most, 1, 0.005);
        CHECK(dented ? least < 0.95f && least > 0.7f : least > 0.995f);
    }
}

TEST(holes_show_the_inside_and_the_backdrop) {
    skip_on_mesa("its noise is zero");
    open_example(setup);
    Frame whole = shell(0.3f, -1), eaten = shell(0.3f, 0.41f);
    int intact = 0, inside = 0, through = 0;
    for (int i = 0; i < whole.size; i++) {
        if (!has_depth(whole, i)) continue;
        !has_depth(eaten, i) ? through++ : eaten.depth[i] > whole.depth[i] ? inside++ : intact++;
    }
    CHECK(intact > 30000 && inside > 5000 && through > 2000);
}
