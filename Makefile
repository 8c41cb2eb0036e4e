VESSEL ?= ferry
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

# A bare name means inputs/NAME.yaml; anything else is a path.
vessel = "$(if $(or $(findstring /,$(1)),$(findstring .,$(1)),$(findstring :,$(1))),$(1),inputs/$(1).yaml)"
options = $(if $(ENGINE),--engine $(ENGINE)) $(ARGS)

.PHONY: help report reports serve diff watch test test-quick lint bench docs clean

help: ## Show this list
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  make %-10s %s\n", $$1, $$2 }' Makefile

report: $(VENV)/.installed ## Build a cuaderno: VESSEL=ferry or a path; ENGINE=typst; ARGS="--set vessel.Lpp=85"
	@$(BIN)/reportgen build $(call vessel,$(VESSEL)) $(options)

reports: $(VENV)/.installed ## Build the example ships
	@$(BIN)/reportgen build $(patsubst %,inputs/%.yaml,ferry tug roro tanker yacht trawler) $(options)

diff: $(VENV)/.installed ## Compare OLD=ferry NEW=ferry-v2, or VESSEL's last commit with the file
	@$(BIN)/reportgen diff $(if $(OLD),$(call vessel,$(OLD)),HEAD:$(call vessel,$(VESSEL))) $(call vessel,$(or $(NEW),$(VESSEL))) $(options)

serve: $(VENV)/.installed ## Open VESSEL's cuaderno in the browser, and keep it current
	@$(BIN)/reportgen serve $(call vessel,$(VESSEL)) $(options)

watch: $(VENV)/.installed ## Rebuild VESSEL's HTML at every save
	@$(BIN)/reportgen watch $(call vessel,$(VESSEL)) $(options)

test: $(VENV)/.installed-dev ## Run all the tests
	$(BIN)/pytest -n auto --dist loadgroup $(ARGS)

test-quick: $(VENV)/.installed-dev ## Leave out the browser, the office suite, WeasyPrint and the long sweeps
	$(BIN)/pytest -n auto --dist loadgroup -m "not slow" $(ARGS)

lint: $(VENV)/.installed-dev ## Run ruff and mypy
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: $(VENV)/.installed-dev ## Measure speed and memory (needs pandoc, pdflatex and chromium)
	$(BIN)/python benchmarks/run.py $(ARGS)

docs: $(VENV)/.installed-dev ## Write the generated files again
	$(BIN)/python tools/translations.py
	$(BIN)/reportgen methods --markdown --lang en > docs/methods.md
	$(BIN)/reportgen methods --markdown --lang es > docs/metodos.md
	$(BIN)/python tools/key_list.py > docs/claves.md
	$(BIN)/reportgen schema > inputs/vessel.schema.json

clean: ## Remove the outputs and caches, but not the environment
	rm -rf build/* dist .hypothesis .mypy_cache .pytest_cache .ruff_cache

$(VENV)/.installed: pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "reportgen needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --editable .
	@touch $@

$(VENV)/.installed-dev: $(VENV)/.installed
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	@touch $@
