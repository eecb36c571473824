-- A .bool file as a workbench: names, layout, conversions and hazards. Then a PLA.
local function keys(typed)
  vim.api.nvim_feedkeys(vim.keycode(typed), "tx", false)
end

local function changed(what, action)
  local tick = vim.b.changedtick
  action()
  await(what, function()
    return vim.b.changedtick ~= tick
  end)
end

local function ready(method)
  await(method, function()
    return vim.lsp.get_clients({ bufnr = 0, method = method })[1]
  end)
end

write("logic.bool", "vars a,b,c\ncarry=ab'c+a'b # first\ntable x y|sum\n00 0\n01 1\n10 1\n11 0\nend\nassert carry -> a+b\n")
vim.cmd.edit("logic.bool")
ready("textDocument/formatting")
vim.lsp.buf.format({ timeout_ms = 30000 })
expect("formatted", vim.fn.getline(1, "$"), {
  "vars a, b, c",
  "carry = ab'c + a'b  # first",
  "table x y | sum",
  "      0 0 | 0",
  "      0 1 | 1",
  "      1 0 | 1",
  "      1 1 | 0",
  "end",
  "assert carry -> a + b",
})

local lens = await("the lens of carry", function()
  for _, found in ipairs(vim.lsp.codelens.get(vim.lsp.codelens.enable and { bufnr = 0 } or 0)) do
    local one = found.lens or found
    if one.range.start.line == 1 and one.range["end"].character == 0 then
      return one
    end
  end
end)
expect("lens", lens.command.title, "2 terms, 5 literals: minimal SOP")
expect("the token of b in ab'c", await("semantic tokens", function()
  local token = table.remove(vim.lsp.semantic_tokens.get_at_pos(0, 1, 9) or {})
  return token and token.start_col == 9 and { token.type, token.end_col }
end), { "variable", 10 })

go_to(9, "carry")
vim.lsp.buf.definition()
await("the definition", function()
  return vim.fn.line(".") == 2
end)

go_to(2, "b'c")
changed("the rename", function()
  vim.lsp.buf.rename("busy")
end)
expect("renamed", { line(1), line(2), line(9) }, { "vars a, busy, c", "carry = a busy'c + a' busy  # first", "assert carry -> a + busy" })

-- The menu of completions opens once the answer has come, so insert mode has to last until then.
vim.o.completeopt = "menu"
local watch, deadline = assert(vim.uv.new_timer()), vim.uv.now() + 30000
watch:start(10, 10, vim.schedule_wrap(function()
  if watch:is_active() and (line(10):find("carry") or vim.uv.now() > deadline) then
    watch:stop()
    vim.api.nvim_input("<Esc>")
  end
end))
vim.api.nvim_feedkeys(vim.keycode("Gog = car<C-x><C-o>"), "tx!", false)
expect("completed", line(10), "g = carry")
keys("dd")

go_to(5, "1")
act("Convert to a minterm list")
expect("converted", { line(3), line(4) }, { "sum(x, y) = m(1, 2)", "assert carry -> a + busy" })
go_to(2, "busy")
act("programming notation")
expect("in another notation", line(2), "carry = a && !busy && c || !a && busy  # first")
local hint = await_diagnostics(1)[1]
expect("all that is left is the hint on sum", { hint.code, hint.lnum }, { "shorter-with-xor", 2 })

vim.cmd.enew({ bang = true })
write("glitch.bool", "f = ab + a'c\n")
vim.cmd.edit("glitch.bool")
require("boolsp").setup({ settings = { hazards = true } })
expect("hazard", await_diagnostics(1)[1].code, "hazard")
go_to(1, "ab")
act("hazard-free")
expect("without it", line(1), "f = ab + bc + a'c")
await_diagnostics(0)

vim.cmd.enew({ bang = true })
write("rows.pla", ".i 2\n.o 1\n.p 4\n11 1\n10 1 # kept\n1- 1\n01 1\n.e\n")
vim.cmd.edit("rows.pla")
expect("redundant row", { vim.bo.filetype, await_diagnostics(1)[1].lnum }, { "pla", 5 })
act("Minimize 4 rows")
expect("minimized", buffer_text(), ".i 2\n.o 1\n.p 2\n1- 1\n-1 1\n# kept\n.e")
await_diagnostics(0)

-- In a program, completion and formatting stay with the language's own tools.
vim.cmd.enew({ bang = true })
write("p.py", "if a or a and b: pass\n")
vim.cmd.edit("p.py")
await_diagnostics(1)
expect("omnifunc", vim.bo.omnifunc:find("vim.lsp"), nil)
for _, method in ipairs({ "formatting", "rename", "references" }) do
  expect(method, vim.lsp.get_clients({ bufnr = 0, method = "textDocument/" .. method }), {})
end
