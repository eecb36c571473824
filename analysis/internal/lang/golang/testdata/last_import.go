// Go refuses an import that is not used.

package p

import "strings"

func use(...any) {}

func onlyUseOfImport(a bool, w string) {
	if a || a && strings.Contains(w, "a") { // want warning redundant-term `a && strings.Contains(w, "a")` review
		use()
	}
}
