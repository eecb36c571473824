-- Each subcommand of :Boolsp, without a call of setup().
local function open(name, text)
  vim.cmd("silent only!")
  write(name, text)
  vim.cmd("silent edit! " .. name)
end

local function keys(typed)
  vim.api.nvim_feedkeys(vim.keycode(typed), "tx", false)
end

local function complete(typed)
  return vim.fn.getcompletion(typed, "cmdline")
end

-- The first command finds no server running, and none will attach to Markdown.
open("notes.md", "😀 So $x + x'y$, and é + éb holds.\n\n- f = ab + ac\n")
go_to(1, "x'")
vim.cmd("Boolsp sop")
expect("mathematics at the cursor", line(1), "😀 So $x + y$, and é + éb holds.")
expect("message", told[#told], { message = "boolsp: Rewrite as minimal SOP: `x + y`, 2 terms, 2 literals", error = false })
go_to(1, "é")
keys("vfb:Boolsp sop<CR>")
expect("a selection", line(1), "😀 So $x + y$, and é holds.")
vim.cmd("3Boolsp pos")
expect("a line", line(3), "- f = a(b + c)")
expect("attached servers", vim.lsp.get_clients({ bufnr = 0 }), {})
vim.cmd("3Boolsp table")
expect("a table in Markdown", line(1), "a b c | f")

open("paper.tex", "\\[ F = \\overline{A} B + A B \\]\n")
vim.cmd("Boolsp sop")
expect("LaTeX", line(1), "\\[ F = B \\]")

open("a.bool", "f = ab + ab' + cd + cd'\ng = a + ab\nh(a, b) = m(1, 3)\nk = (\n")
await_diagnostics(3)
vim.keymap.set("x", "s", "<Cmd>Boolsp sop<CR>")
go_to(1, "cd")
keys("v$s")
expect("some operands, by a mapping", { line(1), vim.fn.mode() }, { "f = ab + ab' + c", "n" })
vim.cmd("%Boolsp sop")
expect("all lines", buffer_text(), "f = a + c\ng = a\nh(a, b) = b\nk = (")
go_to(1, "a")
vim.cmd("Boolsp sop")
expect("nothing to do", told[#told].message, "boolsp: Already a minimal SOP: 2 terms, 2 literals")
vim.cmd("4Boolsp pos")
expect_error("line 4: expected an operand after `(`")
expect("servers", #vim.lsp.get_clients({ name = "boolsp" }), 1)

open("carry.bool", "carry = ab + ac + bc\n")
vim.cmd("Boolsp table")
expect("table", buffer_text(), "a b c | carry\n0 0 0 | 0\n0 0 1 | 0\n0 1 0 | 0\n0 1 1 | 1\n1 0 0 | 0\n1 0 1 | 1\n1 1 0 | 1\n1 1 1 | 1")
vim.cmd("wincmd p | Boolsp kmap")
expect_in("map", buffer_text(), "carry(a, b, c) = ab + ac + bc", "     1 │ 0      1 Q    1 PQR  1 P", "P: ab")
expect("windows", vim.fn.winnr("$"), 2)
keys("q")
vim.cmd("Boolsp kmap pos")
expect_in("map of the zeros", buffer_text(), "P: a + b")
keys("q")
expect("after closing", { vim.fn.winnr("$"), vim.bo.filetype }, { 1, "bool" })
vim.cmd("Boolsp explain umezawa pos")
expect("derivation", { vim.fn.winnr("$"), vim.bo.filetype, line(1) }, { 2, "markdown", "# `carry(a, b, c)` by Umezawa's method" })
expect_in("derivation", buffer_text(), "(a + b)(a + c)(b + c)")

-- A rewrite that rests on an assumption waits for a yes.
local before = "package p\n\nfunc f(a, b bool, next func() bool) bool { return (a || b) && next() }"
open("p.go", before .. "\n")
go_to(3, "&&")
local asked, answer
vim.ui.select = function(_, how, choose)
  asked, answer = how.prompt, choose
end
vim.cmd("Boolsp sop")
expect_in("question", asked, "assumes `next()` has no side effects")
answer("Cancel")
expect("after no", buffer_text(), before)
vim.cmd("Boolsp sop")
keys("ggA <Esc>")
answer("Apply")
expect_in("after a yes that came too late", told[#told].message .. line(3), "has changed", "(a || b) && next()")
vim.cmd("3Boolsp sop")
answer("Apply")
expect_in("after yes", line(3), "return a && next() || b && next() }")
vim.cmd("silent edit! | 3Boolsp! sop")
expect_in("with a bang", line(3), "return a && next() || b && next() }")

vim.cmd("1Boolsp kmap")
expect_error("boolsp: ")
vim.cmd("Boolsp nand")
expect_error("`nand` is none of cases, circuit, explain, export, kmap, new, pos, settings, sop, table, tests")
vim.cmd("Boolsp kmap vekm")
expect_error("`kmap` takes pos, sop, not `vekm`")
vim.cmd("setlocal nomodifiable | 3Boolsp pos")
expect_error("not modifiable")

expect("subcommands", complete("Boolsp "), { "cases", "circuit", "explain", "export", "kmap", "new", "pos", "settings", "sop", "table", "tests" })
expect("after a range", complete("'<,'>Boolsp! k"), { "kmap" })
expect("methods", complete("Boolsp explain hw"), { "hwang-direct", "hwang-indirect" })
expect("after sop", complete("Boolsp sop "), {})

-- Tests, cases, a refactoring, and the hints on an edit and on a needless branch.
open("price.py", "def f(n, a):\n    if n > 3 and a:\n        return 1\n    elif n < 0:\n        return 2\n\n\ndef g(n):\n    if not n is None:\n        use()\n")
go_to(2, "n > 3")
vim.cmd("Boolsp tests")
expect_in("tests", buffer_text(), "3 tests, the fewest possible", "n = 4")
keys("q")
vim.cmd("Boolsp cases")
expect_in("cases", buffer_text(), "line 4", "No branch is taken when")
keys("q")
vim.lsp.buf.code_action({
  apply = true,
  filter = function(action)
    return action.title:find("^Pull a negation out") ~= nil
  end,
})
await("the refactoring", function()
  return line(2) == "    if not (not (n > 3) or not a):"
end)
await("a verdict and a shorter form", function()
  local labels = vim.tbl_map(function(hint)
    return hint.inlay_hint.label
  end, vim.lsp.inlay_hint.get({ bufnr = 0 }))
  return vim.list_contains(labels, "Δ equal") and vim.list_contains(labels, "≡ n is not None")
end)
