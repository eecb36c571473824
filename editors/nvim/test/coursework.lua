-- What a student does: the sample, the map, derivations, exports and settings, without a call of setup().
local function keys(typed)
  vim.api.nvim_feedkeys(vim.keycode(typed), "tx", false)
end

local function choose(...)
  local wanted = { ... }
  vim.ui.select = function(items, how, take)
    local title = table.remove(wanted, 1)
    take(vim.iter(items):find(function(item)
      return how.format_item(item):find(title, 1, true)
    end))
  end
end

local function source_line(number)
  return vim.fn.getbufoneline("sample.bool", number)
end

local function lit()
  vim.cmd("doautocmd CursorMoved")
  return vim.tbl_map(function(mark)
    return vim.trim(vim.api.nvim_buf_get_text(0, mark[2], mark[3], mark[2], mark[4].end_col, {})[1])
  end, vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_get_namespaces()["boolsp.kmap"], 0, -1, { details = true }))
end

vim.cmd("Boolsp new | silent only")
expect("the sample", { vim.fn.expand("%:t"), vim.bo.filetype }, { "sample.bool", "bool" })
await_diagnostics(3)
await("a hint for each output of the table, each on a line of its own", function()
  local hints = {}
  for _, hint in ipairs(vim.lsp.inlay_hint.get({ bufnr = 0 })) do
    hints[hint.inlay_hint.position.line + 1] = hint.inlay_hint.label
  end
  return hints[13] == "≡ sum = x'y + xy'" and hints[14] == "≡ cout = xy"
end)

-- The map changes the list, and lights terms and loops.
go_to(10, "m(")
vim.cmd("Boolsp kmap")
expect("the term of the first cell", lit(), { "P: b'd'" })
keys("<CR>")
expect("1 becomes a don't-care", source_line(10), "f(a, b, c, d) = m(2, 5, 7, 8, 10) + d(0, 13, 15)")
keys("<CR><Tab><CR>")
expect("then 0, and its neighbour 1", source_line(10), "f(a, b, c, d) = m(1, 2, 5, 7, 8, 10) + d(13, 15)")
expect_in("the map", line(1), "a'c'd")
keys("r0<S-Tab>r1")
expect("values that are typed", source_line(10), "f(a, b, c, d) = m(0, 2, 5, 7, 8, 10) + d(13, 15)")
vim.fn.search("^Q: ")
expect("the cells of a term", lit(), { "1 Q", "1 Q", "- Q", "- Q" })
keys("<CR>")
expect_error("put the cursor on a cell")
keys("q")
go_to(13, "cout")
vim.cmd("Boolsp kmap")
keys("<CR>q")
expect("a table", line(14), "      0 0 | 0   1")
go_to(4, "ab")
vim.cmd("Boolsp kmap")
keys("<CR>q")
expect_error("`carry` is a formula")

-- There is one derivation, named for its function.
vim.cmd("Boolsp explain")
expect("the default", { vim.fn.bufname(), line(1) }, { "boolsp://explain/carry", "# `carry(a, b, c)` by the method of Quine and McCluskey" })
choose("Laws")
keys("m")
expect_in("laws", buffer_text(), "by absorption")
keys("f")
expect_in("the other form", buffer_text() .. vim.wo.winbar, "(a + b)(a + c)(b + c)", "method (laws)", "form (pos)")
vim.fn.appendbufline("sample.bool", 0, "# A line more.")
vim.cmd("edit")
expect("after a reload", line(1), "# `carry(a, b, c)` by the laws of Boolean algebra")
keys("x")
expect("LaTeX", { vim.fn.expand("%:t"), line(1) }, { "derivation.tex", "\\documentclass{article}" })
vim.cmd("bwipeout! | " .. vim.fn.bufwinnr("sample.bool") .. "wincmd w")
go_to(11, "m(")
act("Explain step by step")
expect("from a code action", { vim.fn.bufname(), vim.fn.winnr("$") }, { "boolsp://explain/f", 2 })
keys("q")

-- Exports.
vim.cmd("Boolsp export verilog nand")
expect("an export", { vim.fn.expand("%:t"), vim.bo.filetype }, { "sample.v", "verilog" })
expect_in("Verilog", buffer_text(), "module sample", "assign carry = ~(", "assign cout")
vim.cmd("close")
choose("Verilog", "Product of sums")
vim.cmd("5Boolsp export")
expect("a second one", vim.fn.expand("%:t"), "sample-2.v")
expect("of one line", { buffer_text():find("(a | b) & (a | c) & (b | c)", 1, true) ~= nil, buffer_text():find("cout") }, { true })
vim.cmd("close")
expect("formats", vim.fn.getcompletion("Boolsp export v", "cmdline"), { "verilog", "vhdl" })
local viewed
vim.ui.open = function(path)
  viewed = table.concat(vim.fn.readfile(path), "\n")
end
vim.cmd("5Boolsp circuit")
expect_in("the circuit", viewed, "<svg", "carry")

-- Settings.
vim.cmd("silent write")
go_to(5, "abc")
vim.ui.select = function(items, _, take)
  take(vim.iter(items):find(function(item)
    return item.action.title == "Turn `redundant-term` off for this project"
  end))
end
vim.lsp.buf.code_action()
await("the finding to go", function()
  return #vim.diagnostic.get(0, { lnum = 4 }) == 0
end)
vim.cmd("Boolsp settings")
expect("the settings", { vim.fn.expand("%:t"), line("$") }, { ".boolsp.toml", 'redundant-term = "off"' })
