# The front door. CMake does the work, in build/.
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
PREFIX ?= /usr/local
FUZZ_SECONDS ?= 60
BUILD = cmake --build build --parallel $(JOBS)
MAKEFLAGS += --no-print-directory

.PHONY: all run test bench fuzz install packages clean

all: build/CMakeCache.txt
	$(BUILD)

run: packages
	$(MAKE) all
	build/hp3k

test: packages
	$(MAKE) build/CMakeCache.txt
	$(BUILD) --target all tests
	rm -rf build/test-reports && mkdir build/test-reports
	@(cd build && ctest --parallel $(JOBS) --verbose); status=$$?; \
	  scripts/report-skipped-tests build/test-reports; exit $$status

bench: build/CMakeCache.txt
	$(BUILD) --target bench
	build/tests/bench/bench $(BENCH_FLAGS)

fuzz:
	@scripts/install-packages packages.txt tests/fuzz/packages.txt
	JOBS=$(JOBS) tests/fuzz/run $(FUZZ_SECONDS) $(FUZZ_TARGETS)

install: all
	cmake --install build --prefix "$(PREFIX)"

packages:
	@scripts/install-packages packages.txt

clean:
	rm -rf build build-fuzz

# A failed configuration leaves a cache behind, which would pass for a finished one.
build/CMakeCache.txt:
	cmake -S . -B build $(CMAKE_FLAGS) || { rm -f $@; exit 1; }
