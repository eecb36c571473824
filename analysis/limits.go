package analysis

import "fmt"

const (
	// MaxFileSize is the length of the longest text that is analyzed, other than a PLA or a CSV file.
	MaxFileSize = 16 << 20
	// MaxPLASize is the length of the longest PLA or CSV file that is read.
	MaxPLASize = 256 << 20
)

// These report a text that is longer.
var (
	ErrTooLarge    = fmt.Errorf("the file is larger than %d MiB, the limit", MaxFileSize>>20)
	ErrPLATooLarge = fmt.Errorf("the PLA is larger than %d MiB, the limit", MaxPLASize>>20)
	ErrCSVTooLarge = fmt.Errorf("the CSV file is larger than %d MiB, the limit", MaxPLASize>>20)
)

// Admit returns the error for a text of the language that has too many bytes, or nil.
func (l Language) Admit(size int) error {
	switch {
	case l == PLA && size > MaxPLASize:
		return ErrPLATooLarge
	case l == CSV && size > MaxPLASize:
		return ErrCSVTooLarge
	case !l.isTable() && size > MaxFileSize:
		return ErrTooLarge
	}
	return nil
}

func (l Language) isTable() bool { return l == PLA || l == CSV }
