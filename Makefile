# `make help` lists the targets.
VERSION := 0.1.0
PYTHON := /usr/bin/python3
JOBS ?= $(shell nproc)

# SANITIZE=address (with UBSan), thread or fuzzer builds into a folder of its own.
BUILD := build$(if $(SANITIZE),/$(SANITIZE))

BUILD_PACKAGES := build-essential libmicrohttpd-dev libjansson-dev libgsl-dev libsqlite3-dev libopenblas-pthread-dev \
	liblapacke-dev libsuitesparse-dev libglpk-dev nettle-dev libyaml-dev zlib1g-dev libjs-chart.js curl
TEST_PACKAGES := libcmocka-dev python3-pytest python3-pytest-xdist python3-jsonschema python3-yaml \
	python3-numpy python3-scipy python3-mpmath python3-selenium chromium chromium-driver openssl

CFLAGS ?= $(if $(SANITIZE),-O1 -g1,-O2 -g1)
LDFLAGS ?= -Wl,-z,relro,-z,now
WARNINGS := -Wall -Wextra -Werror -Wconversion -Wshadow -Wformat=2 -Wvla
SANITIZE_address := -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
SANITIZE_thread := -fsanitize=thread
SANITIZE_fuzzer := $(SANITIZE_address) -fsanitize=fuzzer-no-link
ifeq ($(SANITIZE),fuzzer)
CC := clang
CXX := clang++
else
VECTORISE := -fvect-cost-model=dynamic
endif
# No fused multiply-add, so that the same sources give the same numbers with every compiler.
COMMON_FLAGS := -I. -D_GNU_SOURCE -pthread -ffp-contract=off -fno-math-errno -fstack-protector-strong $(WARNINGS)
C_FLAGS := -std=c17 $(COMMON_FLAGS) -Wstrict-prototypes -Wmissing-prototypes
CXX_FLAGS := -std=c++17 $(COMMON_FLAGS) -fno-exceptions
TUNING = $(CPPFLAGS) $(CFLAGS) $(VECTORISE) $(SANITIZE_$(SANITIZE))
# OpenBLAS stands first, so that GSL finds its routines ahead of the slow ones in gslcblas.
LIBRARIES := -lopenblas -llapacke -lgsl -lklu -lbtf -lglpk -lmicrohttpd -ljansson -lsqlite3 -lnettle -lyaml -lz \
	-lstdc++ -lm
LINK = $(CC) -pthread $(SANITIZE_$(SANITIZE)) $(LDFLAGS)

SOURCES := $(sort $(shell find server handlers solvers -name '*.c' -o -name '*.cpp'))
OBJECTS := $(patsubst %,$(BUILD)/objects/%.o,$(filter-out server/main.c,$(SOURCES))) $(BUILD)/embedded.o
UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/unit/test_*.c))
UNIT_SUPPORT := $(patsubst %,$(BUILD)/objects/%.o,$(filter-out tests/unit/test_%,$(wildcard tests/unit/*.c)))
FUZZERS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/fuzz/fuzz_*.c))

# What decides an answer, and so the solver's version.
DECIDING := $(sort $(shell find handlers solvers -type f)) openapi.yaml
# What the binary carries, as NAME=FILE or FILE.
EMBEDDED := $(sort $(wildcard migrations/*.sql solvers/models/*.mod) \
	$(shell find server/console -type f \( -name '*.html' -o -name '*.js' -o -name '*.css' -o -name '*.svg' \)) \
	openapi.yaml server/console/chart.js=/usr/share/javascript/chart.js/chart.min.js)

SUBMAKE := $(MAKE) --no-print-directory $(if $(findstring -j,$(MAKEFLAGS)),,-j$(JOBS))

.PHONY: all setup run test test-build test-unit test-api test-browser fuzzers clean help binary test-binaries FORCE
.PRECIOUS: $(BUILD)/objects/%.c.o
.DELETE_ON_ERROR:

all: | $(filter setup,$(MAKECMDGOALS)) ## build build/macroprud
	+@$(SUBMAKE) binary

setup: ## install Debian's packages (without those for the tests, if `run`, `install` or `deb` follows)
	@deploy/install-packages $(BUILD_PACKAGES) $(if $(filter run install deb,$(MAKECMDGOALS)),,$(TEST_PACKAGES))

run: all ## build, then serve on 127.0.0.1:8080
	exec $(BUILD)/macroprud

test: test-unit test-api test-browser ## run the C, API and browser tests

test-build: all
	+@$(SUBMAKE) test-binaries

test-unit: test-build
	@set -e; for test in $(UNIT_TESTS); do $$test; done

test-api test-browser: test-%: test-build
	MACROPRUD_TEST_BINARY=$(BUILD)/macroprud $(PYTHON) -m pytest -n $(JOBS) tests/$* $(PYTEST_FLAGS)

fuzzers: ## build the libFuzzer targets into build/fuzzer/tests/fuzz
	+@$(SUBMAKE) SANITIZE=fuzzer $(patsubst $(BUILD)/%,build/fuzzer/%,$(FUZZERS))

compile_commands.json: FORCE ## write the compilation database for editors and clang-tidy
	@{ mark='['; for file in $(SOURCES) $(wildcard tests/*/*.c); do \
		case $$file in *.cpp) flags='$(CXX_FLAGS)';; *) flags='$(C_FLAGS)';; esac; \
		printf '%s{"directory":"%s","file":"%s","command":"cc %s -c %s"}\n' "$$mark" "$$PWD" $$file "$$flags" $$file; \
		mark=','; done; echo ']'; } >$@

clean: ## delete what was built
	rm -rf build compile_commands.json

help: ## list the targets
	@sed -n 's/^\([a-z_.-]*\):.*## /\1\t/p' $(filter-out %.d,$(MAKEFILE_LIST)) | expand -t 24

binary: $(BUILD)/macroprud
	@:
test-binaries: $(UNIT_TESTS) $(BUILD)/macroprud-faulty
	@:

$(BUILD)/macroprud: $(BUILD)/objects/server/main.c.o $(OBJECTS)
	@echo "link $@"
	@$(LINK) -o $@ $^ $(LIBRARIES)

$(BUILD)/macroprud-faulty: $(BUILD)/objects/tests/faults/inject.c.o $(BUILD)/objects/server/main.c.o $(OBJECTS)
	@$(LINK) -Wl,--wrap=operation_solve,--wrap=intake_read,--wrap=sqlite3_open_v2 -o $@ $^ $(LIBRARIES)

$(BUILD)/macroprud.a: $(OBJECTS)
	@rm -f $@ && $(AR) rcsT $@ $^

$(BUILD)/tests/unit/%: $(BUILD)/objects/tests/unit/%.c.o $(UNIT_SUPPORT) $(BUILD)/macroprud.a
	@mkdir -p $(@D)
	@$(LINK) -o $@ $^ $(LIBRARIES) -lcmocka

$(BUILD)/tests/fuzz/%: $(BUILD)/objects/tests/fuzz/%.c.o $(BUILD)/macroprud.a
	@mkdir -p $(@D)
	@$(LINK) -fsanitize=fuzzer -o $@ $^ $(LIBRARIES)

$(BUILD)/objects/%.c.o: %.c
	@mkdir -p $(@D) && echo "cc $<"
	@$(CC) $(C_FLAGS) $(TUNING) -MMD -MP -c $< -o $@

$(BUILD)/objects/%.cpp.o: %.cpp
	@mkdir -p $(@D) && echo "c++ $<"
	@$(CXX) $(CXX_FLAGS) $(TUNING) -MMD -MP -c $< -o $@

# Written on every run, and replaced only if it differs, so that a deleted file counts as a change too.
$(BUILD)/embedded.c: FORCE
	@mkdir -p $(@D)
	@deploy/embed $(VERSION) "$$(cat $(DECIDING) | sha256sum | cut -c1-16)" $(EMBEDDED) >$@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

$(BUILD)/embedded.o: $(BUILD)/embedded.c
	@$(CC) $(C_FLAGS) $(TUNING) -c $< -o $@

-include $(wildcard deploy/*.mk tests/bench/*.mk)
-include $(shell find $(BUILD)/objects -name '*.d' 2>/dev/null)
