// Package csvtable declares the options of lang/csvtable, which package analysis publishes.
//
// They stand apart from their front end because analysis was released with an alias for them. The path of the package
// that declares a type is a part of its identity, so a move would change the API.
package csvtable

// Columns say what a CSV file leaves unsaid. A name such as a..g stands for a run of columns.
type Columns struct {
	// Outputs are by default the columns after an empty or | column, or else the last.
	Outputs []string
	// Inputs are by default the columns before that, or else all others. A column that is neither is not read.
	Inputs []string
	// Else is the value where no row gives one: '0', '1' or '-'. By default it is 0, with a warning.
	Else byte
}
