// Package verbatim carries a client's URIs through the protocol library unchanged.
//
// The library rewrites each URI that it decodes into the spelling of VS Code, and fails on some. But Neovim finds a
// buffer by the very bytes of its URI, so an edit for `fugitive:///a/.git//0/x%2By.go` does not reach the buffer
// `fugitive:///a/.git//0/x+y.go`. Each URI that would not survive is therefore wrapped, before the library sees it, in
// one that does.
package verbatim

import (
	"encoding/hex"
	"strings"

	"go.lsp.dev/uri"
)

const prefix = "boolsp-verbatim:"

// Wrap returns a URI that the library leaves as it is. That is the given one, if possible.
func Wrap(original string) string {
	canonical, err := uri.Parse(original)
	if err == nil && string(canonical) == original && !strings.HasPrefix(original, prefix) {
		return original
	}
	return prefix + hex.EncodeToString([]byte(original))
}

// Unwrap returns a URI as the client has sent it.
func Unwrap(u uri.URI) uri.URI {
	encoded, wrapped := strings.CutPrefix(string(u), prefix)
	if !wrapped {
		return u
	}
	original, err := hex.DecodeString(encoded)
	if err != nil {
		return u
	}
	return uri.URI(original)
}
