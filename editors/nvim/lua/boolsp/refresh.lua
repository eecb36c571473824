-- Lets diagnostics follow the settings and other files in Neovim 0.11, which pulls them only after an edit.
local M = {}

---Answers the server's request to pull diagnostics again.
---@param context lsp.HandlerContext
---@return vim.NIL
function M.pull_again(_, _, context)
  local client = vim.lsp.get_client_by_id(context.client_id)
  if client then
    for buffer in pairs(client.attached_buffers) do
      local params = { textDocument = vim.lsp.util.make_text_document_params(buffer) }
      client:request("textDocument/diagnostic", params, nil, buffer)
    end
  end
  return vim.NIL
end

return M
