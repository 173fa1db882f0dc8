/* Part of ferrogl (MIT OR Apache-2.0). Written by `make headers`; do not edit. */
#ifndef __eglplatform_h_
#define __eglplatform_h_ 1

#include <stdint.h>

#ifndef EGLAPI
#define EGLAPI extern
#endif
#ifndef EGLAPIENTRY
#define EGLAPIENTRY
#endif
#define EGLAPIENTRYP EGLAPIENTRY *
#define EGL_CAST(type, value) ((type)(value))

/* These hold a Display pointer, a Window and a Pixmap, without the need for X11's headers. */
typedef void *EGLNativeDisplayType;
#ifdef WL_EGL_PLATFORM
typedef struct wl_egl_window *EGLNativeWindowType;
#else
typedef uintptr_t EGLNativeWindowType;
#endif
typedef uintptr_t EGLNativePixmapType;
typedef EGLNativeDisplayType NativeDisplayType;
typedef EGLNativeWindowType NativeWindowType;
typedef EGLNativePixmapType NativePixmapType;

#endif
