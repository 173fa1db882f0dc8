#include <EGL/egl.h>

typedef EGLImage EGLImageKHR;
typedef EGLSync EGLSyncKHR;
typedef EGLTime EGLTimeKHR;

#define EGL_NO_CONFIG_KHR EGL_CAST(EGLConfig, 0)
#define EGL_NO_DEVICE_EXT EGL_CAST(EGLDeviceEXT, 0)
#define EGL_NO_IMAGE_KHR EGL_NO_IMAGE
#define EGL_NO_SYNC_KHR EGL_NO_SYNC

@DECLARATIONS@
