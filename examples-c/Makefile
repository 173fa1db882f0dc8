# make all        builds the examples; ../capi-tests/common.mk lists the options
# make run        shows one: the reflection, or EXAMPLE=name, with OPTIONS='...'
# make test       checks each example's effect
# make pictures   redraws docs/gallery/
.DEFAULT_GOAL := all
include ../capi-tests/common.mk

EXAMPLE ?= reflection
NAMES := $(or $(ONLY),$(basename $(sort $(wildcard *.c))))
OUT := $(BUILD)/examples-c
PROGRAMS := $(NAMES:%=$(OUT)/%)
TESTS := $(NAMES:%=$(OUT)/tests/%)
HELPER := $(patsubst %.c,$(OUT)/%.o,$(wildcard helper/*.c))
LINK = @$(CC) $^ -o $@ $(GL_LIBS) -lGLU -lglut -lpng -lm

.PHONY: all run test pictures
all: $(PROGRAMS)

run: $(OUT)/$(EXAMPLE)
	@$(WITH_LIBRARY) $< $(OPTIONS)

test: $(TESTS) $(if $(ONLY),,$(OUT)/tests/command-line) | $(PROGRAMS)
	@$(RUN_TESTS) $^

$(OUT)/tests/command-line.o: override CFLAGS += -DEXAMPLE_NAMES='"$(NAMES)"'

pictures: $(PROGRAMS) $(OUT)/reflection
	@for name in $(NAMES); do \
	    $(WITH_LIBRARY) $(OUT)/$$name --shrink 2 --out $(ROOT)/docs/gallery/$$name.png || exit; done
	@$(WITH_LIBRARY) $(OUT)/reflection --size 1920x1260 --shrink 3 --out $(ROOT)/docs/gallery/showpiece.png

$(addprefix $(OUT)/,$(basename $(wildcard *.c))): %: %.o $(HELPER)
	$(LINK)

$(addprefix $(OUT)/,$(basename $(wildcard tests/*.c))): %: %.o $(HELPER) $(CHECK_OBJECTS)
	$(LINK)
