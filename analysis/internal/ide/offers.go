package ide

import (
	"context"
	"errors"

	"github.com/boolsp/boolsp/analysis/internal/finding"
	"github.com/boolsp/boolsp/analysis/internal/logic"
)

// An Offer is some rewrites that are worked out on request.
type Offer struct {
	// Title is set if the work may take long. It says what the first fix would do, and promises no proof.
	Title string
	// Fixes returns the rewrites, the best first. If there are none, the error may say why.
	Fixes func(context.Context) ([]finding.Fix, error)
}

// maxQuickInputs is the most inputs of a function that is minimized in a moment, whatever it is.
const maxQuickInputs = 6

// titleIfSlow returns the title of an offer for a function. A condition in a program gets none, since only the work
// tells what a rewrite of it assumes.
func titleIfSlow(title string, c *logic.Condition) string {
	if c.InProgram() || len(c.Inputs) <= maxQuickInputs {
		return ""
	}
	return title
}

// Take works out some offers. A rewrite that is past a limit is simply left out.
func Take(ctx context.Context, offers []Offer) (all []finding.Fix, err error) {
	for _, offer := range offers {
		fixes, _ := offer.Fixes(ctx)
		all = append(all, fixes...)
	}
	return all, ctx.Err()
}

// only returns the one fix of an offer, or else why there is none.
func only(fix finding.Fix, err error) ([]finding.Fix, error) {
	switch {
	case err != nil:
		return nil, err
	case fix.Edits == nil:
		return nil, errors.New(fix.Title)
	}
	return []finding.Fix{fix}, nil
}
