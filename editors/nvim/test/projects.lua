-- What a buffer depends on beside its text: the root of its project, the file of settings, and other Go files.
local untidy = "f = a + ab\n"

---Does what a user's BufWritePre would do to fix on save, and returns whether there was anything to apply.
---@return boolean
local function fixes_on_save()
  local client = await("the server", function()
    return vim.lsp.get_clients({ bufnr = 0, name = "boolsp" })[1]
  end)
  local params = vim.lsp.util.make_range_params(0, client.offset_encoding)
  params.context = { diagnostics = {}, only = { "source.fixAll.boolsp" } }
  return #assert(client:request_sync("textDocument/codeAction", params, 30000, 0)).result > 0
end

---@param name string
---@param text string
local function edit(name, text)
  vim.fn.mkdir(vim.fs.dirname(name), "p")
  write(name, text)
  vim.cmd.edit(name)
end

-- Neovim is started above both projects, and the patterns start from the root of each.
require("boolsp").setup({ settings = { exclude = { "gen/**" } } })
for _, project in ipairs({ "one", "two" }) do
  vim.fn.mkdir(project .. "/.git", "p")
  edit(project .. "/gen/a.bool", untidy)
  expect("a fix in the excluded folder of " .. project, fixes_on_save(), false)
  edit(project .. "/src/gen/a.bool", untidy)
  expect("a fix in another folder of " .. project, fixes_on_save(), true)
end
expect("the number of servers", #vim.lsp.get_clients({ name = "boolsp" }), 1)

-- A typo in the settings.
edit("one/.boolsp.toml", 'exclude = ["old"]\n')
edit("one/old/a.bool", untidy)
expect("a fix in an excluded file", fixes_on_save(), false)
vim.cmd.edit("one/.boolsp.toml")
vim.api.nvim_buf_set_lines(0, -1, -1, true, { 'cots = "terms"' })
vim.cmd("silent write")
local mistake = await_diagnostics(1)[1]
expect("the mistake", { mistake.lnum, mistake.message }, { 1, "unknown key `cots`; the nearest is `cost`" })
for _, name in ipairs({ "one/old/a.bool", "one/src/gen/a.bool" }) do
  vim.cmd.edit(name)
  expect("a fix in " .. name .. " meanwhile", fixes_on_save(), false)
end
vim.cmd.edit("one/.boolsp.toml")
vim.cmd("silent $delete | silent write")
await_diagnostics(0)
vim.cmd.edit("one/src/gen/a.bool")
expect("a fix once it is mended", fixes_on_save(), true)

-- A function gets an effect in another buffer, which is not saved.
edit("two/b.go", "package p\n\nvar calls int\n\nfunc ok(x int) bool {\n\treturn x > 0\n}\n")
local callee = vim.api.nvim_get_current_buf()
edit("two/a.go", "package p\n\nfunc f(a bool, x int) bool { return ok(x) && a || a }\n")
expect("severity", await_diagnostics(1)[1].severity, vim.diagnostic.severity.WARN)
expect("a fix that drops the call", fixes_on_save(), true)
vim.api.nvim_buf_set_lines(callee, 5, 5, true, { "\tcalls++" })
expect("that fix after the edit", fixes_on_save(), false)
await("the warning to go", function()
  return not vim.diagnostic.count(0)[vim.diagnostic.severity.WARN]
end)
