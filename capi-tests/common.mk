# How C programs are built and run, here and in examples-c/.
#   LIB=path/to/libferrogl.so  the library; a relative path may start at the project's root
#   LIB=mesa                   the system's Mesa, to check the tests themselves
#   CROSS=i686 or aarch64      for a library of another processor; EMULATOR=COMMAND runs its programs
#   ONLY='name ...'            only these files (without .c)
#   CASE=text                  only the cases whose names contain the text
HARNESS := $(abspath $(dir $(lastword $(MAKEFILE_LIST))))
ROOT := $(abspath $(HARNESS)/..)
LIB ?= target/release/libferrogl.so

CFLAGS ?= -O1 -g
# Contraction would make a scene's numbers depend on the processor.
override CFLAGS += -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Werror -ffp-contract=off -pthread -I$(HARNESS) -MMD -MP

ifeq ($(LIB),mesa)
LIBRARY := mesa
BUILD := $(ROOT)/target/c/mesa
GL_LIBS := -lOSMesa -lGL
override CFLAGS += -DTESTING_MESA
else
LIBRARY := $(abspath $(firstword $(wildcard $(LIB)) $(if $(filter /%,$(LIB)),$(LIB),$(ROOT)/$(LIB))))
BUILD := $(ROOT)/target/c/$(or $(CROSS),ferrogl)
GL_LIBS := $(LIBRARY)
override CFLAGS += -I$(ROOT)/include
endif

ifdef CROSS
CC := $(CROSS)-linux-gnu-gcc
# The x87 unit would round a scene's numbers in its own way.
override CFLAGS += $(if $(filter i686,$(CROSS)),-msse2 -mfpmath=sse)
endif
ifdef EMULATOR
export EMULATOR
export WRAPPER := $(EMULATOR)
endif

WITH_LIBRARY := $(HARNESS)/with-ferrogl $(LIBRARY)
RUN_TESTS := CASE='$(CASE)' $(WITH_LIBRARY) $(HARNESS)/run-tests
CHECK_OBJECTS := $(BUILD)/capi-tests/check.o $(BUILD)/capi-tests/probe.o

$(BUILD)/%.o: $(ROOT)/%.c
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) -fmacro-prefix-map=$(ROOT)/= -c $< -o $@

.SECONDARY:
-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d)
