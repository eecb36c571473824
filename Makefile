TOOLS := $(CURDIR)/.tools
LINT_VERSION := v2.15.0
LINT := $(TOOLS)/golangci-lint-$(LINT_VERSION)/golangci-lint

.PHONY: build demo test lint bench need-go

build: need-go
	go build -o bin/boolsp ./cmd/boolsp

# Exit code 1 only says that there are findings.
demo: build
	bin/boolsp check docs/examples || test $$? = 1
	bin/boolsp min docs/examples/adder.bool

# The Neovim test builds the server itself, which the test cache cannot see; hence -count=1.
test: need-go
	nvim=$$(editors/nvim/test/find-nvim "$(TOOLS)/nvim") && BOOLSP_TEST_NVIM="$$nvim" go test -count=1 ./...

lint: need-go
	test -x "$(LINT)" || GOBIN="$$(dirname "$(LINT)")" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
	"$(LINT)" run ./...

bench: need-go
	go test -run '^$$' -bench . ./...

need-go:
	@command -v go >/dev/null || { echo "boolsp needs Go 1.26 or later on PATH: https://go.dev/dl/" >&2; exit 1; }
