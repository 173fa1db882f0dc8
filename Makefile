# make            builds the library and the launcher
# make run        shows an example: in a window if there is a display, else in a PNG (EXAMPLE=name)
# make test       installs what is missing, then runs the linters and the tests
# make conformance, make bench   run piglit's tests, and time ferrogl beside llvmpipe (OPTIONS='--only REGEX')
# make build-i386, make test-i386, make test-arm64   are for 32-bit x86 and for AArch64
# make wheel      builds the Python package under target/; make test-wheel runs the C tests on its library
# make headers    rewrites include/
# make install, make uninstall, make deb   take PREFIX and DESTDIR
PREFIX ?= /usr/local
CARGO ?= cargo

VERSION := $(shell sed -n '0,/^version = "\(.*\)"/s//\1/p' Cargo.toml)
RELEASE := target/release
HEADERS := $(patsubst include/%,%,$(wildcard include/*/*.h))
NAMES := $(shell cat packaging/library-names)
LINKS := $(NAMES) $(sort $(basename $(NAMES)))
I386 := target/i686-unknown-linux-gnu/release
ARM64 := target/aarch64-unknown-linux-gnu/release
WHEEL_TOOLS := target/wheel-tools
WHEEL_PROFILE := release
WHEEL_TESTED := target/wheel-test
MACHINE := $(shell uname -m)
INTERFACE := --manifest-path capi-tests/interface/Cargo.toml
INTERFACE_BUILD := $(INTERFACE) --target-dir target/interface --locked
FUZZ := --manifest-path fuzz/Cargo.toml
VENV := target/venv
PYTHON := PYTHONPATH=capi-tests/conformance $(VENV)/bin/python
PIGLIT := $(PYTHON) capi-tests/conformance/piglit.py
LISTS := capi-tests/conformance/lists
NEED := packaging/need-packages

BUILD_PACKAGES := gcc libc6-dev
RUN_PACKAGES := $(BUILD_PACKAGES) libpng-dev libglut-dev libglu1-mesa-dev libx11-xcb1
PIGLIT_PACKAGES := python3-venv xvfb piglit
TEST_PACKAGES := $(RUN_PACKAGES) $(PIGLIT_PACKAGES) g++ pkgconf dpkg-dev khronos-api libclang-dev libx11-dev libegl-dev \
    libosmesa6-dev mesa-utils libglew-dev libepoxy-dev libglfw3-dev libsdl1.2debian libsdl2-2.0-0 python3-opengl \
    python3-gi gir1.2-gtk-3.0 gir1.2-gtk-4.0 libgl1-mesa-dri libgles2 weston xwayland libsdl2-dev iproute2 \
    libxcb1-dev x11-xserver-utils python3-pyqt5 qtwayland5
I386_PACKAGES := gcc-i686-linux-gnu libc6-dev-i386-cross libgcc-s1:i386
ARM64_PACKAGES := gcc-aarch64-linux-gnu libc6-dev-arm64-cross libgcc-s1:arm64 qemu-user libpng-dev:arm64
BENCH_PACKAGES := $(BUILD_PACKAGES) python3-venv xvfb libgl-dev libx11-dev libgl1-mesa-dri
PROGRAM_PACKAGES := mesa-utils xscreensaver-gl xscreensaver-gl-extra neverball chromium-bsu gltron extremetuxracer openarena \
    dsda-doom freedoom rss-glx supertux

.NOTPARALLEL:
.PHONY: build run test lint test-rust test-interface test-c test-conformance conformance bench bench-programs \
    headers install uninstall deb build-i386 test-i386 test-arm64 wheel test-wheel

build:
	$(CARGO) build --release --locked

run:
	@$(NEED) $(RUN_PACKAGES)
	@$(MAKE) --no-print-directory build
	@$(MAKE) --no-print-directory -C examples-c run

test:
	@$(NEED) $(TEST_PACKAGES)
	@$(MAKE) --no-print-directory lint build test-rust test-interface test-c test-conformance

lint: $(VENV)/ready
	$(CARGO) fmt --check
	$(CARGO) fmt --check $(INTERFACE)
	$(CARGO) fmt --check $(FUZZ)
	$(CARGO) clippy $(FUZZ) --target-dir target/fuzz --locked -- -D warnings
	$(CARGO) clippy --all-targets --locked -- -D warnings
	$(CARGO) clippy --all-targets $(INTERFACE_BUILD) -- -D warnings
	for file in benches/*.c benches/scenes/*.c; do $(CC) -O2 -Wall -Wextra -Werror -c $$file -o /dev/null || exit; done
	$(VENV)/bin/ruff check benches capi-tests packaging
	$(VENV)/bin/ruff format --check benches capi-tests packaging
	$(VENV)/bin/mypy --strict benches capi-tests packaging

test-rust:
	$(CARGO) test --lib --locked

test-interface: build
	$(CARGO) test $(INTERFACE_BUILD)

test-c: build $(VENV)/ready
	$(MAKE) -j2 -C capi-tests test
	$(MAKE) -j2 -C capi-tests/winsys test
	$(MAKE) -j2 -C examples-c test

test-conformance: build $(VENV)/ready
	$(PIGLIT) $(LISTS)/winsys.txt
	$(PIGLIT) --every 4 $(LISTS)/fixed.txt
	$(PIGLIT) --every 20 $(LISTS)/programmable.txt $(LISTS)/modern.txt
	$(PIGLIT) --every 4 $(LISTS)/es.txt

conformance: build $(VENV)/ready
	@$(NEED) $(PIGLIT_PACKAGES)
	$(PIGLIT) $(OPTIONS) $(LISTS)/*.txt

build-i386:
	@$(NEED) $(I386_PACKAGES)
	packaging/cross-cargo i386 i686-unknown-linux-gnu build --release --locked --lib

test-i386: build build-i386
	@$(NEED) xvfb libpng-dev:i386 libx11-dev:i386 libx11-xcb1:i386
	$(MAKE) -j2 -C capi-tests test LIB=$(I386)/libferrogl.so CROSS=i686
	$(MAKE) -j2 -C capi-tests/i386 test LIB=$(I386)/libferrogl.so CROSS=i686

test-arm64:
	@$(NEED) $(ARM64_PACKAGES)
	packaging/cross-cargo arm64 aarch64-unknown-linux-gnu build --release --locked --lib
	CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER=qemu-aarch64 \
	    packaging/cross-cargo arm64 aarch64-unknown-linux-gnu test --lib --locked simd::
	$(MAKE) -j2 -C capi-tests test LIB=$(ARM64)/libferrogl.so CROSS=aarch64 EMULATOR=qemu-aarch64

# zig links against an old glibc's symbols.
wheel: export PATH := $(abspath $(WHEEL_TOOLS))/bin:$(PATH)
# pthread_cancel unwinds with libgcc_s, whose frames crash zig's own unwinder. Named by its path, libgcc_s wins.
# What this machine's copy of it needs from glibc does not matter to the wheel.
wheel: export RUSTFLAGS += -Clink-arg=$(shell $(CC) -print-file-name=libgcc_s.so.1) -Clink-arg=-Wl,--allow-shlib-undefined
wheel: $(WHEEL_TOOLS)/ready
	$(CARGO) zigbuild --profile $(WHEEL_PROFILE) --locked --target $(MACHINE)-unknown-linux-gnu.2.28
	packaging/make-wheel target/$(MACHINE)-unknown-linux-gnu/$(WHEEL_PROFILE) $(VERSION) manylinux_2_28_$(MACHINE) target
	auditwheel show target/ferrogl-$(VERSION)-*.whl

test-wheel: WHEEL_TEST := test LIB=$(WHEEL_TESTED)/libferrogl.so BUILD=$(abspath target/c/wheel)
test-wheel: wheel $(VENV)/ready
	@$(NEED) $(TEST_PACKAGES) unzip
	unzip -q -o -j target/ferrogl-$(VERSION)-*.whl ferrogl/ferrogl ferrogl/libferrogl.so -d $(WHEEL_TESTED)
	$(MAKE) -j2 -C capi-tests $(WHEEL_TEST)
	$(MAKE) -j2 -C capi-tests/winsys $(WHEEL_TEST)

bench: build $(VENV)/ready
	@$(NEED) $(BENCH_PACKAGES)
	$(PYTHON) benches/speed.py $(OPTIONS)

bench-programs: build $(VENV)/ready
	@$(NEED) $(BENCH_PACKAGES) $(PROGRAM_PACKAGES)
	$(PYTHON) benches/programs.py $(OPTIONS) benches/lists/*.txt

$(VENV)/ready: capi-tests/requirements.txt
$(WHEEL_TOOLS)/ready: packaging/requirements.txt
$(VENV)/ready $(WHEEL_TOOLS)/ready:
	@$(NEED) python3-venv
	/usr/bin/python3 -m venv $(@D)
	$(@D)/bin/pip install --quiet --requirement $^
	touch $@

headers:
	@$(NEED) khronos-api
	$(CARGO) run $(INTERFACE_BUILD)

LIB_DIR := $(DESTDIR)$(PREFIX)/lib/ferrogl
INCLUDE_DIR := $(DESTDIR)$(PREFIX)/include/ferrogl
LAUNCHER := $(DESTDIR)$(PREFIX)/bin/ferrogl
PKG_CONFIG_FILE := $(DESTDIR)$(PREFIX)/lib/pkgconfig/ferrogl.pc

# Under sudo there is often no cargo, and what the user has built is installed.
install: $(if $(shell command -v $(CARGO)),build)
	install -D --strip -m 644 $(RELEASE)/libferrogl.so '$(LIB_DIR)/libferrogl.so'
	for link in $(LINKS); do ln -sf libferrogl.so "$(LIB_DIR)/$$link" || exit; done
ifneq ($(wildcard $(I386)/libferrogl.so),)
	install -D --strip -m 644 $(I386)/libferrogl.so '$(LIB_DIR)/platforms/i686/libferrogl.so'
	for link in $(LINKS); do ln -sf libferrogl.so "$(LIB_DIR)/platforms/i686/$$link" || exit; done
	while read -r name target; do ln -sfn $$target "$(LIB_DIR)/platforms/$$name" || exit; done <packaging/platform-links
endif
	for header in $(HEADERS); do install -D -m 644 include/$$header "$(INCLUDE_DIR)/$$header" || exit; done
	install -D --strip $(RELEASE)/ferrogl '$(LAUNCHER)'
	sed 's|@PREFIX@|$(PREFIX)|; s|@VERSION@|$(VERSION)|' packaging/ferrogl.pc.in | install -D -m 644 /dev/stdin '$(PKG_CONFIG_FILE)'

uninstall:
	rm -rf '$(LIB_DIR)/platforms'
	rm -f '$(LAUNCHER)' '$(PKG_CONFIG_FILE)' $(patsubst %,'$(LIB_DIR)/%',libferrogl.so $(LINKS)) $(HEADERS:%='$(INCLUDE_DIR)/%')
	for directory in '$(LIB_DIR)' $(patsubst %,'$(INCLUDE_DIR)/%',$(sort $(dir $(HEADERS)))) '$(INCLUDE_DIR)'; do \
	    [ ! -d "$$directory" ] || rmdir --ignore-fail-on-non-empty "$$directory" || exit; done

DEB_DIR ?= target
DEB_ROOT := $(DEB_DIR)/deb
deb:
	rm -rf $(DEB_ROOT)
	umask 022 && $(MAKE) --no-print-directory install PREFIX=/usr DESTDIR=$(DEB_ROOT)
	umask 022 && packaging/make-deb $(DEB_ROOT) $(VERSION) $(DEB_DIR)
