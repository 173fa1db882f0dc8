#include "example.h"

#include "../cross-section.c"

TEST(nothing_is_left_past_a_plane_and_cut_solids_are_capped) {
    open_example(use_studio);
    Frame frame = frame_at(draw, 0);
    View view = current_view();
    for (int i = 0; i < frame.size; i++) {
        if (!has_depth(frame, i)) continue;
        Vec3 point = point_of(&view, frame, i);
        CHECK(point.z < cuts[0] + 0.01 && point.y < cuts[1] + 0.01);
    }
    /* Across the cut: core, gap, inner shell, gap, outer shell, gap, ring. */
    const float xs[] = {0.1f, 0.5f, 0.72f, 0.94f, 1.14f, 1.35f, 1.7f};
    for (int i = 0; i < LENGTH(xs); i++) {
        note("x = %g", xs[i]);
        Vec3 seen = point_of(&view, frame, pixel_of(&view, (Vec3){xs[i], 0, cuts[0]}));
        CHECK_EQ(fabsf(seen.z - cuts[0]) < 0.01f, i % 2 == 0);
    }
}
