-- The features that only .bool files have. Neovim takes a server's word for all its buffers, so it would let boolsp
-- complete and look up names in a program.
local M = {}

---Each is true if Neovim asks about it without naming a buffer, in order to set an option of the current one.
---@type table<string, boolean>
local only_for_bool = {
  ["textDocument/codeLens"] = false,
  ["textDocument/completion"] = true,
  ["textDocument/definition"] = true,
  ["textDocument/documentHighlight"] = false,
  ["textDocument/documentSymbol"] = false,
  ["textDocument/foldingRange"] = false,
  ["textDocument/references"] = false,
}

-- Neovim cannot go to a location in a buffer without a name.
local with_locations = { "textDocument/definition", "textDocument/references" }

---Makes a client deny those features in any other buffer.
---@param client vim.lsp.Client
function M.confine(client)
  local supports = client.supports_method
  ---@param ... any The client, unless the call is in the old style with a dot; the method; the buffer.
  ---@diagnostic disable-next-line: duplicate-set-field
  client.supports_method = function(...)
    local method, buffer = select(type((...)) == "string" and 1 or 2, ...)
    buffer = type(buffer) == "table" and buffer.bufnr or buffer or only_for_bool[method] and 0
    if type(buffer) == "number" and vim.api.nvim_buf_is_valid(buffer) and only_for_bool[method] ~= nil then
      local unreachable = vim.list_contains(with_locations, method) and require("boolsp.unnamed").is(buffer)
      if vim.bo[buffer].filetype ~= "bool" or unreachable then
        return false
      end
    end
    return supports(...)
  end
end

---Shows or hides the cost above each function of a buffer.
---@param buffer integer
---@param show boolean
function M.lenses(buffer, show)
  if vim.bo[buffer].filetype ~= "bool" then
    return
  elseif vim.lsp.codelens.enable then
    return vim.lsp.codelens.enable(show, { bufnr = buffer })
  end
  -- Neovim 0.11 leaves it to plugins to ask for them.
  local group = vim.api.nvim_create_augroup("boolsp.lenses." .. buffer, {})
  local function refresh()
    vim.lsp.codelens.refresh({ bufnr = buffer })
  end
  vim.lsp.codelens.clear(nil, buffer)
  if show then
    vim.api.nvim_create_autocmd({ "TextChanged", "InsertLeave" }, { group = group, buffer = buffer, callback = refresh })
    vim.schedule(refresh)
  end
end

return M
