# make test       builds and runs every test here; common.mk lists the options
# make valgrind   does the same under valgrind
# make hashes     rewrites scene-hashes.txt from the library's pictures
.DEFAULT_GOAL := test
include common.mk

NAMES := $(or $(ONLY),$(filter-out check probe,$(basename $(sort $(wildcard *.c)))))
PROGRAMS := $(NAMES:%=$(BUILD)/capi-tests/%)
SUPPORT := $(patsubst %.c,$(BUILD)/capi-tests/%.o,$(wildcard support/*.c))

.PHONY: all test valgrind hashes
all: $(PROGRAMS)

test: $(PROGRAMS)
	@$(RUN_TESTS) $(PROGRAMS)

valgrind: $(PROGRAMS)
	@WRAPPER='valgrind --quiet --error-exitcode=9 --fair-sched=try' $(RUN_TESTS) $(PROGRAMS)

hashes: $(BUILD)/capi-tests/same_bits
	PRINT_SCENE_HASHES=1 $(WITH_LIBRARY) $< >$(BUILD)/scene-hashes.txt
	mv $(BUILD)/scene-hashes.txt .

$(BUILD)/capi-tests/same_bits.o: override CFLAGS += -DSCENE_HASHES='"$(HARNESS)/scene-hashes.txt"'
$(BUILD)/capi-tests/diagnostics: GL_LIBS += -lpng
$(BUILD)/capi-tests/host: | $(BUILD)/capi-tests/hosts/unload

$(BUILD)/capi-tests/hosts/unload: %: %.o
	@$(CC) $^ -o $@ -ldl

$(PROGRAMS): %: %.o $(CHECK_OBJECTS) $(SUPPORT)
	@$(CC) $^ -o $@ $(GL_LIBS) -pthread -ldl -lm
