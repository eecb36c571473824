local M = {}

---@alias boolsp.Method "auto"|"exact"|"umezawa"|"hwang-direct"|"hwang-indirect"|"prasad"|"prasad-irredundant"|"vekm"

---@class boolsp.Settings
---@field cost? "terms"|"literals" What a minimal form has fewest of.
---@field method? boolsp.Method The minimizer behind hover, the rewrites and the derivations.

---@class boolsp.Options
---@field cmd? string[] The command that starts the server.
---@field inlay_hints? boolean Turn on inlay hints in the buffers that the server attaches to. The default is true.
---@field settings? boolsp.Settings

---@type string[]
local filetypes = { "bool", "go" }

---Returns the boolsp on PATH, or else the one that was built in the checkout that holds this plugin.
---@return string?
local function find_binary()
  local this_file = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p")
  local built = vim.fs.joinpath(vim.fn.fnamemodify(this_file, ":h:h:h:h:h"), "bin", "boolsp")
  for _, candidate in ipairs({ "boolsp", built }) do
    if vim.fn.executable(candidate) == 1 then
      return candidate
    end
  end
  return nil
end

---vim.lsp.enable may pass over buffers that were opened before it, and those may have no file type yet.
local function attach_to_open_buffers()
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    local options = vim.bo[buffer]
    if vim.api.nvim_buf_is_loaded(buffer) and options.buftype == "" then
      if options.filetype == "" and vim.filetype.match({ buf = buffer }) == "bool" then
        options.filetype = "bool"
      elseif vim.list_contains(filetypes, options.filetype) then
        vim.lsp.start(vim.deepcopy(vim.lsp.config.boolsp), { bufnr = buffer })
      end
    end
  end
end

---Attaches boolsp to .bool and Go buffers, beside any other server.
---@param options? boolsp.Options
function M.setup(options)
  options = options or {}
  if vim.fn.has("nvim-0.11") == 0 then
    vim.notify("boolsp needs Neovim 0.11 or later", vim.log.levels.ERROR)
    return
  end
  -- A plugin that joins 'runtimepath' late has missed file type detection.
  vim.cmd.runtime("ftdetect/boolsp.lua")

  local cmd = options.cmd
  if not cmd then
    local binary = find_binary()
    if not binary then
      vim.notify("boolsp is not on PATH: run `go install ./cmd/boolsp` in its checkout, or set `cmd`", vim.log.levels.ERROR)
      return
    end
    cmd = { binary, "lsp" }
  end

  vim.lsp.config("boolsp", {
    cmd = cmd,
    filetypes = filetypes,
    init_options = options.settings,
    settings = options.settings and { boolsp = options.settings },
    -- Neovim wants all servers of a buffer to count columns alike, and every server knows UTF-16.
    capabilities = { general = { positionEncodings = { "utf-16" } } },
    ---@param buffer integer
    on_attach = function(_, buffer)
      if options.inlay_hints ~= false then
        vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
      end
    end,
  })
  vim.lsp.enable("boolsp")
  attach_to_open_buffers()
end

return M
