PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test sweep mutate lint docs comparison benchmark

demo: .venv/installed
	$(BIN)/calcdoc build inputs/concrete/hollow-core-slab.yaml --output notes

test: .venv/installed-test
	$(BIN)/python -m pytest -n auto

sweep: .venv/installed-test
	$(BIN)/python -m pytest -n auto -m sweep

mutate: .venv/installed-test
	$(BIN)/python -m tests.mutation.run

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/installed-docs
	$(BIN)/sphinx-build --quiet --fail-on-warning --fresh-env docs docs/_build

comparison: .venv/installed
	PYTHONPATH=docs $(BIN)/python -m generators.comparison

benchmark: .venv/installed-benchmark
	$(BIN)/python benchmarks/speed.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@
