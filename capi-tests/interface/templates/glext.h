#include <GL/gl.h>

typedef GLchar GLcharARB;
typedef GLuint GLhandleARB;
typedef GLintptr GLintptrARB;
typedef GLsizeiptr GLsizeiptrARB;
typedef GLDEBUGPROC GLDEBUGPROCARB;
typedef GLint64 GLint64EXT;
typedef GLuint64 GLuint64EXT;
typedef GLushort GLhalf;

@DECLARATIONS@
