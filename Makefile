PYTHON ?= python3
BIN := .venv/bin

.PHONY: all site test proof benchmark lock clean system

all: .venv/installed
	$(BIN)/wptreport build

site: .venv/installed
	$(BIN)/wptreport site

test: .venv/installed
	@sh scripts/system-packages.sh $(PYTHON) test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadgroup

# Every study in every format and both languages. `make test` takes a sample of these.
proof: .venv/installed
	WPTREPORT_PROOF=1 $(BIN)/pytest --numprocesses auto tests/render/test_formats.py

benchmark: .venv/installed
	$(BIN)/python -m pip install --quiet --requirement benchmarks/requirements.txt
	$(BIN)/python benchmarks/run.py

# Needs uv. Keeps the versions that are locked already; pass UPGRADE=--upgrade to move them.
lock:
	uv pip compile pyproject.toml --group dev --universal --python-version 3.11 \
		--no-header --no-annotate --quiet $(UPGRADE) --output-file requirements.lock

clean:
	rm -rf build .venv

system:
	@sh scripts/system-packages.sh $(PYTHON)

.venv/installed: requirements.lock pyproject.toml | system
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --no-deps --requirement requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@
