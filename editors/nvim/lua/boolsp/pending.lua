-- Sends the pending changes of all buffers before a request for edits.
--
-- Neovim holds changes back for a moment, and before a request it sends only those of that request's buffer. But a fix
-- in Go may rest on a function that has just been edited in another, as under :wall with a fix on save.
local M = {}

local with_edits = { "textDocument/codeAction", "workspace/executeCommand" }

---@param client vim.lsp.Client
function M.flush_before_edits(client)
  local request = client.request
  ---@param ... any The client, unless the call is in the old style with a dot; the method; the rest.
  ---@diagnostic disable-next-line: duplicate-set-field
  client.request = function(...)
    local method = select(type((...)) == "string" and 1 or 2, ...)
    if vim.list_contains(with_edits, method) then
      -- Neovim sends them before any notification. The server ignores this one, as LSP allows for "$/".
      client:notify("$/boolsp/flush", vim.empty_dict())
    end
    return request(...)
  end
end

return M
