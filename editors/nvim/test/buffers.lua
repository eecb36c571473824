-- Diagnostics and edits reach buffers whose names are no plain paths, and open no other buffer.
expect("netrw is off", vim.fn.exists("#Network"), 0)

---@param name string "" for none
---@param text string
---@return integer buffer
local function open(name, text)
  local buffer = vim.api.nvim_create_buf(true, false)
  vim.api.nvim_buf_set_name(buffer, name)
  vim.api.nvim_buf_set_lines(buffer, 0, -1, true, { text })
  vim.api.nvim_set_current_buf(buffer)
  vim.bo.filetype = "bool"
  return buffer
end

local folder = vim.fn.getcwd()
local names = { "", "", "fugitive://" .. folder .. "/.git//0/a b+c.bool", folder .. "/[x]+y@é (1).bool" }
local buffers = {}
for i, name in ipairs(names) do
  buffers[i] = open(name, ("é%d = x%d + x%d y"):format(i, i, i))
  await_diagnostics(1)
end
local count = #vim.api.nvim_list_bufs()

for i, buffer in ipairs(buffers) do
  vim.api.nvim_set_current_buf(buffer)
  local diagnostic = await_diagnostics(1)[1]
  expect("the marked text", line(1):sub(diagnostic.col + 1, diagnostic.end_col), ("x%d y"):format(i))
  go_to(1, " y")
  act("Remove")
  expect("after the fix", { vim.api.nvim_get_current_buf(), buffer_text() }, { buffer, ("é%d = x%d"):format(i, i) })
  await_diagnostics(0)

  go_to(1, "x")
  vim.lsp.buf.rename("z")
  await("the new name", function()
    return buffer_text() == ("é%d = z"):format(i)
  end)
end
expect("the number of buffers", #vim.api.nvim_list_bufs(), count)

-- A buffer that gets its name keeps its finding, once.
open("", "f = a + ab")
await_diagnostics(1)
vim.cmd("silent write named.bool")
await("the finding under the name", function()
  local all = vim.diagnostic.get(0)
  return #all == 1 and vim.tbl_get(all[1], "user_data", "lsp")
end)
go_to(1, "ab")
act("Remove")
expect("after the fix", buffer_text(), "f = a")
await_diagnostics(0)
