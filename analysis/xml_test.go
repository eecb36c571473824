package analysis_test

import (
	"encoding/xml"
	"slices"
	"strings"
	"testing"
)

// An element is one of XML, with all the text inside it.
type element struct {
	name       string
	attributes map[string]string
	text       string
	children   []*element
}

func parseXML(t *testing.T, source string) *element {
	t.Helper()
	open := []*element{{}}
	for d := xml.NewDecoder(strings.NewReader(source)); d.InputOffset() < int64(len(source)); {
		switch token := must(d.Token()).(type) {
		case xml.StartElement:
			e, parent := &element{name: token.Name.Local, attributes: map[string]string{}}, open[len(open)-1]
			for _, a := range token.Attr {
				e.attributes[a.Name.Local] = a.Value
			}
			parent.children, open = append(parent.children, e), append(open, e)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			for _, e := range open {
				e.text += string(token)
			}
		}
	}
	if len(open) > 1 {
		t.Fatalf("<%s> is not closed", open[1].name)
	}
	return open[0]
}

// all returns the elements inside e that have one of the names, or any if none is given.
func (e *element) all(names ...string) (found []*element) {
	for _, child := range e.children {
		if len(names) == 0 || slices.Contains(names, child.name) {
			found = append(found, child)
		}
		found = append(found, child.all(names...)...)
	}
	return found
}
