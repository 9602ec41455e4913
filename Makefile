# Each target sets up what it needs. Only the system packages that the README names come first.
PYTHON ?= python3
VENV ?= .venv
BIN = $(abspath $(VENV))/bin
RUN = PATH="$(BIN):$$PATH"
KERNEL = $(wildcard sage_kf/polynomials/kernel/*)
DOCTESTED = sage_kf $(wildcard doc/*.rst) build/README.rst

.PHONY: demo test lint doc worksheet benchmark test-sage sanitize clang arm clean

demo: $(VENV)/installed
	$(BIN)/sage-kf B2 4,1 1,0
	$(BIN)/sage-kf E8 0^7,1 --coroots
	$(BIN)/sage-kf formula C 2,2
	$(BIN)/sage-kf table C2 2

$(VENV)/installed: setup.py $(KERNEL)
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable .
	touch $@

$(VENV)/tools: setup.py $(KERNEL)
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable ".[test,dask,dev]"
	touch $@ $(VENV)/installed

TOOLS = $(VENV)/tools

# Sage's doctester does not read Markdown, so the README becomes one literal block.
build/README.rst: README.md
	mkdir -p build
	{ printf '::\n\n'; sed -e 's/^```.*//' -e 's/^/    /' $<; } > $@

test: $(TOOLS) build/README.rst
	$(RUN) SAGE_KF_BACKEND=compiled pytest -n 2
	$(RUN) sage -t -p 2 --force-lib --environment=sage.all__sagemath_combinat $(DOCTESTED)

lint: $(TOOLS)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

doc: $(TOOLS)
	$(BIN)/sphinx-build -q -W --keep-going doc doc/_build

worksheet: $(TOOLS)
	$(RUN) python tests/tools/worksheet.py

benchmark: $(VENV)/installed
	$(BIN)/pip install --quiet symfn
	$(BIN)/python tests/benchmarks/run.py $(ONLY)

# A full Sage, by the README's commands for Debian, with a Sage user folder of its own.
test-sage: export DOT_SAGE = $(abspath .venv-sage)
test-sage: export SAGE_KF_BACKEND = compiled
test-sage: build/README.rst
	sage -python -m venv --system-site-packages --without-pip "$$DOT_SAGE/local"
	"$$DOT_SAGE/local/bin/python" -m pip install --quiet ".[test]"
	"$$DOT_SAGE/local/bin/python" -m pip freeze > build/full-sage.txt
	! grep -i passagemath build/full-sage.txt
	cd tests && sage -python -m pytest $(ONLY)
	cd build && sage -t -p 2 --force-lib $(addprefix ../,$(DOCTESTED))

# Copy the package to build/$(1), and compile its kernel there by the command $(2).
define copy_with_kernel
	rm -rf build/$(1) && mkdir -p build/$(1) && cp -r sage_kf build/$(1)
	rm -f build/$(1)/sage_kf/polynomials/*.so
	$(2) -std=c++17 -Wall -Wextra -Werror -pthread -shared -fPIC \
	    -isystem "$$($(BIN)/python -c 'import sysconfig; print(sysconfig.get_path("include"))')" \
	    sage_kf/polynomials/kernel/module.cpp -o build/$(1)/sage_kf/polynomials/_kernel.so
endef

SANITIZERS = -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS

# The kernel's tests, under the address and undefined-behaviour sanitizers.
sanitize: $(TOOLS)
	$(call copy_with_kernel,sanitize,g++ -O1 -g $(SANITIZERS))
	LD_PRELOAD="$$(g++ -print-file-name=libasan.so) $$(g++ -print-file-name=libstdc++.so)" \
	    ASAN_OPTIONS=detect_leaks=0 PYTHONPATH=build/sanitize SAGE_KF_BACKEND=compiled \
	    $(BIN)/pytest --capture=sys tests/polynomials/test_kernel.py

# The same tests, with the compiler and the library that a Mac has, and with no code for AVX.
clang: $(TOOLS)
	$(call copy_with_kernel,clang,clang++ -O2 -stdlib=libc++ -DKF_PORTABLE)
	PYTHONPATH=build/clang SAGE_KF_BACKEND=compiled $(BIN)/pytest tests/polynomials/test_kernel.py

# The kernel compiles for 64-bit ARM.
# Debian keeps one of Python's headers for each processor. Ours serves, as nothing is run.
arm: $(TOOLS)
	mkdir -p build/arm-headers
	ln -sfn /usr/include/$$(g++ -print-multiarch) build/arm-headers/aarch64-linux-gnu
	$(call copy_with_kernel,arm,aarch64-linux-gnu-g++ -O1 -idirafter build/arm-headers)

clean:
	rm -rf build dist doc/_build *.egg-info sage_kf/polynomials/*.so $(VENV) .venv-sage
