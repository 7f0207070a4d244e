PYTHON ?= python3
BIN := .venv/bin
# The page template is copied into the environment, so a change to it needs a new install.
INSTALLED := pyproject.toml $(wildcard template/*) $(addprefix tsunami_lib/page/assets/,page.css lost-link.js)
PYTEST := $(BIN)/python -m pytest -n 2 --dist worksteal
BIOME := npx --yes @biomejs/biome@2.6.11

.PHONY: run lab test test-hosts lint bench

run: .venv/.run
	$(BIN)/tsunami-kit $(ARGS)

lab: .venv/.run
	$(BIN)/tsunami-kit lab $(ARGS)

test: .venv/.dev
	$(PYTEST) -m "not hosts" $(ARGS)

# The slow runs: every lesson on every host, the hub, the servers and the wheel.
test-hosts: .venv/.dev
	$(PYTEST) -m hosts $(ARGS)

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	@command -v npx >/dev/null || { echo "Linting the JavaScript needs Node.js, with npx."; exit 1; }
	$(BIOME) lint --error-on-warnings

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
