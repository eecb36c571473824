-- Serves the buffers that have no name.
--
-- Neovim gives all of them the URI "file://", and takes that for the folder "/" when it comes back. So a server cannot
-- tell two of them apart, and its edits and diagnostics land in a new buffer. This module keeps that URI from the
-- server. It opens each such buffer under a URI of its own, and takes the answers to the right buffer itself.
local M = {}

local shared_uri = "file://"
local edit_command = "boolsp.editUnnamed"
local namespace = vim.api.nvim_create_namespace("boolsp.unnamed")

---@param buffer integer
---@return string
local function uri_of(buffer)
  return "untitled:buffer-" .. buffer
end

---@param buffer integer
---@return boolean
function M.is(buffer)
  return vim.api.nvim_buf_is_valid(buffer) and vim.api.nvim_buf_get_name(buffer) == ""
end

---Applies a workspace edit that was made for one state of a buffer.
---@param client vim.lsp.Client
---@param buffer integer
---@param tick integer
---@param edit lsp.WorkspaceEdit
local function apply(client, buffer, tick, edit)
  if not vim.api.nvim_buf_is_loaded(buffer) or vim.b[buffer].changedtick ~= tick then
    vim.notify("boolsp: the text has changed meanwhile; ask again", vim.log.levels.WARN)
    return
  end
  local edits = vim.tbl_get(edit, "documentChanges", 1, "edits") or vim.tbl_get(edit, "changes", uri_of(buffer))
  vim.lsp.util.apply_text_edits(edits or {}, buffer, client.offset_encoding)
end

---@param client vim.lsp.Client
---@param buffer integer
---@param diagnostics lsp.Diagnostic[]
local function show(client, buffer, diagnostics)
  ---@param position lsp.Position
  local function column(position)
    local line = vim.api.nvim_buf_get_lines(buffer, position.line, position.line + 1, false)[1] or ""
    return vim.str_byteindex(line, client.offset_encoding, position.character, false)
  end
  ---@type vim.Diagnostic[]
  local shown = {}
  for _, diagnostic in ipairs(diagnostics) do
    table.insert(shown, {
      lnum = diagnostic.range.start.line,
      col = column(diagnostic.range.start),
      end_lnum = diagnostic.range["end"].line,
      end_col = column(diagnostic.range["end"]),
      severity = diagnostic.severity,
      message = diagnostic.message,
      source = diagnostic.source,
      code = diagnostic.code,
      _tags = { unnecessary = vim.list_contains(diagnostic.tags or {}, vim.lsp.protocol.DiagnosticTag.Unnecessary) },
    })
  end
  vim.diagnostic.set(namespace, buffer, shown)
end

---Each of these acts on a result that Neovim would take to the wrong buffer, and returns what is left for Neovim.
---@type table<string, fun(result: any, client: vim.lsp.Client, buffer: integer, tick: integer): any>
local receivers = {
  ["textDocument/diagnostic"] = function(report, client, buffer, tick)
    if vim.b[buffer].changedtick == tick and M.is(buffer) and vim.lsp.buf_is_attached(buffer, client.id) then
      show(client, buffer, report.items)
    end
    return { kind = "unchanged" }
  end,

  ["textDocument/codeAction"] = function(actions, _, buffer, tick)
    for _, action in ipairs(actions) do
      if action.edit then
        action.command = { title = action.title, command = edit_command, arguments = { buffer, tick, action.edit } }
        action.edit = nil
      end
    end
    return actions
  end,

  ["textDocument/rename"] = function(edit, client, buffer, tick)
    apply(client, buffer, tick, edit)
    return { changes = {} }
  end,
}

---Keeps a buffer served once it gets a name. Naming it wipes its autocommands, with which Neovim would have opened it
---under that name and pulled its diagnostics.
---@param client vim.lsp.Client
---@param group integer
---@param served table<integer, true> The buffers that have been served without a name.
local function follow_naming(client, group, served)
  ---@type table<string, integer> The buffers that have got a name, by their URIs.
  local named = {}
  vim.api.nvim_create_autocmd({ "BufFilePost", "BufWritePost" }, {
    group = group,
    callback = vim.schedule_wrap(function(event)
      if served[event.buf] and not M.is(event.buf) and vim.lsp.buf_is_attached(event.buf, client.id) then
        served[event.buf] = nil
        named[vim.uri_from_bufnr(event.buf)] = event.buf
        vim.lsp.buf_detach_client(event.buf, client.id)
        vim.lsp.buf_attach_client(event.buf, client.id)
      end
    end),
  })
  vim.api.nvim_create_autocmd("LspNotify", {
    group = group,
    callback = function(event)
      local uri = vim.tbl_get(event.data, "params", "textDocument", "uri")
      local buffer = event.data.client_id == client.id and named[uri]
      if buffer and vim.lsp.buf_is_attached(buffer, client.id) then
        client:request("textDocument/diagnostic", { identifier = "boolsp", textDocument = { uri = uri } }, nil, buffer)
      end
    end,
  })
end

---Makes a client serve the buffers without a name.
---@param client vim.lsp.Client
function M.serve(client)
  local notify, request = client.rpc.notify, client.request
  ---@type table<integer, integer> The 'changedtick' of the text that the server has, by buffer.
  local sent = {}
  ---@type table<integer, true> The buffers that have had a stand-in.
  local served = {}

  ---@param buffer integer
  local function close(buffer)
    if sent[buffer] then
      sent[buffer] = nil
      notify("textDocument/didClose", { textDocument = { uri = uri_of(buffer) } })
      vim.diagnostic.reset(namespace, buffer)
    end
  end

  ---Neovim's own notifications do not say which buffer they are about, so the text goes out before each request.
  ---@param buffer integer
  local function synchronize(buffer)
    local document = { uri = uri_of(buffer), version = vim.b[buffer].changedtick }
    if sent[buffer] == document.version then
      return
    end
    local text = table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, true), "\n") .. "\n"
    if sent[buffer] then
      notify("textDocument/didChange", { textDocument = document, contentChanges = { { text = text } } })
    else
      local language = client.get_language_id(buffer, vim.bo[buffer].filetype)
      local item = vim.tbl_extend("error", document, { languageId = language, text = text })
      notify("textDocument/didOpen", { textDocument = item })
    end
    sent[buffer] = document.version
    served[buffer] = true
  end

  ---@diagnostic disable-next-line: duplicate-set-field
  client.rpc.notify = function(method, params)
    return vim.tbl_get(params or {}, "textDocument", "uri") == shared_uri or notify(method, params)
  end

  ---@diagnostic disable-next-line: duplicate-set-field
  client.request = function(self, ...)
    if self ~= client then
      -- The call is in the old style, with a dot.
      return client:request(self, ...)
    end
    local method, params, handler, buffer = ...
    buffer = (buffer == nil or buffer == 0) and vim.api.nvim_get_current_buf() or buffer
    if vim.tbl_get(params or {}, "textDocument", "uri") ~= shared_uri or not M.is(buffer) then
      return request(client, ...)
    end
    synchronize(buffer)
    local tick, receive = sent[buffer], receivers[method]
    handler = handler or client.handlers[method] or vim.lsp.handlers[method]
    params = vim.tbl_extend("force", params, { textDocument = { uri = uri_of(buffer) } })
    return request(client, method, params, function(failure, result, context)
      if receive and result then
        result = vim.api.nvim_buf_is_loaded(buffer) and receive(result, client, buffer, tick) or nil
      end
      return handler(failure, result, context)
    end, buffer)
  end

  client.commands[edit_command] = function(command)
    apply(client, unpack(command.arguments))
  end

  local group = vim.api.nvim_create_augroup("boolsp.unnamed." .. client.id, {})
  vim.api.nvim_create_autocmd({ "LspDetach", "FileType" }, {
    group = group,
    desc = "Close the stand-in of a buffer that is detached or has another language",
    callback = function(event)
      if event.event == "FileType" or event.data.client_id == client.id then
        close(event.buf)
      end
    end,
  })
  follow_naming(client, group, served)
end

return M
