package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"boolsp": main, "espresso": main, "measured": measured})
}

// measured is boolsp, and then prints the status that Linux keeps of it. The memory that a parent is told of would
// include the parent's own.
func measured() {
	run()
	status, _ := os.ReadFile("/proc/self/status")
	_, _ = os.Stdout.Write(status)
}

// TestScripts runs the command as the files in testdata say. They find the docs' samples in $EXAMPLES.
func TestScripts(t *testing.T) {
	examples, err := filepath.Abs("../../docs/examples")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:           "testdata",
		UpdateScripts: os.Getenv("UPDATE") != "",
		Setup: func(env *testscript.Env) error {
			env.Setenv("EXAMPLES", examples)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
	})
}

// exits runs boolsp with the arguments after the first, which is the exit code that it must have.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	got := "exit status 0"
	if err := ts.Exec("boolsp", args[1:]...); err != nil {
		got = err.Error()
	}
	if got != "exit status "+args[0] {
		ts.Fatalf("%s, want %s", got, args[0])
	}
}
