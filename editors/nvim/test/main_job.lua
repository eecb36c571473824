-- Diagnostics, hints, hover and actions. In UTF-16 the plugin joins 'runtimepath' after a file has been opened.
local encoding = vim.env.ENCODING

local function saved()
  vim.cmd("silent write")
  local file = assert(io.open(vim.api.nvim_buf_get_name(0), "rb"))
  local text = file:read("*a")
  file:close()
  return text
end

local function marked(d)
  return vim.api.nvim_buf_get_text(0, d.lnum, d.col, d.end_lnum, d.end_col, {})[1]
end

-- Returns the inlay hint that is drawn on a line, and the text before it.
local function await_inlay(number)
  return unpack(await("an inlay hint", function()
    vim.cmd("redraw!")
    for _, mark in ipairs(vim.api.nvim_buf_get_extmarks(0, -1, { number - 1, 0 }, { number - 1, -1 }, { details = true })) do
      if mark[4].virt_text_pos == "inline" then
        local chunks = vim.tbl_map(function(chunk)
          return chunk[1]
        end, mark[4].virt_text)
        return { vim.trim(table.concat(chunks)), line(number):sub(1, mark[3]) }
      end
    end
  end))
end

local function hover()
  vim.lsp.buf.hover()
  local window = await("the hover window", function()
    local id = vim.b.lsp_floating_preview
    return id and vim.api.nvim_win_is_valid(id) and id
  end)
  local lines = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, true)
  vim.api.nvim_win_close(window, true)
  return vim.tbl_filter(function(text)
    return text ~= ""
  end, lines)
end

-- Another server for Go, which does nothing.
vim.lsp.config("other", {
  filetypes = { "go" },
  cmd = function(dispatchers)
    local closing = false
    return {
      request = function(method, _, reply)
        reply(nil, method == "initialize" and { capabilities = {} } or nil)
        return true, 1
      end,
      notify = function(method)
        if method == "exit" then
          closing = true
          dispatchers.on_exit(0, 0)
        end
        return true
      end,
      is_closing = function()
        return closing
      end,
      terminate = function() end,
    }
  end,
})
vim.lsp.enable("other")

-- A .bool file, one line of which is half typed. In one run it is open before the plugin is set up.
write("adder.bool", "half = a + (b\ncarry = ab + ac + bc + abc  # majority\n")
if encoding == "utf-16" then
  vim.cmd.edit("adder.bool")
  vim.opt.runtimepath:append(vim.env.PLUGIN)
  require("boolsp").setup()
else
  require("boolsp").setup()
  vim.lsp.config("boolsp", { capabilities = { general = { positionEncodings = { encoding } } } })
  vim.cmd.edit("adder.bool")
end
expect("file type", vim.bo.filetype, "bool")
local diagnostics = await_diagnostics(2)
expect("encoding", vim.lsp.get_clients({ name = "boolsp" })[1].offset_encoding, encoding)
expect("error", { diagnostics[1].code, marked(diagnostics[1]) }, { "syntax", "(" })
expect("finding", { diagnostics[2].code, marked(diagnostics[2]) }, { "redundant-term", "abc" })
expect("message", diagnostics[2].message, "`abc` is redundant: `ab` already covers it")
expect("faded", diagnostics[2]._tags, { unnecessary = true })
expect("inlay hint", { await_inlay(2) }, { "≡ ab + ac + bc", "carry = ab + ac + bc + abc" })

go_to(2, "ac")
expect("hover", hover(), {
  "**Prime implicants** of `carry(a, b, c)`",
  "- `ab` (essential)",
  "- `ac` (essential)",
  "- `bc` (essential)",
  "**Minimal SOP** (3 terms, 6 literals): `ab + ac + bc`",
  "**Minimal POS** (3 terms, 6 literals): `(a + b)(a + c)(b + c)`",
  "```text",
  "a \\ bc │ 00     01     11     10",
  "───────┼───────────────────────────",
  "     0 │ 0      0      1 R    0",
  "     1 │ 0      1 Q    1 PQR  1 P",
  "P: ab",
  "Q: ac",
  "R: bc",
  "```",
})

go_to(2, "abc")
act("Remove `abc`")
expect("after the quick fix", line(2), "carry = ab + ac + bc  # majority")
await_diagnostics(1)
act("minimal POS")
expect("after the rewrite", line(2), "carry = (a + b)(a + c)(b + c)  # majority")
vim.cmd("normal! ggA)")
await_diagnostics(0)
expect("saved", saved(), "half = a + (b)\ncarry = (a + b)(a + c)(b + c)  # majority\n")

-- A derivation, by the method of the settings.
require("boolsp").setup({ settings = { method = "prasad" } })
go_to(2, "(a + c)")
act("Explain step by step")
expect("derivation", { vim.bo.filetype, line(1) }, { "markdown", "# `carry(a, b, c)` by Prasad's Method I" })

-- A Go file with CRLF, and an emoji before the condition.
local function program(condition)
  return 'package p\r\n\r\nfunc f(a, b, c, d bool) {\r\n\tprintln("é😀", ' .. condition .. ")\r\n}\r\n"
end
write("p.go", program("a && b || c || c && d"))
vim.cmd.edit("p.go")
expect("line ends", vim.bo.fileformat, "dos")
diagnostics = await_diagnostics(1)
expect("finding", { diagnostics[1].code, marked(diagnostics[1]) }, { "redundant-term", "c && d" })
expect("faded", diagnostics[1]._tags, { unnecessary = true })
expect("inlay hint", { await_inlay(4) }, { "≡ a && b || c", '\tprintln("é😀", a && b || c || c && d' })
await("both servers", function()
  return #vim.lsp.get_clients({ bufnr = 0 }) == 2
end)

go_to(4, "||")
expect("hover", vim.list_slice(hover(), 1, 3), { "**True when any of**", "- `a` and `b`", "- `c`" })

go_to(4, "c && d")
act("Remove `c && d`")
expect("after the quick fix", saved(), program("a && b || c"))
await_diagnostics(0)
go_to(4, "&&")
act("minimal POS")
expect("after the rewrite", saved(), program("(a || c) && (b || c)"))

-- The other languages, each by the name that Neovim gives it.
for name, text in pairs({
  ["a.js"] = "if (@) f();",
  ["a.jsx"] = "x = <p>{@ ? 1 : 2}</p>;",
  ["a.ts"] = "if (@) f<T>();",
  ["a.tsx"] = "x = <p>{@ ? 1 : 2}</p>;",
  ["a.c"] = "void f() { if (@) g(); }",
  ["a.cpp"] = "void f() { if (@) g(); }",
  ["A.java"] = "class A { void f() { if (@) g(); } }",
  ["A.cs"] = "class A { void F() { if (@) G(); } }",
  ["a.rs"] = "fn f() -> bool { @ }",
  ["a.v"] = "module m(input a, b, output z); assign z = @;\nendmodule",
  ["a.sv"] = "module m(input logic a, b, output z); assign z = @;\nendmodule",
}) do
  write(name, text:gsub("@", "a || a && b") .. "\n")
  vim.cmd.edit(name)
  expect("finding in " .. name, marked(await_diagnostics(1)[1]), "a && b")
  go_to(1, "a && b")
  act("Remove `a && b`")
  expect("after the fix in " .. name, saved(), text:gsub("@", "a") .. "\n")
end

-- A branch that an earlier one rules out, until an edit comes between them.
write("a.py", "def f(x):\n    if x is None:\n        return\n    if x is None:\n        pass\n")
vim.cmd.edit("a.py")
diagnostics = await_diagnostics(1)
expect("finding", { diagnostics[1].code, diagnostics[1].lnum }, { "unreachable-branch", 3 })
expect("its cause", diagnostics[1].user_data.lsp.relatedInformation[1].location.range.start.line, 1)
vim.fn.append(3, "    x = x.parent")
await_diagnostics(0)
