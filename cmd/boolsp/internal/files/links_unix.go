//go:build unix

package files

import (
	"os"
	"syscall"
)

// hardLinks returns the number of names that an open file has.
func hardLinks(file *os.File) (int, error) {
	info, err := file.Stat()
	if err != nil {
		return 0, err
	}
	return int(info.Sys().(*syscall.Stat_t).Nlink), nil
}
