package analysis

import "github.com/boolsp/boolsp/analysis/internal/lang/csvtable"

// Columns say what a CSV file leaves unsaid.
type Columns = csvtable.Columns

// IsCSV reports whether a text starts as a truth table in CSV does, with a header and a row.
func IsCSV(source string) bool { return csvtable.Recognize(source) }
