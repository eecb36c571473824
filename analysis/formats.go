package analysis

import (
	"context"
	"errors"
	"path/filepath"
	"strings"
	"sync"

	"github.com/boolsp/boolsp/analysis/internal/design"
	"github.com/boolsp/boolsp/analysis/internal/lang/blif"
	"github.com/boolsp/boolsp/analysis/internal/lang/foreign"
	"github.com/boolsp/boolsp/analysis/internal/lang/grid"
	"github.com/boolsp/boolsp/analysis/internal/lang/texttable"
	"github.com/boolsp/boolsp/analysis/internal/lang/verilog/rtl"
	"github.com/boolsp/boolsp/analysis/internal/text"
)

// A Format is a kind of file that defines functions. Those of [Bool], [PLA] and [CSV] have the values of these
// languages, and the others are only read by [ReadFunctions].
type Format string

const (
	plainTable    Format = "table"
	markdownTable Format = "markdown"
	blifModel     Format = "blif"
	verilogModule Format = "verilog"
)

var formatsByExtension = map[string]Format{
	".bool": Format(Bool), ".pla": Format(PLA), ".blif": blifModel,
	".md": markdownTable, ".markdown": markdownTable, ".v": verilogModule, ".sv": verilogModule,
}

// FormatOf tells the format of a file by its name, or else by its text. It fails for one that it knows and boolsp does
// not read.
func FormatOf(path, source string) (Format, error) {
	extension := strings.ToLower(filepath.Ext(path))
	named, _ := LanguageOf(path)
	if format, known := formatsByExtension[extension]; known {
		return format, nil
	}
	if message := foreign.Describe(extension, source); message != "" && named != CSV {
		return "", errors.New(message)
	}
	isPlain, barred := texttable.Plain(source)
	switch {
	case IsPLA(source):
		return Format(PLA), nil
	case named == CSV:
		return Format(CSV), nil
	case blif.Recognize(source):
		return blifModel, nil
	case rtl.Recognize(source):
		return verilogModule, nil
	case texttable.IsMarkdown(source) && !barred:
		return markdownTable, nil
	case isPlain && barred:
		return plainTable, nil
	case IsCSV(source):
		return Format(CSV), nil
	case isPlain:
		return plainTable, nil
	}
	return Format(Bool), nil
}

// HasColumns reports whether [Columns] apply to the format.
func (f Format) HasColumns() bool { return f == Format(CSV) || f == plainTable || f == markdownTable }

// ReadFunctions is [File.Functions] for a text in any format. The path tells which module of a Verilog file is meant.
// Outputs of a circuit that cannot be read are an error, or a warning if the options name some outputs.
func ReadFunctions(
	ctx context.Context, path string, format Format, source string, options Options,
) (functions []*Function, problems []Finding, err error) {
	var wanted Columns
	if options.Columns != nil {
		wanted = *options.Columns
	}
	if err := Language(format).Admit(len(source)); err != nil {
		return nil, nil, err
	}
	var file grid.File
	switch format {
	case plainTable:
		file = texttable.ParsePlain(ctx, source, wanted)
	case markdownTable:
		file = texttable.ParseMarkdown(ctx, source, wanted)
	case blifModel:
		file = blif.Parse(source, wanted.Outputs != nil)
	case verilogModule:
		file = rtl.Parse(path, source, wanted.Outputs != nil)
	case Format(PLA):
		return ReadPLA(ctx, source)
	default:
		return readInLanguage(ctx, path, Language(format), source, options)
	}
	file.Prefer(options.resolve().Settings.Notation)
	defined, err := design.Functions(file)
	lines := sync.OnceValue(func() text.Lines { return text.LinesOf(source) })
	problems = convertAll(file.Problems, func(p Finding) Finding { return p.Numbered(lines) })
	return convertAll(defined, wrapFunction), problems, errors.Join(err, ctx.Err())
}

func readInLanguage(
	ctx context.Context, path string, language Language, source string, options Options,
) ([]*Function, []Finding, error) {
	parsed, err := NewWorkspace().Open(ctx, "", language, source, options)
	if err != nil {
		return nil, nil, err
	}
	// A text is read as .bool for want of anything better, and nearly any line of words is a product there.
	guessed := language == Bool && path != "" && !strings.EqualFold(filepath.Ext(path), ".bool")
	if guessed && parsed.doc.BoolFile().LooksForeign() {
		first := parsed.Mistakes()[0]
		first.Message = "this is in no format that boolsp reads; as a .bool file it has " +
			text.Count(len(parsed.Mistakes()), "error") + ", of which the first is: " + first.Message
		first.Fixes = nil
		return nil, []Finding{first}, nil
	}
	return parsed.Functions(ctx)
}
