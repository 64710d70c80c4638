PYTHON ?= python3
# The folder of measuring data for `make bench`; docs/figures.md says what it holds.
DATA ?= ../shared/data
# `make CONTEXT=no` leaves out the context model, which `check` needs for its best results.
CONTEXT ?= yes

BIN := .venv/bin
PACKAGES := $(filter-out paronyms,$(patsubst %/__init__.py,%,$(wildcard */__init__.py)))
DICTIONARIES := build/en.paronyms build/es.paronyms build/ru.paronyms
COMPILER := $(shell find compiler files lexicons lookup -type f ! -name '*.pyc')
MODEL := $(filter-out no,$(CONTEXT))
FOR_TESTS := $(foreach extra,serve lsp test context,.venv/$(extra).installed)

.NOTPARALLEL:
.PHONY: all model examples dictionaries constraints lint test bench bench-detector clean

# `check` exits with 1 when it has findings, and with 2 when it fails.
show_check = echo '$(2)' | $(BIN)/paronyms check -d build/$(1).paronyms $(if $(MODEL),,--fast) || test $$? = 1

# The model needs a network, and a runtime that has no wheel for some systems. All the rest works without it.
all: dictionaries
	@$(BIN)/python -c 'from paronyms.cli.defaults import copy_to_cache; copy_to_cache("build")'
	@if $(if $(MODEL),$(MAKE) --silent model,false); then $(MAKE) --no-print-directory examples; else \
		$(MAKE) --no-print-directory examples CONTEXT=no && \
		echo 'Note: there is no context model, so `check` finds less. To get it later: make model'; fi

model: .venv/context.installed
	@$(BIN)/paronyms model download

examples:
	$(BIN)/paronyms lookup -d build/en.paronyms word --limit 5
	$(BIN)/paronyms lookup -d build/es.paronyms histéricas --limit 5
	$(BIN)/paronyms lookup -d build/ru.paronyms эффектными --limit 5
	@echo
	@$(call show_check,en,I do not want to loose my keys.)
	@$(call show_check,es,Visitamos el centro histérico de la ciudad.)
	@$(call show_check,ru,Он принял участие в избирательной компании.)
	@echo
	@echo 'To go on:  . .venv/bin/activate'

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or newer is needed: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/%.installed: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --prefer-binary --constraint constraints.txt --editable '.[$*]'
	@touch $@
.PRECIOUS: .venv/%.installed

# One command compiles all three, side by side.
build/.compiled: $(COMPILER) pyproject.toml $(if $(filter-out $(wildcard $(DICTIONARIES)),$(DICTIONARIES)),missing) | .venv/serve.installed .venv/russian.installed
	$(BIN)/paronyms build -o build
	@touch $@
missing:

# An editable install has no bytecode of its own, and compiling the source would be a third of each lookup's time.
dictionaries: build/.compiled
	@$(BIN)/python -m compileall -q paronyms $(PACKAGES)

# The folders install as paronyms.X, so the checkers see them through links of that name.
lint: .venv/serve.installed .venv/test.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	@mkdir -p .typecheck/paronyms
	@for package in $(PACKAGES); do ln -sfn ../../$$package .typecheck/paronyms/$$package; done
	@ln -sf ../../paronyms/__init__.py ../../paronyms/__main__.py .typecheck/paronyms
	$(BIN)/mypy -p paronyms
	$(BIN)/mypy benchmarks
	cd .typecheck && ../$(BIN)/lint-imports --no-logo ../pyproject.toml

test: $(FOR_TESTS) lint dictionaries $(if $(MODEL),model)
	$(BIN)/pytest -n 2

# `make bench BENCHMARKS="join lookups"` runs only those.
BENCHMARKS ?= join lookups startup build scale service check_speed context_speed languages jobs documents coverage pairs morphemes flagged screening pack

bench: dictionaries .venv/bench.installed model
	@set -e; for name in $(BENCHMARKS); do echo "## $$name"; $(BIN)/python benchmarks/$$name.py $(DATA); done

bench-detector: $(DICTIONARIES:.paronyms=.evidence) .venv/bench.installed model
	$(BIN)/python benchmarks/accuracy.py $(DATA)
	$(BIN)/python benchmarks/detection.py $(DATA) --evidence build --plot build/detection.png

build/%.evidence: build/.compiled $(shell find detector -name '*.py')
	$(BIN)/paronyms train $(DATA)/corpora/$*.txt.xz -d build/$*.paronyms -o $@

# After a change of dependencies. It needs uv, and keeps the versions that still fit; add UPGRADE=--upgrade for the newest.
constraints:
	uv pip compile pyproject.toml --quiet --universal --all-extras --python-version 3.11 --no-annotate $(UPGRADE) \
		--no-emit-package paronyms --custom-compile-command 'make constraints' --output-file constraints.txt

clean:
	rm -rf .venv .build .typecheck build/.compiled $(DICTIONARIES)
