package latex

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/boolsp/boolsp/analysis/internal/text"
)

const (
	// lineWidth is about the characters that fit in a line of a table.
	lineWidth = 100
	// columnGap is about the characters that the space between two columns takes.
	columnGap = 2
	// narrowest is the width below which a column is not wrapped.
	narrowest = 12
)

// A Page is a run of blocks for the body of a [Document]. Its blocks are made of what Prose, Code and Math return.
type Page struct{ blocks []string }

func (p *Page) String() string { return strings.Join(p.blocks, "\n\n") }

// Prose returns running text.
func (*Page) Prose(s string) string { return Escape(s) }

// Code returns a line of text in a typewriter's letters.
func (*Page) Code(s string) string { return `\texttt{` + Escape(s) + "}" }

// Math returns a formula that is written with [Symbols].
func (*Page) Math(s string) string { return "$" + s + "$" }

// Heading adds a heading of level 1 or 2.
func (p *Page) Heading(level int, s string) {
	p.Raw(`\` + strings.Repeat("sub", level-1) + "section*{" + s + "}")
}

// Say adds a paragraph.
func (p *Page) Say(format string, args ...any) { p.Raw(fmt.Sprintf(format, args...)) }

// Raw adds a block of LaTeX.
func (p *Page) Raw(block string) { p.blocks = append(p.blocks, block) }

// List adds a list, unless it has no item.
func (p *Page) List(items []string) {
	if len(items) > 0 {
		const item = "\n" + `\item{} `
		p.Raw(`\begin{itemize}\setlength{\itemsep}{0pt}` + item + strings.Join(items, item) + "\n" + `\end{itemize}`)
	}
}

// Block adds lines of text that are to be shown as they are.
func (p *Page) Block(lines string) { p.quote(lines, p.Code) }

// Formulas adds a formula on each line.
func (p *Page) Formulas(lines string) { p.quote(lines, p.Math) }

func (p *Page) quote(lines string, set func(string) string) {
	var paragraphs []string
	for line := range strings.SplitSeq(lines, "\n") {
		if line == "" {
			paragraphs = append(paragraphs, `\medskip`)
		} else {
			paragraphs = append(paragraphs, set(line))
		}
	}
	p.Raw("\\begin{quote}\n" + strings.Join(paragraphs, "\\par\n") + "\n\\end{quote}")
}

// Table adds a table whose first row is its head. It may go on over several pages.
func (p *Page) Table(rows [][]string) {
	lines := make([]string, len(rows))
	for i, row := range rows {
		// The braces keep a row that starts with [ or * from being read as a part of the line break before it.
		lines[i] = "{}" + strings.Join(row, " & ") + ` \\`
	}
	lines = slices.Insert(lines, 1, `\hline`)
	p.Raw(`{\small\renewcommand{\arraystretch}{1.25}` + "\n" + `\begin{longtable}[l]{` + columns(rows) + "}\n" +
		strings.Join(lines, "\n") + "\n" + `\end{longtable}}`)
}

// unseen matches what takes no room on paper.
var unseen = text.Pattern(`\\[a-zA-Z]+|\\,|[{}$_]`)

// Width returns about the characters that a line of LaTeX takes on paper.
func Width(line string) int { return utf8.RuneCountInString(unseen().ReplaceAllString(line, "")) }

// columns returns the column types of a table. It narrows the widest columns until the table fits a line, and makes
// paragraphs of their cells.
func columns(rows [][]string) string {
	natural := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			natural[i] = max(natural[i], Width(cell))
		}
	}
	widths := slices.Clone(natural)
	excess := columnGap*len(widths) - lineWidth
	for _, width := range widths {
		excess += width
	}
	for ; excess > 0 && slices.Max(widths) > narrowest; excess-- {
		widths[slices.Index(widths, slices.Max(widths))]--
	}
	types := ""
	for i, width := range widths {
		if width == natural[i] {
			types += "l"
		} else {
			types += fmt.Sprintf(`>{\raggedright\arraybackslash}p{%.2f\linewidth}`, float64(width)/lineWidth)
		}
	}
	return types
}
