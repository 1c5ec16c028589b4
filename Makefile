PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin

.PHONY: demo test lint package format docs parser vscode vscode-session

# The example has a mistake, so the status to expect is 1.
demo: $(VENV)/.installed
	@$(BIN)/xqcheck corpus/timeline.xq --data documents/concerts; test $$? -eq 1
	@echo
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

# The tests run on the checkout, so they cannot tell whether an installation lacks a file.
package: $(BIN)/python
	rm -rf build/lib build/site
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --no-deps --no-compile --target build/site .
	diff -r -x __pycache__ xqcheck build/site/xqcheck

format: $(VENV)/.installed-dev
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .

docs: $(VENV)/.installed
	$(BIN)/python tools/generate_rule_reference.py

# Needs Java.
parser: $(VENV)/.installed-dev
	PATH="$(abspath $(BIN)):$$PATH" $(BIN)/python tools/generate_parser.py
	PATH="$(abspath $(BIN)):$$PATH" $(BIN)/python tools/generate_relaxng_parser.py

# Tests the extension's own logic, and packs editors/vscode/xqcheck.vsix. Needs Node.js 18 or later.
vscode: editors/vscode/node_modules/.installed
	cd editors/vscode && npm run --silent build && npm test --silent && npm run --silent package

# Uses the extension in a real VS Code. Needs Chromium, a C++ compiler, and Node.js 20 with its headers.
vscode-session: vscode build/code-server/.installed $(VENV)/.installed
	node editors/vscode/e2e/session.js build/code-server $(BIN)/xqcheck

editors/vscode/node_modules/.installed: editors/vscode/package-lock.json
	cd editors/vscode && npm ci
	@touch $@

build/code-server/.installed: editors/vscode/e2e/install.sh
	$< $(@D)
	@touch $@

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	@touch $@

$(VENV)/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[dev]"
	@touch $@ $(VENV)/.installed
