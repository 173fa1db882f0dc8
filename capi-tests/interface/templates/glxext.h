#include <GL/glx.h>

typedef GLXFBConfig GLXFBConfigSGIX;
typedef GLXFBConfigID GLXFBConfigIDSGIX;
typedef GLXPbuffer GLXPbufferSGIX;

@DECLARATIONS@
