//go:build !unix && !windows

package files

import "os"

// hardLinks returns 1, since these systems do not count the names of a file.
func hardLinks(*os.File) (int, error) { return 1, nil }
