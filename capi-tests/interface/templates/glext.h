#include <GL/gl.h>

typedef GLchar GLcharARB;
typedef GLuint GLhandleARB;
typedef GLintptr GLintptrARB;
typedef GLsizeiptr GLsizeiptrARB;
typedef GLDEBUGPROC GLDEBUGPROCARB;

@DECLARATIONS@
