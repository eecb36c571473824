package analysis

import (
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
