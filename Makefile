# PG_CONFIG names the server to build for, and defaults to the pg_config on the path.
PG_CONFIG ?= pg_config
export PG_CONFIG

BENCH = cargo run --release --locked --package carbonyl4-bench --
PSQL = psql -X --quiet -v ON_ERROR_STOP=1

.PHONY: all install uninstall package demo demo-live demo-shards psql test test-change test-all test-install test-engines mutants lint bench bench-full fuzz clean
.NOTPARALLEL:

# These start sooner with a build that is less tuned, and the tests share it.
demo demo-live demo-shards psql: export CARBONYL4_PROFILE ?= quick

all:
	@scripts/deps
	@scripts/build

install:
	@scripts/install
	@echo 'Installed. In each database that is to use it, run: CREATE EXTENSION carbonyl4;'

uninstall:
	@scripts/install --remove

package: all
	@scripts/package

demo:
	@scripts/deps server
	@scripts/with-server $(PSQL) -f examples/flights/load.sql -f examples/flights/demo.sql

demo-live:
	@scripts/deps live
	@scripts/with-server examples/live/run $(ARGS)

demo-shards:
	@scripts/deps server
	@scripts/with-server sh -c 'examples/shards/setup && $(PSQL) -f examples/shards/demo.sql'

psql:
	@scripts/deps server
	@scripts/with-server sh -c '$(PSQL) -f examples/flights/load.sql && exec psql'

test:
	@scripts/deps test
	cargo test --locked --workspace --exclude carbonyl4 --exclude carbonyl4-bench --exclude carbonyl4-example
	scripts/test-server -m 'not slow and not released and not heavy'

# What a change must pass, beside lint.
test-change: test
	cargo test --locked --profile quick --package carbonyl4-bench --package carbonyl4-example
	scripts/test-server -m 'heavy and not released'
	scripts/test-versions 14 18

# What a release must pass.
test-all: test-change
	$(BENCH) required
	scripts/test-server -m released
	scripts/test-versions 16 17
	scripts/test-versions --rest 14 18

test-install:
	@scripts/deps test pgrx
	scripts/test-server -m slow

test-engines:
	@scripts/deps test
	scripts/test-engines

mutants:
	scripts/mutants

lint:
	@scripts/deps test
	scripts/lint

# For example: make bench ARGS='aggregates following'. The buffers are large enough to keep every table cached.
bench:
	@scripts/deps bench
	@SERVER_SETTINGS='fsync=on shared_buffers=4GB max_wal_size=8GB' scripts/with-server $(BENCH) $(ARGS)

bench-full:
	@$(MAKE) --no-print-directory bench ARGS='--full $(ARGS)'

fuzz:
	@scripts/deps fuzz
	scripts/fuzz

clean:
	cargo clean
	rm -rf dist
