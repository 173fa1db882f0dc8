# make test LIB=... CROSS=i686   checks what is peculiar to old 32-bit programs.
.DEFAULT_GOAL := test
include ../common.mk

OUT := $(BUILD)/capi-tests/i386
override CFLAGS += -DLAUNCHER='"$(ROOT)/target/release/ferrogl"'

.PHONY: test
test: $(OUT)/old_programs $(OUT)/game $(OUT)/callbacks
	@$(HARNESS)/with-xvfb env $(RUN_TESTS) $<

$(OUT)/old_programs: %: %.o $(CHECK_OBJECTS) $(BUILD)/capi-tests/support/process.o $(BUILD)/capi-tests/support/scene.o
	@$(CC) $^ -o $@ $(GL_LIBS) -pthread -lm

$(OUT)/game: %: %.o
	@$(CC) $^ -o $@ $(GL_LIBS) -lX11

$(OUT)/callbacks: %: %.o
	@$(CC) $^ -o $@ -rdynamic -lX11 -ldl
