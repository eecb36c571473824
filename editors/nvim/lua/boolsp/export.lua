-- Exports, each opened as a new file that is not saved yet.
local server = require("boolsp.server")
local view = require("boolsp.view")

local M = {}

---Opens a text in a split, under a name beside its source that no file and no buffer has.
---@param source integer The buffer.
---@param name string
---@param extension string
---@param text string
function M.open_unsaved(source, name, extension, text)
  local source_path = vim.api.nvim_buf_get_name(source)
  local folder = source_path ~= "" and vim.bo[source].buftype == "" and vim.fs.dirname(source_path) or vim.fn.getcwd()
  local path, number = vim.fs.joinpath(folder, name .. extension), 1
  while vim.uv.fs_lstat(path) or vim.fn.bufexists(path) == 1 do
    number = number + 1
    path = vim.fs.joinpath(folder, ("%s-%d%s"):format(name, number, extension))
  end
  local buffer = vim.api.nvim_create_buf(true, false)
  vim.api.nvim_buf_set_name(buffer, path)
  vim.api.nvim_buf_set_lines(buffer, 0, -1, true, vim.split((text:gsub("\n$", "")), "\n"))
  vim.api.nvim_open_win(buffer, true, { split = "below" })
  vim.bo[buffer].filetype = vim.filetype.match({ buf = buffer }) or ""
end

---Exports in the given format and form. Without a format it asks for both.
---@param argument { range: lsp.Range, format?: string, form?: string }
---@param client vim.lsp.Client
function M.run(argument, client)
  local source, menus = vim.api.nvim_get_current_buf(), server.menus(client)
  ---@param format boolsp.Format
  ---@param form? string
  local function export(format, form)
    local result = server.execute(client, "export", { range = argument.range, format = format.id, form = form }, source)
    M.open_unsaved(source, result.name, format.extension, result.text)
  end
  if argument.format then
    local format = vim.iter(menus.formats):find(function(entry)
      return entry.id == argument.format
    end)
    return export(format, argument.form)
  end
  view.pick("Export as", menus.formats, function(format)
    if argument.form then
      return export(format, argument.form)
    end
    local fitting = vim.tbl_filter(function(form)
      return not vim.list_contains(format.without, form.id)
    end, menus.forms)
    view.pick("Form", fitting, function(form)
      export(format, form.id)
    end)
  end)
end

---Draws the gates, and opens the picture with the system's viewer.
---@param argument { range: lsp.Range, form?: string }
---@param client vim.lsp.Client
function M.circuit(argument, client)
  local result = server.execute(client, "export", { range = argument.range, format = "svg", form = argument.form })
  local path = vim.fn.tempname() .. ".svg"
  vim.fn.writefile(vim.split(result.text, "\n"), path)
  local _, problem = vim.ui.open(path)
  if problem then
    error(("the circuit is in %s, but %s"):format(path, problem), 0)
  end
end

return M
