local options = require("boolsp.options")

local M = {}

local loaded = false

---vim.lsp.enable may pass over buffers that were opened before it, and those may have no file type yet.
local function attach_to_open_buffers()
  -- It is required here, since an old Neovim could not load it to be told that it is too old.
  local server, config = require("boolsp.server"), assert(vim.lsp.config.boolsp)
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    local buffer_options = vim.bo[buffer]
    if vim.api.nvim_buf_is_loaded(buffer) and buffer_options.buftype == "" then
      local missed = buffer_options.filetype == "" and vim.filetype.match({ buf = buffer })
      if missed and vim.list_contains(config.filetypes or {}, missed) then
        buffer_options.filetype = missed
      elseif vim.list_contains(config.filetypes or {}, buffer_options.filetype) then
        server.when_ready(buffer, function()
          server.start({ bufnr = buffer })
        end)
      end
    end
  end
end

---Defines :Boolsp and enables the server. Loading the plugin does this, and so does setup().
---@return boolean supported
function M.load()
  vim.g.loaded_boolsp = true
  if vim.fn.has("nvim-0.11") == 0 then
    vim.notify_once("boolsp needs Neovim 0.11 or later", vim.log.levels.ERROR)
    return false
  elseif loaded then
    return true
  end
  loaded = true
  vim.api.nvim_create_user_command("Boolsp", function(call)
    require("boolsp.command").run(call)
  end, {
    desc = "Minimize, explain, draw or export the Boolean expression at the cursor or in the range",
    nargs = "+",
    range = true,
    bang = true,
    bar = true,
    complete = function(lead, line, column)
      return require("boolsp.command").complete(lead, line:sub(1, column))
    end,
  })
  -- A plugin that joins 'runtimepath' late has missed file type detection.
  vim.cmd.runtime("ftdetect/boolsp.lua")
  vim.lsp.enable("boolsp")
  attach_to_open_buffers()
  return true
end

---Sets the options, in place of any earlier ones. They apply to a running server too.
---@param given? boolsp.Options
function M.setup(given)
  local old = options.current
  options.current = given or {}
  if not M.load() then
    return
  end
  local same_command = vim.deep_equal(old.cmd, options.current.cmd)
  for _, client in ipairs(vim.lsp.get_clients({ name = "boolsp" })) do
    for buffer in pairs(old.inlay_hints ~= options.current.inlay_hints and client.attached_buffers or {}) do
      vim.lsp.inlay_hint.enable(options.current.inlay_hints ~= false, { bufnr = buffer })
    end
    for buffer in pairs(old.code_lens ~= options.current.code_lens and client.attached_buffers or {}) do
      require("boolsp.features").lenses(buffer, options.current.code_lens ~= false)
    end
    if same_command then
      options.send(client)
    else
      client:stop()
    end
  end
  if not same_command then
    attach_to_open_buffers()
  end
end

return M
