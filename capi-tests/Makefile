# make test       builds and runs every test here; common.mk lists the options
# make valgrind   does the same under valgrind
.DEFAULT_GOAL := test
include common.mk

NAMES := $(or $(ONLY),$(filter-out check probe,$(basename $(sort $(wildcard *.c)))))
PROGRAMS := $(NAMES:%=$(BUILD)/capi-tests/%)
SUPPORT := $(patsubst %.c,$(BUILD)/capi-tests/%.o,$(wildcard support/*.c))

.PHONY: all test valgrind
all: $(PROGRAMS)

test: $(PROGRAMS)
	@$(RUN_TESTS) $(PROGRAMS)

valgrind: $(PROGRAMS)
	@WRAPPER='valgrind --quiet --error-exitcode=9 --fair-sched=try' $(RUN_TESTS) $(PROGRAMS)

$(PROGRAMS): %: %.o $(CHECK_OBJECTS) $(SUPPORT)
	@$(CC) $^ -o $@ $(GL_LIBS) -pthread -ldl -lm
