version: "2"

linters:
  default: standard
  enable:
    - copyloopvar
    - errorlint
    - gocritic
    - lll
    - misspell
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usetesting
    - wastedassign
  settings:
    lll:
      line-length: 120
      tab-width: 4
  exclusions:
    rules:
      # A test may keep a long string on one line: one that opens the line, or has 80 characters or more.
      - linters: [lll]
        path: _test\.go$
        source: '^\s*\{?["`]|"([^"\\]|\\.){80,}"|`[^`]{80,}'

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
