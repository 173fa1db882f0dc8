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

#define SET(name, value) "os.environ[\"" name "\"] = \"" value "\"; "
#define SHOW_CHOICES "print(*map(os.environ.get, [\"MUJOCO_GL\", \"PYOPENGL_PLATFORM\"]))"

TEST(headless_back_ends_are_chosen_unless_the_user_has) {
    install();
    CHECK_COMMAND(PYTHON("", ACTIVATE("") SHOW_CHOICES), 0, "osmesa None");
    CHECK_COMMAND(PYTHON("MUJOCO_GL=egl", ACTIVATE("") SHOW_CHOICES), 0, "egl None");
    CHECK_COMMAND(PYTHON("PYOPENGL_PLATFORM=egl", ACTIVATE("") SHOW_CHOICES), 0, "egl egl");
    CHECK_COMMAND(PYTHON("DISPLAY=:0", ACTIVATE("") SHOW_CHOICES), 0, "None None");
}

/* MuJoCo refuses to start if PYOPENGL_PLATFORM is set and is not MUJOCO_GL. pyrender needs it set. */
TEST(a_script_may_still_choose_after_activating) {
    install();
    CHECK_COMMAND("echo 'import OpenGL.GL' | tee mujoco.py >pyrender.py", 0, "");
    CHECK_COMMAND(
        PYTHON("", ACTIVATE("") "import OpenGL.GL; " SET("MUJOCO_GL", "egl") "import mujoco; " SHOW_CHOICES),
        0, "egl None");
    CHECK_COMMAND(PYTHON("", ACTIVATE("") SET("PYOPENGL_PLATFORM", "egl") "import mujoco; " SHOW_CHOICES), 0,
                  "egl egl");
    CHECK_COMMAND(PYTHON("", ACTIVATE("") "import pyrender; " SHOW_CHOICES), 0, "osmesa osmesa");
}

#define DRAW_WITH_PYOPENGL \
    "import runpy; runpy.run_path(os.environ[\"PROJECT\"] + \"/capi-tests/winsys/hosts/pyopengl.py\")"

TEST(pyopengl_draws_in_a_context_of_osmesa_or_of_egl) {
    install();
    CHECK_COMMAND(PYTHON("", ACTIVATE("") DRAW_WITH_PYOPENGL) " osmesa", 0, "ferrogl 00ff00");
    CHECK_COMMAND(PYTHON("", ACTIVATE("") DRAW_WITH_PYOPENGL) " egl", 0, "ferrogl 00ff00");
    CHECK_COMMAND(PYTHON("PYOPENGL_PLATFORM=osmesa", ACTIVATE("") DRAW_WITH_PYOPENGL) " egl", 0,
                  "ferrogl 00ff00");
    CHECK_COMMAND(PYTHON("PYOPENGL_PLATFORM=egl", ACTIVATE("") DRAW_WITH_PYOPENGL) " egl", 0,
                  "ferrogl 00ff00");
}

TEST(a_copy_of_libglvnd_that_ctypes_opens_by_its_path_is_ferrogl) {
    install();
    CHECK_COMMAND("cp $(cc -print-file-name=libGL.so.1) .", 0, "");
    CHECK_COMMAND(PYTHON("", ACTIVATE("") "gl = ctypes.CDLL(\"./libGL.so.1\"); " SHOW_RENDERER), 0,
                  "ferrogl");
}

TEST(it_needs_no_sys_executable) {
    install();
    CHECK_COMMAND(
        PYTHON("", "import sys; sys.executable = \"\"; " ACTIVATE("threads=3") FIND_OSMESA SHOW_RENDERER), 0,
        "3 threads");
}

#define PRELOADED "LD_PRELOAD=\"$LIBRARY\""

TEST(preloading_alone_will_do) {
    install();
    CHECK_COMMAND(PYTHON(PRELOADED, "import ctypes.util, os; " FIND_OSMESA SHOW_RENDERER "; " SHOW_CHOICES),
                  0, "osmesa None");
    CHECK_COMMAND(PYTHON(PRELOADED, ACTIVATE("threads=3") FIND_OSMESA SHOW_RENDERER), 0, "3 threads");
    /* An extension module may have brought in the system's libraries, whose functions ferrogl hides. */
    CHECK_COMMAND(PYTHON("LD_PRELOAD=\"$LIBRARY\":libEGL.so.1", ACTIVATE("") DRAW_WITH_PYOPENGL) " egl", 0,
                  "ferrogl 00ff00");
}

#define SHOW_SEARCH_PATH "; print(os.environ[\"LD_LIBRARY_PATH\"])"

TEST(with_no_writable_home_or_package_the_links_are_temporary_and_private) {
    install();
    /* Files in the directories' places stop even root. */
    CHECK_COMMAND("touch cache $(echo lib/*/site-packages/ferrogl)/ferrogl-links && mkdir temporary", 0, "");
    CHECK_COMMAND(PYTHON("TMPDIR=$PWD/temporary", ACTIVATE("") FIND_OSMESA SHOW_RENDERER SHOW_SEARCH_PATH), 0,
                  "/temporary/ferrogl-");
    CHECK(strstr(output, "b'ferrogl"));
    CHECK_COMMAND("stat -c %a temporary/*", 0, "700\n");
}

TEST(another_opengl_that_is_loaded_is_an_error) {
    install();
    CHECK_COMMAND(PYTHON("", "import ctypes; ctypes.CDLL(\"libGL.so.1\"); " ACTIVATE("")), 1,
                  "is already loaded");
}
