/* The ways in which a program can come to load the library, and installing it. */
#include "support/shell.h"

#define CC(source) "cc -Wall -Wextra -Werror -o program \"$PROJECT\"/capi-tests/winsys/hosts/" source " "
#define WITH_LINKS "\"$PROJECT\"/capi-tests/with-ferrogl \"$LIBRARY\" "
/* Packs the library under test, and builds nothing. */
#define MAKE "make -s -C \"$PROJECT\" CARGO=true RELEASE=\"${LIBRARY%/*}\" "

static void check_each_way(void) {
    CHECK_COMMAND("LD_PRELOAD=\"$LIBRARY\" ./program", 0, "ferrogl");
    CHECK_COMMAND(WITH_LINKS "./program", 0, "ferrogl");
    CHECK_COMMAND("\"$FERROGL\" run ./program", 0, "ferrogl");
}

TEST(a_program_linked_to_libgl) {
    CHECK_COMMAND(CC("linked.c") "-Wl,-z,now -lGL -lX11", 0, "");
    check_each_way();
}

TEST(a_program_linked_as_cmake_does) {
    CHECK_COMMAND(CC("linked.c") "-I\"$PROJECT\"/include -lOpenGL -lGLX -lX11", 0, "");
    check_each_way();
}

TEST(all_names_share_one_state_and_need_no_x) {
    CHECK_COMMAND(CC("opener.c") "-ldl && " WITH_LINKS
                                 "./program libGL.so.1 libGLX.so.0 libOpenGL.so.0 libEGL.so.1",
                  0, "ferrogl ferrogl ferrogl ferrogl without X");
}

#define TOOLKIT "cc -Wall -Wextra -Werror \"$PROJECT\"/capi-tests/winsys/hosts/toolkit.c "
#define BUILD_TOOLKIT(flags) TOOLKIT "-shared -fPIC -o libtoolkit.so " flags
#define BUILD_ITS_PROGRAM(flags) TOOLKIT "-DPROGRAM -o program $PWD/libtoolkit.so " flags
#define EVERY_NAME                                                                                  \
    " libGL.so libGL.so.1 libGLX.so libGLX.so.0 libOpenGL.so libOpenGL.so.0 libEGL.so libEGL.so.1 " \
    "libOSMesa.so libOSMesa.so.6 libOSMesa.so.8"
#define CHECK_ALL_ARE_FERROGL(command) CHECK_COMMAND(command " | grep -c '/libferrogl.so$'", 0, "11\n")

TEST(preloading_alone_catches_every_name_even_beside_the_systems_libraries) {
    CHECK_COMMAND(BUILD_TOOLKIT("") " && " BUILD_ITS_PROGRAM("-Wl,--no-as-needed -lGLX -lOpenGL -lEGL"), 0,
                  "");
    CHECK_ALL_ARE_FERROGL("LD_PRELOAD=\"$LIBRARY\" ./program" EVERY_NAME);
    CHECK_COMMAND("LD_PRELOAD=\"$LIBRARY\" ./program /usr/lib/libGL.so.1", 0, "/libferrogl.so");
}

TEST(other_names_are_still_searched_for_as_their_caller_asks) {
    CHECK_COMMAND("mkdir own && " TOOLKIT
                  "-shared -fPIC -o own/libplugin.so && cp own/libplugin.so own/libGL.so.1",
                  0, "");
    CHECK_COMMAND(BUILD_TOOLKIT("-Wl,-rpath,'$ORIGIN/own'") " && " BUILD_ITS_PROGRAM(""), 0, "");
    CHECK_COMMAND(
        "LD_PRELOAD=\"$LIBRARY\" ./program libplugin.so '$ORIGIN/own/libplugin.so' | grep -c '^/.*/own/'", 0,
        "2\n");
    CHECK_COMMAND("LD_PRELOAD=\"$LIBRARY\" ./program own/libGL.so.1", 0, "/own/libGL.so.1\n");
    CHECK_COMMAND("LD_PRELOAD=\"$LIBRARY\" ./program libabsent.so", 0, "libabsent.so: cannot open");
}

#define COPY_GLVND                                                                      \
    "mkdir conda && for name in GL.so.1 GLX.so.0 OpenGL.so.0 EGL.so.1 GLESv2.so.2; do " \
    "cp $(cc -print-file-name=lib$name) conda || exit; done"

TEST(a_copy_of_libglvnd_leads_to_ferrogl_by_any_path) {
    CHECK_COMMAND(COPY_GLVND " && cp conda/libGL.so.1 conda/libGL-1a2b3c4d.so.1.7.0", 0, "");
    CHECK_COMMAND(BUILD_TOOLKIT("") " && " BUILD_ITS_PROGRAM(""), 0, "");
#define COPIES " conda/* $PWD/conda/libEGL.so.1 '$ORIGIN/conda/libGL.so.1' '${ORIGIN}/conda/libGLX.so.0'"
    CHECK_COMMAND("LD_PRELOAD=\"$LIBRARY\" ./program" COPIES " | grep -c '/libferrogl.so$'", 0, "9\n");
    CHECK_COMMAND("\"$FERROGL\" run ./program" COPIES " | grep -c '/libferrogl.so$'", 0, "9\n");
    CHECK_COMMAND("LD_PRELOAD=\"$LIBRARY\" ./program absent/libGL.so.1", 0, "cannot open");
}

#define BUILD_OVERLAY(flags) CC("overlay.c") "-shared -fPIC " flags " && mv program liboverlay.so"
#define OPEN_BEHIND(preloaded) "timeout 20 env LD_PRELOAD=\"" preloaded "\" ./program libm.so.6" EVERY_NAME

TEST(an_overlay_may_wrap_dlsym) {
    const char *builds[] = {BUILD_OVERLAY(""), BUILD_OVERLAY("-DOPENS")};
    for (int i = 0; i < COUNT(builds); i++) {
        CHECK_COMMAND(builds[i], 0, "");
        CHECK_COMMAND(BUILD_TOOLKIT("") " && " BUILD_ITS_PROGRAM(""), 0, "");
        CHECK_ALL_ARE_FERROGL(OPEN_BEHIND("$PWD/liboverlay.so:$LIBRARY"));
        CHECK_ALL_ARE_FERROGL(OPEN_BEHIND("$LIBRARY:$PWD/liboverlay.so"));
    }
}

#define INSTALLED_FLAGS "$(PKG_CONFIG_PATH=prefix/lib/pkgconfig pkg-config --libs ferrogl)"

TEST(linking_a_program_or_one_of_its_libraries_catches_every_name) {
    CHECK_COMMAND(MAKE "install PREFIX=$PWD/prefix", 0, "");
    CHECK_COMMAND(BUILD_TOOLKIT("") " && " BUILD_ITS_PROGRAM(INSTALLED_FLAGS), 0, "");
    CHECK_ALL_ARE_FERROGL("./program" EVERY_NAME);
    CHECK_COMMAND(TOOLKIT "-shared -fPIC -o librenderer.so " INSTALLED_FLAGS, 0, "");
    CHECK_COMMAND(BUILD_ITS_PROGRAM("-Wl,--no-as-needed $PWD/librenderer.so"), 0, "");
    CHECK_ALL_ARE_FERROGL("./program" EVERY_NAME);
}

TEST(a_plug_in_may_bring_it_in_behind_the_c_library) {
    CHECK_COMMAND("cc -shared -x c /dev/null -o plug-in.so -Wl,--no-as-needed -lc -lGL", 0, "");
    CHECK_COMMAND(WITH_LINKS
                  "/usr/bin/python3 -c 'import ctypes; ctypes.CDLL(\"./plug-in.so\"); "
                  "print(open(\"/proc/self/maps\").read())'",
                  0, "libferrogl.so");
}

#define OPEN_PLUG_IN(before)                                                                        \
    "FERROGL_THREADS=4 " WITH_LINKS "timeout 20 /usr/bin/python3 -c 'from ctypes import *; " before \
    "CDLL(\"./program\")'"

TEST(a_plug_in_may_draw_in_its_constructor) {
    CHECK_COMMAND(CC("constructor.c") "-shared -fPIC -lOSMesa", 0, "");
    CHECK_COMMAND(OPEN_PLUG_IN(""), 0, "drew 255 1");
    /* The workers have started, but have yet to draw. */
    CHECK_COMMAND(
        OPEN_PLUG_IN(
            "gl = CDLL(\"libOSMesa.so.8\"); gl.OSMesaCreateContext.restype = c_void_p; "
            "pixels = create_string_buffer(4 << 20); "
            "gl.OSMesaMakeCurrent(c_void_p(gl.OSMesaCreateContext(0x1908, None)), pixels, 0x1401, 1024, 1024); "
            "gl.glClear(0x4000); gl.glFinish(); "),
        0, "drew 255 1");
}

TEST(the_library_needs_only_the_c_runtime) {
    CHECK_COMMAND("objdump -p \"$LIBRARY\" | grep SONAME", 0, "libGL.so.1");
    CHECK_COMMAND(
        "objdump -p \"$LIBRARY\" | grep NEEDED | grep -Ev ' lib(c|m|dl|pthread|gcc_s)\\.so| ld-linux'", 1,
        "");
}

TEST(an_installed_copy_runs_links_and_uninstalls) {
    CHECK_COMMAND(MAKE "install PREFIX=$PWD/prefix", 0, "");
    CHECK_COMMAND("find prefix/lib -maxdepth 1 -name 'libGL*' | grep .", 1, "");
    CHECK_COMMAND("find prefix -name libferrogl.so -size -10000000c", 0, "libferrogl.so");
    CHECK_COMMAND("prefix/bin/ferrogl run glxinfo -B", 0, "renderer string: ferrogl");
    CHECK_COMMAND("export PKG_CONFIG_PATH=prefix/lib/pkgconfig; " CC(
                      "linked.c") "$(pkg-config --cflags --libs ferrogl) -lX11 && ./program",
                  0, "ferrogl");
    CHECK_COMMAND(MAKE "uninstall PREFIX=$PWD/prefix && find prefix ! -type d -o -name ferrogl | grep .", 1,
                  "");
}

TEST(the_debian_package_runs_when_unpacked) {
    CHECK_COMMAND(MAKE "deb DEB_DIR=$PWD && dpkg-deb --field ferrogl_*.deb Depends", 0, "libc6 (>= 2.");
    CHECK_COMMAND("dpkg-deb -x ferrogl_*.deb root && root/usr/bin/ferrogl info", 0, "root/usr/lib/ferrogl/");
    CHECK_COMMAND("cat root/usr/lib/pkgconfig/ferrogl.pc", 0, "prefix=/usr\n");
}
