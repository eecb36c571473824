package analysis

import (
	"path/filepath"
	"slices"
	"time"

	"github.com/boolsp/boolsp/analysis/internal/config"
	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/engine"
)

// ConfigFile is the name of a file of settings, which holds for its folder and those below.
const ConfigFile = config.FileName

// A Config is the settings of a ConfigFile or of an editor. The zero value sets nothing. Two that are found for the same file
// are equal as long as that stays the same.
type Config struct{ file, editor *config.Settings }

// FindConfig reads the nearest ConfigFile in or above a folder, if there is one. An error starts with its place.
func (w *Workspace) FindConfig(folder string) (Config, error) {
	found, err := w.configs.Find(folder)
	return Config{file: found}, err
}

// EditorConfig reads an editor's settings from a JSON object, which may have them under "boolsp". Patterns start from a folder.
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

// Options returns the choices that the settings make.
func (c Config) Options() Options {
	s := c.settings()
	o := Options{Config: c, Method: s.Method, MethodCost: s.Cost == nil, Hazards: s.Hazards != nil && *s.Hazards}
	if s.Cost != nil {
		o.Cost = *s.Cost
	}
	return o
}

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

// The work budgets for one question to the engine: of a rule, and of something that a user has asked for.
const (
	ruleWork    = 20_000_000
	requestWork = 200_000_000
	// workPerMillisecond turns a timeout into a budget, so that the result does not depend on the machine.
	workPerMillisecond = 400_000
)

// request returns the options of a minimization that the user has asked for.
func (o Options) request(form engine.Form, outputs int) engine.Options {
	request := engine.Options{Form: form, Cost: o.Cost, Method: o.Method, Budget: requestWork}
	if timeout, _ := o.Config.Timeout(); timeout > 0 {
		request.Budget = min(requestWork, max(1, timeout.Milliseconds())*workPerMillisecond)
	}
	if outputs > 1 && !o.Method.Shares() {
		request.Method = engine.Auto
	}
	if o.MethodCost {
		request.Cost = request.Method.Cost()
	}
	return request
}

// A Rule is a kind of finding, with its explanation.
type Rule = finding.Rule

// Rules returns all rules.
func Rules() []Rule { return slices.Clone(finding.Rules) }

// RuleNamed returns a rule, or an error that names the nearest one.
func RuleNamed(name string) (Rule, error) { return finding.RuleNamed(name) }
