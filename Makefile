PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin

.PHONY: demo test lint format docs parser

# The example has a mistake, so the status to expect is 1.
demo: $(VENV)/.installed
	@$(BIN)/xqcheck corpus/demo.xq --schema schemas/library.xsd; test $$? -eq 1

test: $(VENV)/.installed-dev
	$(BIN)/python -m pytest -q

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	PATH="$(abspath $(BIN)):$$PATH" $(BIN)/python tools/generate_parser.py --check
	PATH="$(abspath $(BIN)):$$PATH" $(BIN)/python tools/generate_relaxng_parser.py --check

format: $(VENV)/.installed-dev
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .

docs: $(VENV)/.installed
	$(BIN)/python tools/generate_rule_reference.py

# Needs Java.
parser: $(VENV)/.installed-dev
	PATH="$(abspath $(BIN)):$$PATH" $(BIN)/python tools/generate_parser.py
	PATH="$(abspath $(BIN)):$$PATH" $(BIN)/python tools/generate_relaxng_parser.py

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	@touch $@

$(VENV)/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[dev]"
	@touch $@ $(VENV)/.installed
