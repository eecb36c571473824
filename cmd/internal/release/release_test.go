package release

import (
	"encoding/json"
	"os"
	"testing"
)

func TestOf(t *testing.T) {
	for stamp, want := range map[string]string{
		"":                                   Number,
		"(devel)":                            Number,
		"v1.2.3":                             "1.2.3",
		"v0.0.0-20270102080117-1a2b3c4d5e6f": Number + "+1a2b3c4d5e6f",
		"v0.0.0-20270102080117-1a2b3c4d5e6f+dirty": Number + "+1a2b3c4d5e6f.dirty",
	} {
		if got := Of(stamp); got != want {
			t.Errorf("%q gives %q, want %q", stamp, got, want)
		}
	}
}

func TestTheExtensionHasTheSameNumber(t *testing.T) {
	var manifest struct{ Version string }
	written, err := os.ReadFile("../../../editors/vscode/package.json")
	if err == nil {
		err = json.Unmarshal(written, &manifest)
	}
	if err != nil || manifest.Version != Number {
		t.Errorf("it has %q, want %q: %v", manifest.Version, Number, err)
	}
}
