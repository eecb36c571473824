package latex

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// With chunks longer than any table, one run of LaTeX aligns the columns.
const preamble = `\documentclass{article}
\usepackage[a4paper,margin=2cm]{geometry}
\usepackage{amsmath,amssymb,array,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\setlength{\tabcolsep}{4pt}
\setcounter{LTchunksize}{1000}
\renewcommand{\labelitemi}{$\bullet$}
\raggedright
`

// Document returns a whole document with some parts.
func Document(parts []string) string {
	body := strings.Join(parts, "\n\n")
	packages := ""
	if strings.Contains(body, `\begin{tikzpicture}`) {
		packages = `\usepackage{tikz}` + "\n"
	}
	return preamble + packages + standIns(body) + "\\begin{document}\n\n" + body + "\n\n\\end{document}\n"
}

// standIns makes pdfLaTeX, which would stop at a character that its fonts lack, write the number of that instead.
// XeLaTeX and LuaLaTeX take any character.
func standIns(body string) string {
	var lacking []rune
	for _, r := range body {
		if !inStandardFonts(r) && !slices.Contains(lacking, r) {
			lacking = append(lacking, r)
		}
	}
	if lacking == nil {
		return ""
	}
	lines := []string{`\ifdefined\DeclareUnicodeCharacter`}
	for _, r := range lacking {
		lines = append(lines, fmt.Sprintf(`  \DeclareUnicodeCharacter{%04X}{[U+%04[1]X]}`, r))
	}
	return strings.Join(lines, "\n") + "\n\\fi\n"
}

// inStandardFonts reports whether a character is ASCII, or a Latin letter that TeX's own fonts can build.
func inStandardFonts(r rune) bool {
	latin := 'À' <= r && r <= 'ž' && unicode.IsLetter(r)
	return r < unicode.MaxASCII || latin && !strings.ContainsRune("ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų", r)
}
