//go:build unix

package files

import (
	"os"
	"syscall"
)

// keepOwner gives a new file the owner and group of the old one, as far as this user may.
func keepOwner(draft *os.File, old os.FileInfo) {
	if stat, ok := old.Sys().(*syscall.Stat_t); ok && draft.Chown(int(stat.Uid), int(stat.Gid)) != nil {
		_ = draft.Chown(-1, int(stat.Gid))
	}
}
