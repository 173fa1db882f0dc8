/* Part of ferrogl (MIT OR Apache-2.0). Written by `make headers`; do not edit. */
#ifndef __eglext_h_
#define __eglext_h_ 1

#include <EGL/egl.h>

typedef EGLImage EGLImageKHR;
typedef EGLSync EGLSyncKHR;
typedef EGLTime EGLTimeKHR;

#define EGL_NO_CONFIG_KHR EGL_CAST(EGLConfig, 0)
#define EGL_NO_DEVICE_EXT EGL_CAST(EGLDeviceEXT, 0)
#define EGL_NO_IMAGE_KHR EGL_NO_IMAGE
#define EGL_NO_SYNC_KHR EGL_NO_SYNC

#ifdef __cplusplus
extern "C" {
#endif

#define EGL_EXT_buffer_age 1
#define EGL_EXT_client_extensions 1
#define EGL_EXT_create_context_robustness 1
#define EGL_EXT_device_base 1
#define EGL_EXT_device_enumeration 1
#define EGL_EXT_device_query 1
#define EGL_EXT_platform_base 1
#define EGL_EXT_platform_device 1
#define EGL_EXT_platform_wayland 1
#define EGL_EXT_platform_x11 1
#define EGL_EXT_platform_xcb 1
#define EGL_EXT_swap_buffers_with_damage 1
#define EGL_KHR_client_get_all_proc_addresses 1
#define EGL_KHR_create_context 1
#define EGL_KHR_display_reference 1
#define EGL_KHR_fence_sync 1
#define EGL_KHR_get_all_proc_addresses 1
#define EGL_KHR_gl_colorspace 1
#define EGL_KHR_gl_texture_2D_image 1
#define EGL_KHR_image_base 1
#define EGL_KHR_no_config_context 1
#define EGL_KHR_platform_wayland 1
#define EGL_KHR_platform_x11 1
#define EGL_KHR_surfaceless_context 1
#define EGL_KHR_swap_buffers_with_damage 1
#define EGL_MESA_platform_surfaceless 1

#define EGL_BAD_CONTEXT 0x3006
#define EGL_CONTEXT_MAJOR_VERSION_KHR 0x3098
#define EGL_CONTEXT_MINOR_VERSION_KHR 0x30FB
#define EGL_CONTEXT_FLAGS_KHR 0x30FC
#define EGL_CONTEXT_OPENGL_PROFILE_MASK_KHR 0x30FD
#define EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_KHR 0x31BD
#define EGL_NO_RESET_NOTIFICATION_KHR 0x31BE
#define EGL_LOSE_CONTEXT_ON_RESET_KHR 0x31BF
#define EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR 1
#define EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR 2
#define EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR 4
#define EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT_KHR 1
#define EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT_KHR 2
#define EGL_OPENGL_ES3_BIT_KHR 0x0040
#define EGL_PLATFORM_X11_KHR 0x31D5
#define EGL_PLATFORM_X11_SCREEN_KHR 0x31D6
#define EGL_PLATFORM_X11_EXT 0x31D5
#define EGL_PLATFORM_X11_SCREEN_EXT 0x31D6
#define EGL_PLATFORM_SURFACELESS_MESA 0x31DD
#define EGL_PLATFORM_DEVICE_EXT 0x313F
#define EGL_BAD_DEVICE_EXT 0x322B
#define EGL_DEVICE_EXT 0x322C
#define EGL_SYNC_PRIOR_COMMANDS_COMPLETE_KHR 0x30F0
#define EGL_SYNC_CONDITION_KHR 0x30F8
#define EGL_SYNC_FENCE_KHR 0x30F9
#define EGL_GL_TEXTURE_2D_KHR 0x30B1
#define EGL_GL_TEXTURE_LEVEL_KHR 0x30BC
#define EGL_IMAGE_PRESERVED_KHR 0x30D2
#define EGL_PLATFORM_WAYLAND_KHR 0x31D8
#define EGL_PLATFORM_WAYLAND_EXT 0x31D8
#define EGL_PLATFORM_XCB_EXT 0x31DC
#define EGL_PLATFORM_XCB_SCREEN_EXT 0x31DE
#define EGL_TRACK_REFERENCES_KHR 0x3352
#define EGL_BUFFER_AGE_EXT 0x313D
#define EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT 0x30BF
#define EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT 0x3138
#define EGL_NO_RESET_NOTIFICATION_EXT 0x31BE
#define EGL_LOSE_CONTEXT_ON_RESET_EXT 0x31BF

typedef EGLBoolean (*PFNEGLQUERYDEVICESEXTPROC)(EGLint, EGLDeviceEXT *, EGLint *);
typedef EGLBoolean (*PFNEGLQUERYDEVICEATTRIBEXTPROC)(EGLDeviceEXT, EGLint, EGLAttrib *);
typedef const char *(*PFNEGLQUERYDEVICESTRINGEXTPROC)(EGLDeviceEXT, EGLint);
typedef EGLDisplay (*PFNEGLGETPLATFORMDISPLAYEXTPROC)(EGLenum, void *, const EGLint *);
typedef EGLBoolean (*PFNEGLQUERYDISPLAYATTRIBEXTPROC)(EGLDisplay, EGLint, EGLAttrib *);
typedef EGLBoolean (*PFNEGLQUERYDISPLAYATTRIBKHRPROC)(EGLDisplay, EGLint, EGLAttrib *);
typedef EGLImage (*PFNEGLCREATEIMAGEKHRPROC)(EGLDisplay, EGLContext, EGLenum, EGLClientBuffer, const EGLint *);
typedef EGLBoolean (*PFNEGLDESTROYIMAGEKHRPROC)(EGLDisplay, EGLImage);
typedef EGLSurface (*PFNEGLCREATEPLATFORMWINDOWSURFACEEXTPROC)(EGLDisplay, EGLConfig, void *, const EGLint *);
typedef EGLSurface (*PFNEGLCREATEPLATFORMPIXMAPSURFACEEXTPROC)(EGLDisplay, EGLConfig, void *, const EGLint *);
typedef EGLBoolean (*PFNEGLSWAPBUFFERSWITHDAMAGEKHRPROC)(EGLDisplay, EGLSurface, const EGLint *, EGLint);
typedef EGLBoolean (*PFNEGLSWAPBUFFERSWITHDAMAGEEXTPROC)(EGLDisplay, EGLSurface, const EGLint *, EGLint);
typedef EGLSync (*PFNEGLCREATESYNCKHRPROC)(EGLDisplay, EGLenum, const EGLint *);
typedef EGLBoolean (*PFNEGLDESTROYSYNCKHRPROC)(EGLDisplay, EGLSync);
typedef EGLint (*PFNEGLCLIENTWAITSYNCKHRPROC)(EGLDisplay, EGLSync, EGLint, EGLTime);
typedef EGLBoolean (*PFNEGLGETSYNCATTRIBKHRPROC)(EGLDisplay, EGLSync, EGLint, EGLint *);

#ifdef EGL_EGLEXT_PROTOTYPES
EGLAPI EGLBoolean eglQueryDevicesEXT(EGLint, EGLDeviceEXT *, EGLint *);
EGLAPI EGLBoolean eglQueryDeviceAttribEXT(EGLDeviceEXT, EGLint, EGLAttrib *);
EGLAPI const char *eglQueryDeviceStringEXT(EGLDeviceEXT, EGLint);
EGLAPI EGLDisplay eglGetPlatformDisplayEXT(EGLenum, void *, const EGLint *);
EGLAPI EGLBoolean eglQueryDisplayAttribEXT(EGLDisplay, EGLint, EGLAttrib *);
EGLAPI EGLBoolean eglQueryDisplayAttribKHR(EGLDisplay, EGLint, EGLAttrib *);
EGLAPI EGLImage eglCreateImageKHR(EGLDisplay, EGLContext, EGLenum, EGLClientBuffer, const EGLint *);
EGLAPI EGLBoolean eglDestroyImageKHR(EGLDisplay, EGLImage);
EGLAPI EGLSurface eglCreatePlatformWindowSurfaceEXT(EGLDisplay, EGLConfig, void *, const EGLint *);
EGLAPI EGLSurface eglCreatePlatformPixmapSurfaceEXT(EGLDisplay, EGLConfig, void *, const EGLint *);
EGLAPI EGLBoolean eglSwapBuffersWithDamageKHR(EGLDisplay, EGLSurface, const EGLint *, EGLint);
EGLAPI EGLBoolean eglSwapBuffersWithDamageEXT(EGLDisplay, EGLSurface, const EGLint *, EGLint);
EGLAPI EGLSync eglCreateSyncKHR(EGLDisplay, EGLenum, const EGLint *);
EGLAPI EGLBoolean eglDestroySyncKHR(EGLDisplay, EGLSync);
EGLAPI EGLint eglClientWaitSyncKHR(EGLDisplay, EGLSync, EGLint, EGLTime);
EGLAPI EGLBoolean eglGetSyncAttribKHR(EGLDisplay, EGLSync, EGLint, EGLint *);
#endif

#ifdef __cplusplus
}
#endif

#endif
