-- Neither boolsp nor go is on PATH, and the checkout has no binary.
write("a.bool", "f = a + ab\n")
vim.cmd("edit a.bool | edit b.bool | edit a.bool")
await("a message", function()
  return #told > 0
end)
expect_error("`boolsp` is not on PATH", "install Go")
vim.cmd("Boolsp sop")
expect_error("`boolsp` is not on PATH")
expect("further messages, and the text", { told, line(1) }, { {}, "f = a + ab" })
expect_in("health", health(), "ERROR There is no server", "install Go")

require("boolsp").setup({ cmd = { "/nowhere/boolsp", "lsp" } })
vim.cmd("Boolsp sop")
expect_error("cannot run `/nowhere/boolsp`")
expect_in("health", health(), "ERROR", "correct `cmd`")

-- A program that is no server.
require("boolsp").setup({ cmd = { vim.v.progpath, "--version" } })
expect_in("health", health(), "ERROR It does not start")
