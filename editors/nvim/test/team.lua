-- The settings of a project, a comment that silences a finding, and a hard function that follows the easy ones.
vim.fn.mkdir("src")
write("src/a.bool", "f = a + ab\n")
vim.cmd.edit("src/a.bool")
expect("severity", await_diagnostics(1)[1].severity, vim.diagnostic.severity.WARN)

write(".boolsp.toml", '[rules]\nredundant-term = "error"\n')
await("the severity of the settings", function()
  return vim.diagnostic.count(0)[vim.diagnostic.severity.ERROR] == 1
end)

go_to(1, "ab")
act("Suppress redundant-term")
expect("suppressed", buffer_text(), "# boolsp:ignore redundant-term\nf = a + ab")
await_diagnostics(0)

math.randomseed(1)
local terms = {}
for t = 1, 150 do
  local literals = {}
  for l = 1, 5 do
    literals[l] = (math.random(2) == 1 and "!v" or "v") .. (5 * l + math.random(5))
  end
  terms[t] = table.concat(literals, " && ")
end
vim.api.nvim_buf_set_lines(0, -1, -1, true, { "hard = " .. table.concat(terms, " || "), "easy = c + cd" })
expect("the finding of the hard one", await_diagnostics(2)[1].lnum, 2)
