PYTHON ?= python3
BIN := .venv/bin
# The page template is copied into the environment, so a change to it needs a new install.
INSTALLED := pyproject.toml $(wildcard template/*) tsunami_lib/page/assets/page.css

.PHONY: run lab test lint bench

run: .venv/.run
	$(BIN)/tsunami-kit $(ARGS)

lab: .venv/.run
	$(BIN)/tsunami-kit lab $(ARGS)

test: .venv/.dev
	$(BIN)/python -m pytest -n 2 --dist worksteal $(ARGS)

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: .venv/.dev
	$(BIN)/python -m benchmarks $(ARGS)

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "tsunami-kit needs Python 3.11 or newer. Name one: make PYTHON=python3.12 run")'
	$(PYTHON) -m venv .venv || { rm -rf .venv; exit 1; }

.venv/.run: $(INSTALLED) | $(BIN)/python
	$(BIN)/python -m pip install --editable .
	touch $@

.venv/.dev: $(INSTALLED) | $(BIN)/python
	$(BIN)/python -m pip install --editable '.[dev]'
	touch $@ .venv/.run
