/* Seeded random scenes, for tests that compare one run with another. */
#ifndef SCENE_H
#define SCENE_H

#include "check.h"

/* Several tiles each way, and no multiple of any vector's width. */
enum { SCENE_WIDTH = 203, SCENE_HEIGHT = 141 };

/* Clears, then draws random primitives under random state, and puts the state back. Does not flush.
 * Odd seeds use shaders as well. */
void draw_random_scene(int seed);
uint64_t hash_of_scene(int seed);
/* Draws a scene in a new context, which it then destroys. */
uint64_t hash_in_new_context(int seed);

#endif
