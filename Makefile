TOOLS := $(CURDIR)/.tools
LINT_VERSION := v2.15.0
LINT := $(TOOLS)/golangci-lint-$(LINT_VERSION)/golangci-lint
EXTENSION := editors/vscode
APIDIFF := golang.org/x/exp/cmd/apidiff@v0.0.0-20261121134650-e1094eeca1b5
# The last release. A program that is written against its exported API has to go on compiling.
RELEASED := 240cac9

# $(call find,NAME) prints the path of a tool, after installing it if need be.
find = "$(CURDIR)/editors/find-tool" $(1) "$(TOOLS)"
WITH_NODE = node=$$($(call find,node)) && export PATH="$${node%/*}:$$PATH"
IN_EXTENSION = $(WITH_NODE) && cd $(EXTENSION)

# The platform as VS Code names it. GOOS and GOARCH choose another.
PLATFORM = $(patsubst windows,win32,$(shell go env GOOS))-$(patsubst amd64,x64,$(patsubst arm,armhf,$(shell go env GOARCH)))
VSIX = $(CURDIR)/bin/boolsp-$(PLATFORM).vsix

.PHONY: build demo vsix dist test test-dist test-go test-race test-vscode screenshot fuzz lint api bench bench-server bench-pla bench-check need-go

build: need-go
	go build -o bin/boolsp ./cmd/boolsp

# Exit code 1 only says that there are findings.
demo: build
	bin/boolsp check docs/examples || test $$? = 1
	bin/boolsp min docs/examples/adder.bool

$(EXTENSION)/node_modules/.package-lock.json: $(EXTENSION)/package-lock.json
	$(IN_EXTENSION) && npm ci --ignore-scripts --no-audit --no-fund

vsix: need-go $(EXTENSION)/node_modules/.package-lock.json
	$(WITH_NODE) && TARGET_GOOS=$$(go env GOOS) TARGET_GOARCH=$$(go env GOARCH) GOOS= GOARCH= \
		go run ./cmd/internal/dist -vsix "$(VSIX)"

# make dist [PLATFORMS="linux-x64 win32-x64"]
dist: need-go $(EXTENSION)/node_modules/.package-lock.json
	zig=$$($(call find,zig)) && $(WITH_NODE) && go run ./cmd/internal/dist -zig "$$zig" $(PLATFORMS)

# It runs each archive that this machine can: its own, and others under qemu-user or Wine if those are installed.
test-dist: dist
	go test -count=1 -v ./cmd/internal/dist -packages "$(CURDIR)/dist"

test: test-go test-race test-vscode

# The Neovim test builds the server itself, which the test cache cannot see; hence -count=1.
test-go: need-go $(EXTENSION)/node_modules/.package-lock.json
	export BOOLSP_TEST_TSC="$(CURDIR)/$(EXTENSION)/node_modules/typescript/bin/tsc" && \
	for tool in nvim emacs actionlint cc c++ java dotnet rustc node python3 php iverilog yosys pdflatex; do \
		path=$$($(call find,$$tool)) && export "BOOLSP_TEST_$$(echo $$tool | tr a-z+ A-ZX)=$$path" || exit; \
	done && go test -count=1 -timeout $(or $(TIMEOUT),20m) ./...

# The grammars are compiled once more for this, which without optimization takes half the time.
test-race: need-go
	CGO_CFLAGS=-O0 go test -race -count=1 ./server

fuzz: need-go
	for package in $$(go list ./...); do \
		for target in $$(go test -list '^Fuzz' $$package | grep '^Fuzz'); do \
			go test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(or $(FUZZTIME),10m) -fuzzminimizetime 1x $$package || exit; \
		done; \
	done

test-vscode: vsix
	server=$$($(call find,code-server)) && browser=$$($(call find,chromium)) && $(IN_EXTENSION) && \
		BOOLSP_TEST_VSIX="$(VSIX)" BOOLSP_TEST_CODE_SERVER="$$server" BOOLSP_TEST_CHROMIUM="$$browser" npm test

screenshot: test-vscode
	cp bin/screenshots/panel-light.png docs/vscode.png
	cp bin/screenshots/quick-fix.png docs/quick-fix.png

lint: need-go $(EXTENSION)/node_modules/.package-lock.json
	test -x "$(LINT)" || GOBIN="$$(dirname "$(LINT)")" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
	"$(LINT)" run ./...
	actionlint=$$($(call find,actionlint)) && "$$actionlint" .github/workflows/*.yml
	$(IN_EXTENSION) && npm run lint && npm run typecheck

# apidiff exits with 0 whatever it finds, so its output decides.
api: need-go
	@git cat-file -e '$(RELEASED)^{commit}' || { echo "this needs the history back to $(RELEASED): git fetch --unshallow" >&2; exit 1; }
	work=$$(mktemp -d) && trap 'rm -rf "$$work"' EXIT && module=$$(go list -m) && \
		GOBIN="$$work" go install $(APIDIFF) && \
		git archive --prefix=released/ -o "$$work/released.tar" $(RELEASED) && tar -xf "$$work/released.tar" -C "$$work" && \
		(cd "$$work/released" && ../apidiff -m -w ../old.api $$module) && \
		"$$work/apidiff" -m -w "$$work/new.api" $$module && \
		"$$work/apidiff" -m -incompatible "$$work/old.api" "$$work/new.api" >"$$work/broken" && \
		cat "$$work/broken" && test ! -s "$$work/broken"

bench: need-go
	go test -run '^$$' -bench . -timeout 0 ./engine/... ./analysis/... ./cmd/...

bench-server: need-go
	go test -run '^$$' -bench 'Edit|Hover' -benchtime 300x -timeout 0 ./server
	go test -run '^$$' -bench Start -benchtime 10x ./server
	go test -run '^$$' -bench 'Crowded|HardTable' -benchtime 100x -timeout 0 ./server
	go test -run '^$$' -bench Memory -benchtime 1x -timeout 0 ./server

# make bench-pla PLA=folder [PEER=path/to/espresso]
bench-pla: need-go
	@test -n "$(PLA)" || { echo "usage: make bench-pla PLA=folder [PEER=path/to/espresso]" >&2; exit 2; }
	go test -run '^$$' -bench PLA -benchtime 1x -timeout 0 ./cmd/boolsp -pla "$(abspath $(PLA))" -peer "$(abspath $(PEER))"

# make bench-check SOURCE=folder
bench-check: need-go
	@test -n "$(SOURCE)" || { echo "usage: make bench-check SOURCE=folder" >&2; exit 2; }
	go test -run '^$$' -bench Check -benchtime 1x -count 3 -cpu 1 -timeout 0 ./cmd/boolsp -code "$(abspath $(SOURCE))"

need-go:
	@command -v go >/dev/null || { echo "boolsp needs Go 1.26 or later on PATH: https://go.dev/dl/" >&2; exit 1; }
	@test "$$CGO_ENABLED" = 0 || command -v "$$(go env CC)" >/dev/null || $(call find,cc) >/dev/null
