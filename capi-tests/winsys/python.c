/* The Python package, laid out as the wheel installs it. */
#include "support/shell.h"

#define PYTHON(settings, code) \
    "env -u DISPLAY " settings " XDG_CACHE_HOME=$PWD/cache PYTHONUSERBASE=$PWD /usr/bin/python3 -c '" code "'"
#define ACTIVATE(options) "import ctypes, ctypes.util, ferrogl, os, sys; ferrogl.activate(" options "); "
#define FIND_OSMESA "gl = ctypes.CDLL(ctypes.util.find_library(\"OSMesa\")); "
#define SHOW_RENDERER                                                                              \
    "gl.OSMesaCreateContext.restype = ctypes.c_void_p; gl.glGetString.restype = ctypes.c_char_p; " \
    "context = ctypes.c_void_p(gl.OSMesaCreateContext(0x1908, None)); "                            \
    "pixel = ctypes.create_string_buffer(4); gl.OSMesaMakeCurrent(context, pixel, 0x1401, 1, 1); " \
    "print(gl.glGetString(0x1F01))"

static void install(void) {
    CHECK_COMMAND(
        "site=$(PYTHONUSERBASE=$PWD /usr/bin/python3 -m site --user-site); mkdir -p $site && "
        "cp -r \"$PROJECT\"/packaging/python/* $site && "
        "cp \"$FERROGL\" \"${FERROGL%/*}\"/libferrogl.so $site/ferrogl",
        0, "");
}

TEST(find_library_leads_to_ferrogl_with_the_options_given) {
    install();
    CHECK_COMMAND(PYTHON("", ACTIVATE("threads=3") FIND_OSMESA SHOW_RENDERER), 0, "3 threads");
    CHECK_COMMAND(PYTHON("", ACTIVATE("fast=True")), 1,
                  "ActivationError: ferrogl: there is no option --fast");
}

TEST(a_child_inherits_it) {
    install();
    CHECK_COMMAND(
        PYTHON(
            "",
            ACTIVATE(
                "threads=3") "os.execv(sys.executable, [sys.executable, \"-c\", sys.argv[1]])") " 'import ctypes.util; " FIND_OSMESA SHOW_RENDERER
                                                                                                "'",
        0, "3 threads");
}

TEST(headless_back_ends_are_chosen_unless_the_user_has) {
#define SHOW_CHOICES "print(os.environ[\"MUJOCO_GL\"], os.environ[\"PYOPENGL_PLATFORM\"])"
    install();
    CHECK_COMMAND(PYTHON("", ACTIVATE("") SHOW_CHOICES), 0, "osmesa osmesa");
    CHECK_COMMAND(PYTHON("MUJOCO_GL=egl", ACTIVATE("") SHOW_CHOICES), 0, "egl egl");
    CHECK_COMMAND(PYTHON("DISPLAY=:0", ACTIVATE("") SHOW_CHOICES), 1, "KeyError");
}

TEST(another_opengl_that_is_loaded_is_an_error) {
    install();
    CHECK_COMMAND(PYTHON("", "import ctypes; ctypes.CDLL(\"libGL.so.1\"); " ACTIVATE("")), 1,
                  "is already loaded");
}
