package config

import "github.com/boolsp/boolsp/engine"

// The work budgets for one question to the engine.
const (
	// RuleWork is for a question that a rule asks of every condition.
	RuleWork = 20_000_000
	// RequestWork is for one that a user has asked.
	RequestWork = 200_000_000
	// workPerMillisecond turns a timeout into a budget, so that the result does not depend on the machine.
	workPerMillisecond = 400_000
)

// Options are the choices that hold for a file, once the flags of a command have overridden its settings.
type Options struct {
	Cost   engine.Cost
	Method engine.Method
	// MethodCost lets the method minimize by the cost that it was made for, whatever Cost is.
	MethodCost bool
	Hazards    bool
	// Settings give all that has no field above. They are never nil.
	Settings *Settings
}

// Request returns the engine's options for a minimization that the user has asked for.
func (o Options) Request(form engine.Form, outputs int) engine.Options {
	request := engine.Options{Form: form, Cost: o.Cost, Method: o.Method, Budget: RequestWork}
	if timeout := o.Settings.Timeout; timeout != nil && *timeout > 0 {
		request.Budget = min(RequestWork, max(1, timeout.Milliseconds())*workPerMillisecond)
	}
	if outputs > 1 && !o.Method.Shares() {
		request.Method = engine.Auto
	}
	if o.MethodCost {
		request.Cost = request.Method.Cost()
	}
	return request
}
