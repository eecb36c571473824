-- Only go is on PATH. If the checkout is broken, the build fails.
expect_in("health", health(), "will be built")
write("a.bool", "f = a + ab\n")
vim.cmd.edit("a.bool")
if vim.env.BROKEN then
  vim.cmd("Boolsp sop")
  expect_error("the build in", "main.go")
  expect_in("health", health(), "ERROR There is no server", "main.go")
  return
end
vim.wait(600000, function()
  return #told == 2
end, 10)
expect("finding", await_diagnostics(1)[1].code, "redundant-term")
expect_in("messages", told[1].message .. told[2].message, "building", "built", "/bin/boolsp")
expect_in("health", health(), "/bin/boolsp lsp", "OK It answers")

-- Without a C compiler the server has no grammars, and says so.
write("a.py", "x = 1\n")
vim.cmd.edit("a.py")
expect_in("the diagnostic", await_diagnostics(1)[1].message, "without cgo")
