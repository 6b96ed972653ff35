STATICCHECK = go run honnef.co/go/tools/cmd/staticcheck@v0.8.2
FUZZTIME ?= 20s

.PHONY: build mpi test-mpi race test lint lint-mpi lint-examples test-examples bench dist deep fuzz

build:
	CGO_ENABLED=0 go build -o bin/ ./cmd/lockstep

# The same command, with --on mpi. It needs Open MPI, pkg-config and a C compiler.
mpi:
	go build -tags mpi -o bin/ ./cmd/lockstep

# Lockstep beside igraph and Boost. BENCH=-large=false leaves out the largest graph.
bench: build
	go run ./bench $(BENCH)

test-mpi:
	go test -tags mpi -run MPI ./machine/cgm/mpi ./cmd/lockstep

race:
	go test -race -run 'Test[^CL]|TestCo' ./machine/cgm ./parallel/collective ./parallel/coarse ./internal/ranks

test:
	go test ./...

lint:
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	go build ./...
	go vet ./...
	$(STATICCHECK) ./...

lint-examples:
	flake8 --max-line-length 120 examples bench
	mypy --strict --ignore-missing-imports --cache-dir /dev/null examples/python bench
	cppcheck --quiet --error-exitcode=1 --enable=warning,performance,portability examples bench
	g++ -fsyntax-only -Wall -Wextra -Werror examples/cpp/*.cpp bench/rivals/*.cpp

# The adapters need NetworkX, igraph and Boost.
test-examples:
	go test -tags adapters -run Adapters ./cmd/lockstep

lint-mpi:
	go vet -tags mpi,adapters ./...
	$(STATICCHECK) -tags mpi,adapters ./...

# The larger exhaustive sets and many more random cases, then every fuzz target.
deep:
	LOCKSTEP_DEEP=1 go test -timeout 4h ./...
	$(MAKE) fuzz

fuzz:
	@for target in $$(go test ./fuzz -list '^Fuzz' | grep '^Fuzz'); do \
		echo "$$target"; go test ./fuzz -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 200x || exit 1; \
	done
