#include <GL/gl.h>

@TYPES@

@DECLARATIONS@
