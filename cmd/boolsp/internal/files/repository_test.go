package files_test

import (
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/boolsp/boolsp/analysis"
	"github.com/boolsp/boolsp/cmd/boolsp/internal/files"
)

// TestMain keeps the git settings of whoever runs the tests away from git and from boolsp.
func TestMain(m *testing.M) {
	home := must(os.MkdirTemp("", "boolsp-home-"))
	defer func() { _ = os.RemoveAll(home) }()
	for _, variable := range os.Environ() {
		if name, _, _ := strings.Cut(variable, "="); strings.HasPrefix(name, "GIT_") || name == "XDG_CONFIG_HOME" {
			_ = os.Unsetenv(name)
		}
	}
	_ = os.Setenv("HOME", home)
	_ = os.Setenv("GIT_CONFIG_NOSYSTEM", "1")
	m.Run()
}

// shell runs a script in a folder, with this process's environment.
func shell(t testing.TB, dir, script string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "sh", "-ec", script)
	cmd.Dir = dir
	var complaints strings.Builder
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("$ %s\n%s%v", script, complaints.String(), err)
	}
	return string(out)
}

// newHome returns a home folder that has the repository "repo", and a file "hide" that ignores a.c.
func newHome(t *testing.T) string {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip(err)
	}
	home := must(filepath.EvalSymlinks(t.TempDir()))
	t.Setenv("HOME", home)
	shell(t, home, `mkdir -p .config/git; echo a.c > hide; printf '[core]\nexcludesFile = ~/hide\n' > hiding
		git init -q -b main repo; git -C repo -c user.name=a -c user.email=a commit -q --allow-empty -m first`)
	return home
}

// compareWithGit checks that boolsp finds in a folder the C files that git does not ignore, and returns those.
func compareWithGit(t *testing.T, dir string) []string {
	t.Helper()
	want := strings.Fields(shell(t, dir, "git ls-files --others --exclude-standard '*.c'"))
	search := files.Find(analysis.NewWorkspace(), []string{dir})
	var got []string
	for _, f := range search.Found {
		got = append(got, filepath.ToSlash(must(filepath.Rel(dir, f.Path))))
	}
	slices.Sort(got)
	if !slices.Equal(got, want) || search.Problems != nil {
		t.Errorf("in %s: got %q and %v, but git shows %q", dir, got, search.Problems, want)
	}
	return want
}

func TestRepositorySettingsAgreeWithGit(t *testing.T) {
	const worktree = "git -C repo worktree add -q ../tree; "
	includeIf := func(condition string) string {
		return `git config --global 'includeIf.` + condition + `.path' hiding`
	}
	for name, c := range map[string]struct {
		script string // sets things up, in the home folder
		tree   string // by default "repo"
		env    []string
		shown  bool // a.c is not ignored
	}{
		"default file":         {script: "cp hide .config/git/ignore"},
		"default file, linked": {script: "ln -s ../../hide .config/git/ignore"},
		"XDG_CONFIG_HOME":      {script: "mkdir -p x/git; cp hide x/git/ignore", env: []string{"XDG_CONFIG_HOME=~/x"}},
		"XDG config":           {script: "cp hiding .config/git/config"},
		"global config":        {script: "cp hiding .gitconfig"},
		"GIT_CONFIG_GLOBAL":    {env: []string{"GIT_CONFIG_GLOBAL=~/hiding"}},
		"no global config": {shown: true, script: "cp hiding .gitconfig",
			env: []string{"GIT_CONFIG_GLOBAL=/dev/null"}},
		"system config":    {env: []string{"GIT_CONFIG_NOSYSTEM=0", "GIT_CONFIG_SYSTEM=~/hiding"}},
		"no system config": {env: []string{"GIT_CONFIG_SYSTEM=~/hiding"}, shown: true},
		"relative file":    {script: "git -C repo config core.excludesFile ../hide"},
		"file switched off": {shown: true,
			script: "cp hide .config/git/ignore; git -C repo config core.excludesFile ''"},
		"info/exclude wins":     {script: "cp hiding .gitconfig; echo '!a.c' > repo/.git/info/exclude", shown: true},
		"info/exclude, linked":  {script: "ln -sf ../../../hide repo/.git/info/exclude"},
		"include":               {script: "git config --global include.path hiding"},
		"include by folder":     {script: includeIf("gitdir:~/repo/")},
		"include by name":       {script: includeIf("gitdir:repo/.git")},
		"include from here":     {script: includeIf("gitdir:./re*/")},
		"include in any case":   {script: includeIf("gitdir/i:REPO/")},
		"include for another":   {script: includeIf("gitdir:REPO/"), shown: true},
		"include by branch":     {script: includeIf("onbranch:ma*")},
		"include on no branch":  {script: includeIf("onbranch:main/"), shown: true},
		"case counts":           {script: "echo A.C > repo/.gitignore", shown: true},
		"case is ignored":       {script: "echo A.C > repo/.gitignore; git -C repo config core.ignoreCase yes"},
		"linked worktree":       {script: worktree + "cp hide repo/.git/info/exclude", tree: "tree"},
		"worktree, main config": {script: worktree + "cat hiding >> repo/.git/config", tree: "tree"},
		"worktree, own config": {tree: "tree", script: worktree + `git -C repo config extensions.worktreeConfig true
			git -C tree config --worktree core.excludesFile '~/hide'`},
		"git folder elsewhere": {tree: "sub", script: `git init -q --separate-git-dir modules sub
			echo 'gitdir: ../modules' > sub/.git; cp hide modules/info/exclude`},
		"environment": {env: []string{
			"GIT_CONFIG_COUNT=1", "GIT_CONFIG_KEY_0=core.excludesFile", "GIT_CONFIG_VALUE_0=~/hide",
		}},
	} {
		t.Run(name, func(t *testing.T) {
			home := newHome(t)
			shell(t, home, c.script)
			for _, variable := range c.env {
				name, value, _ := strings.Cut(variable, "=")
				t.Setenv(name, strings.Replace(value, "~", home, 1))
			}
			tree := filepath.Join(home, "repo")
			if c.tree != "" {
				tree = filepath.Join(home, c.tree)
			}
			shell(t, tree, "mkdir src; touch a.c b.c src/a.c src/b.c")
			for _, dir := range []string{tree, filepath.Join(tree, "src")} {
				if shown := compareWithGit(t, dir); slices.Contains(shown, "a.c") != c.shown {
					t.Errorf("the case is not what it is meant to be: git shows %q", shown)
				}
			}
		})
	}
}

func TestSpellingsOfGitConfigAgreeWithGit(t *testing.T) {
	home := newHome(t)
	shell(t, home, `touch repo/a.c repo/b.c; cp hide 'my #1; "list"'`)
	for _, config := range []string{
		"[CORE] EXCLUDESFILE=~/hide",
		"\uFEFF[core]\r\n\texcludesfile = ~/hide \t; a comment\r\n",
		"[user]\nname = J\xE9r\xF4me\n[core]\nexcludesfile = ~/hi\\\nde\n",
		"[core]\nexcludesfile = ~/my\" #1; \\\"list\\\"\" # a comment",
		"[core]\nexcludesfile = ~/hide\n[core \"x\\\"]\"]\nexcludesfile = no\n[core.y]\nexcludesfile = no",
		"[alias]\nx = \"!f() { a; \\\n [core] \\\n }; f\"\n# [a\n[core]\nbare-word\nexcludesfile = ~/hide",
	} {
		repository(home).write(t, ".gitconfig", config)
		if shown := compareWithGit(t, filepath.Join(home, "repo")); slices.Contains(shown, "a.c") {
			t.Errorf("under %q git shows a.c", config)
		}
	}
}

func TestIgnoringCaseAgreesWithGit(t *testing.T) {
	tree := filepath.Join(newHome(t), "repo")
	shell(t, tree, `git config core.ignoreCase true; git config core.quotePath false
		mkdir Src; touch a.c B.c Ab1.c É.c é2.c Src/a.c Src/B.c`)
	pieces := []string{
		"A.C", "b.c", "aB?.c", "[a-b].c", "[A-B]*", "[[:upper:]].c", "[[:lower:]].c",
		"é*", "src/", "/SRC/*",
	}
	random := rand.New(rand.NewPCG(3, 4))
	for range 40 {
		pick := func() string { return pieces[random.IntN(len(pieces))] }
		repository(tree).write(t, ".gitignore", pick()+"\n"+pick()+"\n!"+pick()+"\n")
		compareWithGit(t, tree)
	}
}

func TestMistakesInGitConfigAreNamed(t *testing.T) {
	home := newHome(t)
	for config, want := range map[string]string{
		"[core]\nexcludesfile = C:\\Users\n": ".gitconfig:2: git could not read this either: a backslash",
		"\n\n[core\n":                        ".gitconfig:3: ",
		"[core]\nx = \"a\n":                  ".gitconfig:2: ",
		"[include]\n" + strings.Repeat("path=.gitconfig\n", 9): ".gitconfig: includes are nested more than 10 deep",
	} {
		repository(home).write(t, ".gitconfig", config)
		problems := files.Find(analysis.NewWorkspace(), []string{filepath.Join(home, "repo")}).Problems
		if len(problems) != 1 || !strings.Contains(problems[0].Error(), want) {
			t.Errorf("%q: got %v, want %s", config, problems, want)
		}
	}
}

func FuzzGitConfig(f *testing.F) {
	r := newRepository(f)
	f.Add("[core] a\n[b \"c\\\"\"]\nd = \"e\\\n\" ; f\\")
	f.Add("[a \"\\")
	f.Add("[a]b=\\")
	f.Fuzz(func(t *testing.T, content string) {
		lower := strings.ToLower(content)
		if strings.Contains(lower, "include") || strings.Contains(lower, "excludes") {
			t.Skip("this would read files outside the test's folder")
		}
		r.write(t, ".git/config", content)
		if len(r.found("")) == 0 {
			t.Error("no file is found")
		}
	})
}
