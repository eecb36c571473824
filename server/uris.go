package server

import (
	"net/url"
	"strings"
	"unicode/utf8"

	"go.lsp.dev/uri"

	"github.com/boolsp/boolsp/server/internal/verbatim"
)

// A URI in the params of a message may be wrapped, as package verbatim explains. The URI of a document never is: it
// has the client's own bytes, and is the only one that goes out.

// current returns the present version of the document at a URI from a message, or nil if that is not open.
func (s *server) current(received uri.URI) *document {
	u := verbatim.Unwrap(received)
	s.mu.Lock()
	defer s.mu.Unlock()
	if d := s.documents[u]; d != nil {
		return d
	}
	// A client may spell the URI of one file in several ways, as in file:///C:/a and file:///c%3A/a.
	path := pathOf(u)
	for _, d := range s.documents {
		if path != "" && d.path == path {
			return d
		}
	}
	return nil
}

// pathOf returns the path of the file that a URI from a message names, or "" if it names none.
func pathOf(received uri.URI) string {
	text := string(verbatim.Unwrap(received))
	if parsed, err := url.Parse(text); err == nil && parsed.Scheme == "file" {
		if !utf8.ValidString(parsed.Path) {
			// A name on Unix may have any bytes, but the library decodes only UTF-8.
			return parsed.Path
		}
		if strings.EqualFold(parsed.Host, "localhost") {
			parsed.Host = ""
		}
		text = parsed.String()
	}
	u := uri.URI(text)
	// Neovim calls a buffer without a name "file://".
	if !u.IsFile() || strings.Trim(u.Path(), "/") == "" {
		return ""
	}
	return u.FsPath()
}

// notebookOf returns the path of the notebook whose cell a document is, or "" if it is none.
func notebookOf(u uri.URI) string {
	parsed, err := url.Parse(string(u))
	if err != nil || parsed.Scheme != "vscode-notebook-cell" || !strings.HasPrefix(parsed.Path, "/") {
		return ""
	}
	return pathOf(uri.URI((&url.URL{Scheme: "file", Path: parsed.Path}).String()))
}
