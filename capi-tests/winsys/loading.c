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

TEST(the_library_needs_only_the_c_runtime) {
    CHECK_COMMAND("objdump -p \"$LIBRARY\" | grep SONAME", 0, "libGL.so.1");
    CHECK_COMMAND("objdump -p \"$LIBRARY\" | grep NEEDED | grep -Ev ' (libc|libm|libgcc_s)\\.so| ld-linux'",
                  1, "");
}

TEST(an_installed_copy_runs_links_and_uninstalls) {
    CHECK_COMMAND(MAKE "install PREFIX=$PWD/prefix", 0, "");
    CHECK_COMMAND("find prefix/lib -maxdepth 1 -name 'libGL*' | grep .", 1, "");
    CHECK_COMMAND("find prefix -name libferrogl.so -size -8000000c", 0, "libferrogl.so");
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
