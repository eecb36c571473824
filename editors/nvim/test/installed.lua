-- What comes with the plugin: file type, syntax, comments, help, health and options.
write("a.bool", "vars a, b # note\nf(a, b) = m(1, 3) + d(2)\ng = not a and true\nvars n[7:0]\nlet !h = n in 0x1F..8'd40\n")
vim.cmd.edit("a.bool")
expect("file type", vim.bo.filetype, "bool")
for _, case in ipairs({
  { 1, "vars", "Statement" },
  { 1, "note", "Comment" },
  { 1, "a,", "" },
  { 2, "f", "Function" },
  { 2, "m(", "Special" },
  { 2, "3", "Constant" },
  { 2, "+", "Operator" },
  { 5, "let", "Statement" },
  { 5, "h", "Function" },
  { 5, "in", "Operator" },
  { 5, "F", "Constant" },
  { 5, "d40", "Constant" },
  { 3, "and", "Operator" },
  { 3, "true", "Constant" },
}) do
  go_to(case[1], case[2])
  local group = vim.fn.synIDattr(vim.fn.synIDtrans(vim.fn.synID(case[1], vim.fn.col("."), 1)), "name")
  expect("the colour of " .. case[2], group, case[3])
end
vim.cmd("normal gcc")
expect("commented out", line(3), "# g = not a and true")

await("the server", function()
  return vim.lsp.inlay_hint.is_enabled({ bufnr = 0 }) and #vim.lsp.inlay_hint.get({ bufnr = 0 }) == 1
end)
local report = health()
expect_in("health", report, "OK It answers", "Attached buffers: 1")
expect("complaints", report:match("ERROR") or report:match("WARNING"), nil)

require("boolsp").setup({ inlay_hints = false, settings = { cost = "dearest" } })
expect("hints", vim.lsp.inlay_hint.is_enabled({ bufnr = 0 }), false)
await("word of the bad setting", function()
  return (vim.inspect(told) .. vim.fn.execute("messages")):find("boolsp ignores its settings")
end)

require("boolsp").setup({ cmd = { "boolsp", "lsp", "--log-level", "debug", "--log-file", "own.log" } })
await("the server of the new command", function()
  return vim.fn.filereadable("own.log") == 1 and table.concat(vim.fn.readfile("own.log")):find("didOpen")
end)

-- Not every build of Neovim has the parser that its help files ask for.
vim.cmd("noautocmd help boolsp")
expect("help", vim.fn.expand("%:t"), "boolsp.txt")
for link in buffer_text():gmatch("|([^|%s]+)|") do
  expect("the target of " .. link, vim.list_contains(vim.fn.getcompletion(link, "help"), link), true)
end
vim.fn.mkdir("doc")
vim.fn.writefile(vim.fn.getline(1, "$"), "doc/boolsp.txt")
vim.cmd("helptags doc")
expect("doc/tags, which :helptags renews", vim.fn.readfile(vim.env.PLUGIN .. "/doc/tags"), vim.fn.readfile("doc/tags"))
