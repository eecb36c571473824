// Named constants may be equal, or change with the build.

package p

import "runtime"

type Kind int

const (
	Leaf Kind = iota
	Branch
	Twig = 1
)

const debug = false

const small, large = 3, 5

func use(...any) {}

func equalByValue(k Kind) {
	if k == Branch && k == Twig { // want hint redundant-literal "k == Twig" review
		use()
	}
}

func orderedByValue(x int) {
	if x > large && x > small { // want hint redundant-literal "x > small" review
		use()
	}
}

func flagInProduct(a bool) {
	if debug && a {
		use()
	}
}

func flagInSum(a bool) {
	if !debug || a {
		use()
	}
}

func oneSystem(a bool) {
	if runtime.GOOS == "linux" && a {
		use()
	}
}

func eitherSystem() {
	if runtime.GOOS == "linux" || runtime.GOOS == "darwin" {
		use()
	}
}

func oneSystemExcludesAnother() {
	// want warning redundant-literal `runtime.GOOS != "darwin"`
	if runtime.GOOS == "linux" && runtime.GOOS != "darwin" {
		use()
	}
}
