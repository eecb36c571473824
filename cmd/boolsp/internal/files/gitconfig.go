package files

import (
	"errors"
	"fmt"
	"strings"
)

// A gitSetting is one variable of a git configuration file.
type gitSetting struct {
	// key is as `git config --list` writes it: in lower case, except for a subsection, as in
	// includeif.gitdir:~/A/.path.
	key   string
	value string
}

// parseGitConfig returns the variables of a file in their order. One without a value has the value "true".
//
// The library go-git/gcfg is no substitute: it refuses files that git reads, such as one with a name in Latin-1.
func parseGitConfig(path, content string) ([]gitSetting, error) {
	content = strings.ReplaceAll(strings.TrimPrefix(content, "\uFEFF"), "\r\n", "\n") + "\n"
	p := gitConfigParser{rest: content}
	settings, err := p.settings()
	if err != nil {
		line := 1 + strings.Count(content[:len(content)-len(p.rest)], "\n")
		return nil, fmt.Errorf("%s:%d: git could not read this either: %w", path, line, err)
	}
	return settings, nil
}

// A gitConfigParser reads the syntax that git-config(1) describes.
type gitConfigParser struct {
	rest string // ends in a newline, unless it is empty
}

const (
	gitBlanks   = " \t\r"
	gitKeyChars = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-"
)

func (p *gitConfigParser) settings() (all []gitSetting, err error) {
	section := ""
	for p.span(gitBlanks + "\n"); p.rest != ""; p.span(gitBlanks + "\n") {
		switch {
		case p.accept("#") || p.accept(";"):
			p.skipLine()
		case p.accept("["):
			section, err = p.section()
		default:
			var one gitSetting
			one, err = p.variable(section)
			all = append(all, one)
		}
		if err != nil {
			return nil, err
		}
	}
	return all, nil
}

// section reads the rest of [core] or of [includeIf "gitdir:~/a/"].
func (p *gitConfigParser) section() (string, error) {
	name := []byte(strings.ToLower(p.span(gitKeyChars + ".")))
	if p.span(gitBlanks) != "" && p.accept(`"`) {
		name = append(name, '.')
		for !p.accept(`"`) {
			p.accept(`\`)
			if p.rest[0] == '\n' {
				return "", errors.New("the quotes are not closed")
			}
			name = append(name, p.next())
		}
	}
	if !p.accept("]") {
		return "", errors.New("the name of the section does not end with ]")
	}
	return string(name), nil
}

func (p *gitConfigParser) variable(section string) (gitSetting, error) {
	name := p.span(gitKeyChars)
	key := section + "." + strings.ToLower(name)
	p.span(gitBlanks)
	if name != "" && p.accept("\n") {
		return gitSetting{key, "true"}, nil
	}
	if name == "" || !p.accept("=") {
		return gitSetting{}, errors.New("this is not of the form name = value")
	}
	value, err := p.value()
	return gitSetting{key, value}, err
}

var gitEscapes = map[byte]string{'n': "\n", 't': "\t", 'b': "\b", '"': `"`, '\\': `\`, '\n': ""}

// value reads up to the end of the line or a comment. Blanks at either end count only within quotes.
func (p *gitConfigParser) value() (string, error) {
	var value strings.Builder
	quoted := false
	for {
		blanks := ""
		if !quoted {
			blanks = p.span(gitBlanks)
		}
		if p.rest == "" || p.rest[0] == '\n' || !quoted && (p.rest[0] == '#' || p.rest[0] == ';') {
			break
		}
		if value.Len() > 0 {
			value.WriteString(blanks)
		}
		switch c := p.next(); c {
		case '"':
			quoted = !quoted
		case '\\':
			meaning, known := gitEscapes[p.next()]
			if !known {
				return "", errors.New("a backslash has to be doubled")
			}
			value.WriteString(meaning)
		default:
			value.WriteByte(c)
		}
	}
	if quoted {
		return "", errors.New("the quotes are not closed")
	}
	return value.String(), nil
}

func (p *gitConfigParser) next() byte {
	c := p.rest[0]
	p.rest = p.rest[1:]
	return c
}

func (p *gitConfigParser) accept(prefix string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, prefix)
	return found
}

// span reads as many characters of a set as there are.
func (p *gitConfigParser) span(set string) string {
	before := p.rest
	p.rest = strings.TrimLeft(p.rest, set)
	return before[:len(before)-len(p.rest)]
}

func (p *gitConfigParser) skipLine() { _, p.rest, _ = strings.Cut(p.rest, "\n") }
