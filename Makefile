# make            builds the library and the launcher
# make run        shows an example: in a window if there is a display, else in a PNG (EXAMPLE=name)
# make test       installs what is missing, then runs the linters and the tests
# make conformance, make bench   run piglit's tests, and time ferrogl beside llvmpipe (OPTIONS='--only REGEX')
# make headers    rewrites include/
# make install, make uninstall, make deb   take PREFIX and DESTDIR
PREFIX ?= /usr/local
CARGO ?= cargo

VERSION := $(shell sed -n '0,/^version = "\(.*\)"/s//\1/p' Cargo.toml)
RELEASE := target/release
HEADERS := $(patsubst include/%,%,$(wildcard include/*/*.h))
NAMES := $(shell cat packaging/library-names)
LINKS := $(NAMES) $(sort $(basename $(NAMES)))
INTERFACE := --manifest-path capi-tests/interface/Cargo.toml
INTERFACE_BUILD := $(INTERFACE) --target-dir target/interface --locked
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
    python3-gi gir1.2-gtk-3.0 libgl1-mesa-dri
BENCH_PACKAGES := $(BUILD_PACKAGES) python3-venv xvfb libgl-dev libx11-dev libgl1-mesa-dri
PROGRAM_PACKAGES := mesa-utils xscreensaver-gl xscreensaver-gl-extra neverball chromium-bsu gltron extremetuxracer openarena

.NOTPARALLEL:
.PHONY: build run test lint test-rust test-interface test-c test-conformance conformance bench bench-programs \
    headers install uninstall deb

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
	$(CARGO) clippy --all-targets --locked -- -D warnings
	$(CARGO) clippy --all-targets $(INTERFACE_BUILD) -- -D warnings
	$(VENV)/bin/ruff check benches capi-tests
	$(VENV)/bin/ruff format --check benches capi-tests
	$(VENV)/bin/mypy --strict benches capi-tests

test-rust:
	$(CARGO) test --lib --locked

test-interface: build
	$(CARGO) test $(INTERFACE_BUILD)

test-c: build
	$(MAKE) -j2 -C capi-tests test
	$(MAKE) -j2 -C capi-tests/winsys test
	$(MAKE) -j2 -C examples-c test

test-conformance: build $(VENV)/ready
	$(PIGLIT) $(LISTS)/winsys.txt
	$(PIGLIT) --every 4 $(LISTS)/fixed.txt
	$(PIGLIT) --every 20 $(LISTS)/programmable.txt

conformance: build $(VENV)/ready
	@$(NEED) $(PIGLIT_PACKAGES)
	$(PIGLIT) $(OPTIONS) $(LISTS)/*.txt

bench: build $(VENV)/ready
	@$(NEED) $(BENCH_PACKAGES)
	$(PYTHON) benches/speed.py $(OPTIONS)

bench-programs: build $(VENV)/ready
	@$(NEED) $(BENCH_PACKAGES) $(PROGRAM_PACKAGES)
	$(PYTHON) benches/programs.py $(OPTIONS) benches/lists/*.txt

$(VENV)/ready: capi-tests/requirements.txt
	@$(NEED) python3-venv
	/usr/bin/python3 -m venv $(VENV)
	$(VENV)/bin/pip install --quiet --requirement $<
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
	for header in $(HEADERS); do install -D -m 644 include/$$header "$(INCLUDE_DIR)/$$header" || exit; done
	install -D --strip $(RELEASE)/ferrogl '$(LAUNCHER)'
	sed 's|@PREFIX@|$(PREFIX)|; s|@VERSION@|$(VERSION)|' packaging/ferrogl.pc.in | install -D -m 644 /dev/stdin '$(PKG_CONFIG_FILE)'

uninstall:
	rm -f '$(LAUNCHER)' '$(PKG_CONFIG_FILE)' $(patsubst %,'$(LIB_DIR)/%',libferrogl.so $(LINKS)) $(HEADERS:%='$(INCLUDE_DIR)/%')
	for directory in '$(LIB_DIR)' $(patsubst %,'$(INCLUDE_DIR)/%',$(sort $(dir $(HEADERS)))) '$(INCLUDE_DIR)'; do \
	    [ ! -d "$$directory" ] || rmdir --ignore-fail-on-non-empty "$$directory" || exit; done

DEB_DIR ?= target
DEB_ROOT := $(DEB_DIR)/deb
deb:
	rm -rf $(DEB_ROOT)
	umask 022 && $(MAKE) --no-print-directory install PREFIX=/usr DESTDIR=$(DEB_ROOT)
	umask 022 && packaging/make-deb $(DEB_ROOT) $(VERSION) $(DEB_DIR)
