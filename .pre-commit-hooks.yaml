- id: boolsp
  name: boolsp check
  description: Report redundant, constant and needlessly long conditions.
  entry: boolsp check --skip-generated
  language: golang
  files: &read \.(bool|pla|go|c|h|cpp|cc|cxx|hpp|hh|hxx|cs|java|js|mjs|cjs|jsx|ts|mts|cts|tsx|vue|svelte|py|pyi|pyw|php|phtml|rs|v|vh|sv|svh)$
  exclude: &skipped (^|/)(vendor|node_modules|testdata)/
  require_serial: true
- id: boolsp-fix
  name: boolsp fix
  description: Apply the safe fixes to conditions.
  entry: boolsp fix --skip-generated
  language: golang
  files: *read
  exclude: *skipped
  require_serial: true
- id: boolsp-fmt
  name: boolsp fmt
  description: Format .bool files.
  entry: boolsp fmt
  language: golang
  files: \.bool$
  exclude: *skipped
  require_serial: true
