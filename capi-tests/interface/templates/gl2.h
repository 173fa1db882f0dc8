#include <stddef.h>
#include <stdint.h>

#ifndef GL_APICALL
#define GL_APICALL extern
#endif
#ifndef GL_APIENTRY
#define GL_APIENTRY
#endif
#ifndef GL_APIENTRYP
#define GL_APIENTRYP GL_APIENTRY *
#endif

@TYPES@

@DECLARATIONS@
