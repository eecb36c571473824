package document

import (
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/lang"
	"github.com/boolsp/boolsp/analysis/internal/logic"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

type failingReparser struct{}

func (failingReparser) ParsesAs([]text.Edit, *logic.Node) bool { panic("on purpose") }

func TestAPanicCostsOneCondition(t *testing.T) {
	v := Version{
		Workspace: &Workspace{},
		Language:  lang.ByID("bool"),
		Text:      "f = a + ab\ng = c + cd\n",
		Options:   config.Options{Settings: config.None},
	}
	d, err := v.Open(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	d.ConditionAt(t.Context(), text.At(0)).Reparser = failingReparser{}
	got, err := d.Diagnostics(t.Context(), d.Whole())
	if err != nil || len(got) != 2 {
		t.Fatalf("got %+v, %v", got, err)
	}
	if !strings.HasSuffix(got[0].Message, "a bug: on purpose") || got[1].Rule != finding.RedundantTerm {
		t.Errorf("got %+v", got)
	}
}
