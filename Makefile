STATICCHECK = go run honnef.co/go/tools/cmd/staticcheck@v0.8.2
FUZZTIME ?= 10s
export LOCKSTEP_PYTHON ?= python3

.PHONY: cover build mpi test-mpi race test lint lint-mpi lint-model lint-examples lint-python test-writers test-outside test-own-problem test-own-algorithm lint-js bench dist deep deep-tests deep-zoo deep-mutants fuzz

build:
	CGO_ENABLED=0 go build -o bin/ ./cmd/lockstep

# The same command, with --on mpi. It needs Open MPI, pkg-config and a C compiler.
mpi:
	go build -tags mpi -o bin/ ./cmd/lockstep

# The tables of docs/performance.md. BENCH="-only peers,checks" chooses among them.
bench: build
	go run ./bench $(BENCH)

# Static binaries, with checksums.
dist:
	rm -rf dist
	for target in linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64; do \
		os=$${target%/*}; arch=$${target#*/}; suffix=; [ $$os != windows ] || suffix=.exe; \
		CGO_ENABLED=0 GOOS=$$os GOARCH=$$arch go build -trimpath -ldflags=-s -o dist/lockstep-$$os-$$arch$$suffix ./cmd/lockstep || exit 1; \
	done
	cd dist && shasum -a 256 lockstep-* > SHA256SUMS

test-mpi:
	go test -tags mpi -run MPI ./machine/cgm/mpi ./internal/ranks ./cmd/lockstep

race:
	go test -race -run 'Test[^CL]|TestCo' ./machine/cgm ./parallel/collective ./parallel/coarse ./internal/ranks

test:
	go test ./...

# A module of its own, which ./... leaves out. -mod=mod lets it follow this module's requirements.
test-own-problem:
	cd examples/own-problem && go vet -mod=mod ./... && go test -mod=mod ./...

cover: build
	go test -coverpkg=./... -coverprofile=bin/cover.out ./...
	go tool cover -func=bin/cover.out | tail -1

lint:
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	go build ./...
	go vet ./...
	$(STATICCHECK) ./...

lint-model:
	go build -o bin/ ./cmd/lockstep-vet
	go vet -vettool=$(CURDIR)/bin/lockstep-vet ./parallel/...

lint-examples:
	shellcheck --shell bash cmd/lockstep/completion/lockstep.bash
	zsh -n cmd/lockstep/completion/lockstep.zsh
	fish --no-execute cmd/lockstep/completion/lockstep.fish
	flake8 --max-line-length 120 examples bench cmd/lockstep/testdata/zoo
	mypy --strict --ignore-missing-imports --cache-dir /dev/null examples/python
	mypy --strict --ignore-missing-imports --cache-dir /dev/null bench cmd/lockstep/testdata/zoo
	cppcheck --quiet --error-exitcode=1 --enable=warning,performance,portability examples bench cmd/lockstep/testdata/zoo
	g++ -fsyntax-only -Wall -Wextra -Werror examples/cpp/*.cpp bench/rivals/*.cpp cmd/lockstep/testdata/zoo/*.cpp

lint-python:
	$(LOCKSTEP_PYTHON) -m ruff check --no-cache --line-length 120 --select E,F,W,I,B,UP format/testdata/writers
	$(LOCKSTEP_PYTHON) -m mypy --strict --ignore-missing-imports --cache-dir /dev/null format/testdata/writers

# The trace's script. LOCKSTEP_JS is a conda environment that has Biome and TypeScript.
lint-js:
	$(LOCKSTEP_JS)/bin/biome check --error-on-warnings --indent-style=space --line-width=120 internal/trace/page.js
	$(LOCKSTEP_JS)/bin/node $(LOCKSTEP_JS)/lib/node_modules/typescript/bin/tsc \
		--noEmit --strict --checkJs --target es2023 --moduleDetection force internal/trace/page.js

# A user's module, which the other targets do not reach.
test-own-algorithm:
	cd examples/own-algorithm && go test . && go vet . && $(STATICCHECK) . && \
		go vet -vettool=$$(go tool -n lockstep-vet) .

# Reads what other libraries write. LOCKSTEP_PYTHON needs NetworkX, igraph, SciPy, pandas and pydot.
test-writers:
	go test -tags outside -count 1 -v -run Writers ./format

# These need NetworkX, igraph, Boost, Chromium, Graphviz and git.
test-outside:
	go test -tags outside -run 'Adapters|Install|Browser|Graphviz' ./cmd/lockstep

lint-mpi:
	go vet -tags mpi,outside ./...
	$(STATICCHECK) -tags mpi,outside ./...

# The longer searches. The zoo and the mutants have budgets of time, so each runs alone, even with -j.
deep: deep-tests fuzz
	$(MAKE) deep-zoo
	$(MAKE) deep-mutants

# The larger exhaustive sets, many more random cases, and the sweep of "lockstep bounds --deep".
deep-tests:
	LOCKSTEP_DEEP=1 go test -timeout 8h ./...

deep-zoo:
	LOCKSTEP_DEEP=1 go test -tags outside -timeout 2h -run ZooOfPrograms ./cmd/lockstep

deep-mutants:
	go run ./bench/mutants

# A target named FuzzWrong… is wrong on purpose.
# Before Go 1.27, a target whose time is up now and then fails with nothing found: go.dev/issue/75804.
fuzz:
	@for package in $$(grep -rl --include='*_test.go' '^func Fuzz' . | grep -v '^./examples/own' | sed 's|/[^/]*$$||' | sort -u); do \
		for target in $$(go test $$package -list '^Fuzz' | grep '^Fuzz' | grep -v '^FuzzWrong'); do \
			echo "$$target"; \
			log=$$(go test $$package -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 200x 2>&1) || \
				echo "$$log" | grep -qx '    context deadline exceeded' || { echo "$$log"; exit 1; }; \
		done; \
	done
