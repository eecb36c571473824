package component_test

import (
	"testing"

	"github.com/boolsp/boolsp/analysis/internal/lang/langtest"
)

func TestFixtures(t *testing.T) {
	langtest.Run(t)
}
