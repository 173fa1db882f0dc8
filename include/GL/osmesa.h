/* Part of ferrogl (MIT OR Apache-2.0). Written by `make headers`; do not edit. */
#ifndef OSMESA_H
#define OSMESA_H 1

#include <GL/gl.h>

typedef struct osmesa_context osmesa_context;
typedef struct osmesa_context *OSMesaContext;
typedef void (*OSMESAproc)(void);

#ifdef __cplusplus
extern "C" {
#endif

#define OSMESA_MAJOR_VERSION 11
#define OSMESA_MINOR_VERSION 2
#define OSMESA_PATCH_VERSION 0
#define OSMESA_ROW_LENGTH 0x0010
#define OSMESA_Y_UP 0x0011
#define OSMESA_WIDTH 0x0020
#define OSMESA_HEIGHT 0x0021
#define OSMESA_FORMAT 0x0022
#define OSMESA_TYPE 0x0023
#define OSMESA_MAX_WIDTH 0x0024
#define OSMESA_MAX_HEIGHT 0x0025
#define OSMESA_DEPTH_BITS 0x0030
#define OSMESA_STENCIL_BITS 0x0031
#define OSMESA_ACCUM_BITS 0x0032
#define OSMESA_PROFILE 0x0033
#define OSMESA_CORE_PROFILE 0x0034
#define OSMESA_COMPAT_PROFILE 0x0035
#define OSMESA_CONTEXT_MAJOR_VERSION 0x0036
#define OSMESA_CONTEXT_MINOR_VERSION 0x0037
#define OSMESA_COLOR_INDEX 0x1900
#define OSMESA_RGBA 0x1908
#define OSMESA_BGRA 1
#define OSMESA_ARGB 2
#define OSMESA_RGB 0x1907
#define OSMESA_BGR 4
#define OSMESA_RGB_565 5

GLAPI OSMesaContext OSMesaCreateContext(GLenum, OSMesaContext);
GLAPI OSMesaContext OSMesaCreateContextExt(GLenum, GLint, GLint, GLint, OSMesaContext);
GLAPI OSMesaContext OSMesaCreateContextAttribs(const int *, OSMesaContext);
GLAPI void OSMesaDestroyContext(OSMesaContext);
GLAPI GLboolean OSMesaMakeCurrent(OSMesaContext, void *, GLenum, GLsizei, GLsizei);
GLAPI OSMesaContext OSMesaGetCurrentContext(void);
GLAPI void OSMesaPixelStore(GLint, GLint);
GLAPI void OSMesaGetIntegerv(GLint, GLint *);
GLAPI GLboolean OSMesaGetDepthBuffer(OSMesaContext, GLint *, GLint *, GLint *, void **);
GLAPI GLboolean OSMesaGetColorBuffer(OSMesaContext, GLint *, GLint *, GLint *, void **);
GLAPI OSMESAproc OSMesaGetProcAddress(const char *);
GLAPI void OSMesaColorClamp(GLboolean);
GLAPI void OSMesaPostprocess(OSMesaContext, const char *, unsigned int);

#ifdef __cplusplus
}
#endif

#endif
