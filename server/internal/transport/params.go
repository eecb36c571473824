package transport

import (
	"bytes"
	"slices"
	"strings"

	"github.com/go-json-experiment/json/jsontext"
	"go.lsp.dev/jsonrpc2"

	"github.com/boolsp/boolsp/server/internal/verbatim"
)

// protect returns a message whose params the protocol library cannot misread. It does two things:
//
//   - It wraps the URIs, as package verbatim explains.
//   - It drops the null members of a content change. A change without a range replaces the whole text, but the library
//     would take `"range": null` for the empty range at the start, and so insert the text there.
func protect(message jsonrpc2.Message) jsonrpc2.Message {
	switch m := message.(type) {
	case *jsonrpc2.Call:
		return jsonrpc2.NewCall(m.ID(), m.Method(), protectParams(m.Params()))
	case *jsonrpc2.Notification:
		return jsonrpc2.NewNotification(m.Method(), protectParams(m.Params()))
	}
	return message
}

func protectParams(params jsonrpc2.RawMessage) jsonrpc2.RawMessage {
	lenient := []jsontext.Options{jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true)}
	var protected bytes.Buffer
	c := copier{
		in:  jsontext.NewDecoder(bytes.NewBuffer(params), lenient...),
		out: jsontext.NewEncoder(&protected, lenient...),
	}
	if err := c.value(); err != nil {
		// The handler says what is wrong with them.
		return params
	}
	return bytes.TrimSpace(protected.Bytes())
}

// A copier copies JSON with the changes that protect makes.
type copier struct {
	in  *jsontext.Decoder
	out *jsontext.Encoder
}

func (c copier) value() error {
	switch c.in.PeekKind() {
	case '{':
		return c.container('}', c.member)
	case '[':
		return c.container(']', c.value)
	}
	value, err := c.in.ReadValue()
	if err != nil {
		return err
	}
	return c.out.WriteValue(value)
}

func (c copier) container(end jsontext.Kind, element func() error) error {
	if err := c.token(); err != nil {
		return err
	}
	for c.in.PeekKind() != end {
		if err := element(); err != nil {
			return err
		}
	}
	return c.token()
}

func (c copier) token() error {
	token, err := c.in.ReadToken()
	if err != nil {
		return err
	}
	return c.out.WriteToken(token)
}

func (c copier) member() error {
	token, err := c.in.ReadToken()
	if err != nil {
		return err
	}
	name := token.String()
	kind := c.in.PeekKind()
	if kind == 'n' && c.within("/contentChanges") {
		return c.in.SkipValue()
	}
	if err := c.out.WriteToken(jsontext.String(name)); err != nil {
		return err
	}
	if kind != '"' || !c.isURI(name) {
		return c.value()
	}
	original, err := c.in.ReadToken()
	if err != nil {
		return err
	}
	return c.out.WriteToken(jsontext.String(verbatim.Wrap(original.String())))
}

func (c copier) within(pointer string) bool {
	return strings.HasPrefix(string(c.in.StackPointer()), pointer+"/")
}

// isURI reports whether the member at hand is a URI that the library will decode. Of the arguments of a command, that
// is only the URI of its target. An edit among them goes back to the client as it is, and so does a
// code action, but for its data.
func (c copier) isURI(name string) bool {
	if name != "uri" && name != "rootUri" {
		return false
	}
	if slices.ContainsFunc([]string{"/edit", "/command", "/diagnostics"}, c.within) {
		return false
	}
	return !c.within("/arguments") || c.in.StackPointer() == "/arguments/0/uri"
}
