package analysis

import (
	"path/filepath"
	"time"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/lang/csvtable"
	"github.com/boolsp/boolsp/engine"
)

// Options are a user's choices. The zero value has the defaults.
type Options struct {
	Cost engine.Cost
	// Method is the minimizer behind summaries, rewrites and derivations. Findings do not depend on it.
	Method engine.Method
	// MethodCost lets that method minimize by the cost that it was made for, whatever Cost is.
	MethodCost bool
	// Hazards turns on the rule `hazard`, and keeps the other rules from taking out what prevents one.
	Hazards bool
	Columns *Columns // of a CSV file, or nil
	// Config gives all that has no field above, such as the severities of rules. [Config.Options] fills in both.
	Config Config
}

// Columns say what a CSV file leaves unsaid: the names of its Inputs and Outputs, and Else, the value where no row
// gives one.
type Columns = csvtable.Columns

func (o Options) resolve() config.Options {
	return config.Options{
		Cost: o.Cost, Method: o.Method, MethodCost: o.MethodCost, Hazards: o.Hazards, Settings: o.Config.settings(),
	}
}

// ConfigFile is the name of a file of settings, which holds for its folder and those below.
const ConfigFile = config.FileName

// ConfigTemplate is the text for a new ConfigFile, which sets nothing.
func ConfigTemplate() string { return config.Template }

// WithRuleOff returns the text of a ConfigFile with one rule turned off, and all else as it was.
func WithRuleOff(source, rule string) (string, error) { return config.WithRuleOff(source, rule) }

// A Config is the settings of a ConfigFile or of an editor. The zero value sets nothing. Two that are found for the
// same file are equal as long as that stays the same.
type Config struct{ file, editor *config.Settings }

// A ConfigError is a mistake in a ConfigFile, with its Path, Line and Column.
type ConfigError = config.Error

// FindConfig reads the nearest ConfigFile in or above a folder, if there is one. If that file or one further up has a
// mistake, it returns a [*ConfigError], and the settings as they were when the workspace last read them without one.
func (w *Workspace) FindConfig(folder string) (Config, error) {
	found, err := w.configs.Find(folder)
	return Config{file: found}, err
}

// UseConfig makes [Workspace.FindConfig] give the settings of one file for every folder, and returns its mistake. The
// patterns of a file that is not named as a ConfigFile start from the working folder. Call it before any other method.
func (w *Workspace) UseConfig(path string) error { return w.configs.Use(path) }

// For returns the settings for one file, given its absolute path: those of its folder with the overrides that match it.
func (c Config) For(path string) Config {
	if c.file != nil {
		c.file = c.file.For(path)
	}
	return c
}

// EditorConfig reads an editor's settings from a JSON object, which may have them under "boolsp". Patterns start from
// a folder. It returns the zero value if the object has neither that section nor any setting.
func EditorConfig(object []byte, folder string) (Config, error) {
	folder, _ = filepath.Abs(folder)
	read, err := config.FromEditor(object, "boolsp", folder)
	return Config{editor: read}, err
}

// Under returns the settings of a file, overridden by those of an editor.
func (c Config) Under(editor Config) Config { return Config{c.file, editor.editor} }

func (c Config) settings() *config.Settings {
	file := c.file
	if file == nil {
		file = config.None
	}
	if c.editor == nil {
		return file
	}
	return c.editor.Over(file)
}

// Path returns that of the file, or "".
func (c Config) Path() string { return c.settings().Path }

// Excludes reports whether a file or a folder, given by its absolute path, is not to be checked.
func (c Config) Excludes(path string) bool { return c.settings().Excludes(path) }

// Timeout returns the time that minimizing may take, 0 being no limit, if that is set.
func (c Config) Timeout() (timeout time.Duration, set bool) {
	if timeout := c.settings().Timeout; timeout != nil {
		return *timeout, true
	}
	return 0, false
}

// ShowsChanges reports whether an editor is to show what an unsaved edit has done to a condition.
func (c Config) ShowsChanges() bool { return c.settings().Changes == nil || *c.settings().Changes }

// Options returns the choices that the settings make.
func (c Config) Options() Options {
	s := c.settings()
	o := Options{Config: c, Method: s.Method, MethodCost: s.Cost == nil, Hazards: s.Hazards != nil && *s.Hazards}
	if s.Cost != nil {
		o.Cost = *s.Cost
	}
	return o
}
