package server_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/uri"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/engine"
)

type menuEntry struct {
	ID      string
	Without []string
}

func idsOf(entries []menuEntry) (ids []string) {
	for _, e := range entries {
		ids = append(ids, e.ID)
	}
	return slices.Sorted(slices.Values(ids))
}

func (c *client) textOf(name, where, fields string) string {
	c.t.Helper()
	answer := c.command(name, where, fields)
	if answer.Error != nil {
		c.t.Fatalf("%s with %s gives %+v", name, fields, answer.Error)
	}
	return decode[struct{ Text string }](c.t, answer.Result).Text
}

func TestTheMenusOfferEveryMethodFormAndFormat(t *testing.T) {
	c, initialized := start(t, bare)
	menus := decode[struct {
		Capabilities struct {
			Experimental struct {
				Boolsp struct{ Methods, Forms, Formats []menuEntry }
			}
		}
	}](t, initialized).Capabilities.Experimental.Boolsp
	formats := slices.Sorted(slices.Values(append(analysis.ExportFormats(), "text", "json", "svg")))
	if !slices.Equal(idsOf(menus.Formats), formats) || len(menus.Forms) != len(analysis.Forms()) ||
		len(menus.Methods) != len(engine.Methods())+1 {
		t.Fatalf("the menus are %+v", menus)
	}
	c.open("bool", "carry = ab + ac + bc\nsum = a ^ b ^ c")
	for _, method := range menus.Methods {
		page := c.textOf("derive", onLine(0, 0, 0), `, "method": `+quoted(method.ID))
		if !strings.Contains(page, "Result") {
			t.Errorf("%s gives %s", method.ID, page)
		}
	}
	for _, format := range menus.Formats {
		for _, form := range menus.Forms {
			fields := `, "format": ` + quoted(format.ID) + `, "form": ` + quoted(form.ID)
			if slices.Contains(format.Without, form.ID) {
				c.expectError(c.command("export", onLine(0, 0, 0), fields), -32803)
				continue
			}
			text := c.textOf("export", onLine(0, 0, 0), fields)
			if !strings.Contains(text, "carry") || !strings.Contains(text, "sum") {
				t.Errorf("%s gives %s", fields, text)
			}
		}
	}
}

func TestExportTakesTheSelectionAndRefusesAFileWithAnError(t *testing.T) {
	c, _ := start(t, bare)
	c.open("bool", "f = a + ab\ng = (\n")
	if got := c.textOf("export", onLine(0, 0, 3), `, "format": "verilog"`); !strings.Contains(got, "assign f = a;") {
		t.Errorf("got %s", got)
	}
	c.expectError(c.command("export", onLine(0, 0, 0), `, "format": "verilog"`), -32803)
	c.expectError(c.command("export", onLine(0, 0, 3), `, "format": "cupl"`), -32803)
	c.expectError(c.command("export", onLine(0, 0, 3), `, "format": "c", "form": "best"`), -32602)

	elsewhere := `, "format": "python", "language": "go", "text": "package p\nfunc f(n int, ok bool) bool { return n > 0 && ok }"`
	if got := c.textOf("export", onLine(1, 44, 44), elsewhere); !strings.Contains(got, "n_0 and ok") {
		t.Errorf("got %s", got)
	}
}

func TestDeriveNamesTheFunctionAndSaysWhyAMethodRefuses(t *testing.T) {
	c, _ := start(t, bare)
	c.open("bool", wide)
	got := decode[analysis.Derivation](t, c.command("derive", onLine(0, 0, 0), `, "method": "vekm"`).Result)
	if got.Name != "f" || got.Text != "" || !strings.Contains(got.Problem, "more than 16 variables") {
		t.Errorf("got %+v", got)
	}
	c.change(2, onLine(0, 0, len(wide)), "mux = ab + a'c")
	got = decode[analysis.Derivation](t, c.command("derive", onLine(0, 0, 0), `, "method": "vekm"`).Result)
	if len(got.Figures) != 1 || !strings.Contains(got.Text, got.Figures[0].Block) {
		t.Errorf("got %+v", got)
	}
	if u, _ := c.derivation(c.explain("")); filepath.Base(u.FsPath()) != "mux.md" {
		t.Errorf("the file is %s", u)
	}
}

func TestConfigureLeavesABrokenFileAlone(t *testing.T) {
	c, _ := start(t, bare)
	configure := func(path, off string) message {
		return c.call("workspace/executeCommand",
			`{"command": "boolsp.configure", "arguments": [{"uri": %s, "off": %q}]}`, quoted(string(uri.File(path))), off)
	}
	dir := t.TempDir()
	settings := filepath.Join(dir, analysis.ConfigFile)
	c.expect(configure(filepath.Join(dir, "a.bool"), "").Result, `{"uri": %s}`, quoted(string(uri.File(settings))))
	// A file further down belongs to the settings that are there now.
	configure(filepath.Join(dir, "below", "b.bool"), "not-minimal")
	if got := string(must(os.ReadFile(settings))); got != analysis.ConfigTemplate()+"not-minimal = \"off\"\n" {
		t.Errorf("the file is %s", got)
	}
	if err := os.WriteFile(settings, []byte("[rules"), 0o600); err != nil {
		t.Fatal(err)
	}
	c.expectError(configure(filepath.Join(dir, "a.bool"), "limit"), -32803)
	if got := string(must(os.ReadFile(settings))); got != "[rules" {
		t.Errorf("the file is %s", got)
	}
}

func TestANotebookCellHasTheSettingsOfItsNotebook(t *testing.T) {
	dir := t.TempDir()
	settings := "[rules]\nredundant-term = 'error'"
	if err := os.WriteFile(filepath.Join(dir, analysis.ConfigFile), []byte(settings), 0o600); err != nil {
		t.Fatal(err)
	}
	c, _ := start(t, bare)
	notebook := uri.File(filepath.Join(dir, "a.ipynb"))
	cell := strings.Replace(string(notebook), "file://", "vscode-notebook-cell:", 1) + "#W0"
	c.notify("textDocument/didOpen", `{"textDocument": {"uri": %s, "languageId": "python", "version": 1, "text": %s}}`,
		quoted(cell), quoted("%matplotlib inline\nif a or a and b:\n    pass\nfiles = !ls\n%time y = a or b\n"))
	pushed := c.receive("textDocument/publishDiagnostics").Params
	got := decode[struct{ Diagnostics []struct{ Severity int } }](t, pushed)
	if len(got.Diagnostics) != 1 || got.Diagnostics[0].Severity != 1 {
		t.Errorf("got %+v", got)
	}
}
