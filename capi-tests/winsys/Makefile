# make test   checks GLX, EGL, Wayland, OSMesa, the toolkits, loading, the launcher and installing.
# ../common.mk lists the options.
.DEFAULT_GOAL := test
include ../common.mk

OUT := $(BUILD)/capi-tests/winsys
NAMES := $(or $(ONLY),$(basename $(sort $(wildcard *.c))))
PROGRAMS := $(NAMES:%=$(OUT)/%)
SUPPORT := $(patsubst %.c,$(OUT)/%.o,$(wildcard support/*.c))
# These run again on each poorer kind of server.
PRESENTING := $(filter %/windows %/drawables %/resizing %/connections %/swaps,$(PROGRAMS))
ON_30_BITS := $(filter %/windows %/swaps,$(PROGRAMS))
ON_WAYLAND := $(filter %/wayland,$(PROGRAMS))
RUN := $(HARNESS)/with-xvfb env $(RUN_TESTS)

override CFLAGS += -DPROJECT='"$(ROOT)"' -DLIBRARY='"$(LIBRARY)"'
ifeq ($(LIB),mesa)
GL_LIBS += -lEGL
else
# GLEW's and the toolkits' own libraries ask for the system's libGL, which the linker need not read.
GL_LIBS += -Wl,--allow-shlib-undefined
endif
$(OUT)/toolkits: LIBS := -lglut -lGLU -lglfw
$(OUT)/swaps: LIBS := -lxcb
# Like Qt, libwayland-server has its own copy of the symbols that describe interfaces.
$(OUT)/wayland: LIBS := -Wl,--no-as-needed -lwayland-server -lwayland-client -lwayland-egl

.PHONY: test
test: $(PROGRAMS)
ifneq ($(PROGRAMS),$(ON_WAYLAND))
	@$(RUN) $(filter-out $(ON_WAYLAND),$(PROGRAMS))
endif
ifneq ($(ON_WAYLAND),)
	@$(HARNESS)/with-weston env $(RUN_TESTS) $(ON_WAYLAND)
endif
ifneq ($(and $(PRESENTING),$(filter-out mesa,$(LIB))),)
	@for options in '-extension GLX' '-extension MIT-SHM' '-screen 0 1280x1024x16'; do \
	    echo "Xvfb $$options"; XVFB_OPTIONS=$$options $(RUN) $(PRESENTING) || exit; done
endif
ifneq ($(ON_30_BITS),)
	@echo 'Xvfb at depth 30'; XVFB_OPTIONS='-screen 0 1280x1024x30' $(RUN) $(ON_30_BITS)
endif

$(PROGRAMS): %: %.o $(CHECK_OBJECTS) $(SUPPORT)
	@$(CC) $^ -o $@ $(GL_LIBS) $(LIBS) -lX11 -pthread -ldl -lm
