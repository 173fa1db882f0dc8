#include "example.h"

#include "../shadow-volumes.c"

/* How near the ray from a point to the light comes to any ring's surface; negative if it goes inside. */
static float clearance(Vec3 from) {
    float least = INFINITY;
    for (int ring = 0; ring < RINGS; ring++) {
        Vec3 axis = axis_of(ring, 0);
        for (float along = 0; along < 0.4f; along += 0.003f) {
            Vec3 p = subtract(add(from, scale(subtract(light(), from), along)), centre_of(ring));
            least = fminf(least, hypotf(length(cross(p, axis)) - ring_radius, dot(p, axis)) - thickness);
        }
    }
    return least;
}

TEST(the_floor_is_dark_just_where_a_ray_to_the_light_meets_a_ring) {
    open_example(setup);
    Frame frame = frame_at(draw, 0);
    View view = current_view();
    int shadowed = 0;
    for (int i = 0; i < frame.size; i += 23) {
        Vec3 point = point_of(&view, frame, i);
        if (!has_depth(frame, i) || point.y > 0.01f) continue;
        float gap = clearance(point);
        if (fabsf(gap) < 0.02f) continue;
        note("pixel %d", i);
        CHECK_EQ(frame.stencil[i] != 0, gap < 0);
        CHECK_EQ(brightness(frame.color[i]) < 180, gap < 0);
        shadowed += gap < 0;
    }
    CHECK_LESS(200, shadowed);
}
