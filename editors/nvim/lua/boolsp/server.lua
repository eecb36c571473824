-- Starts the server, and asks it about a buffer, whether or not it is attached to that.
local binary = require("boolsp.binary")

local M = {}

-- How long a build or an answer is waited for, and how long a start. CTRL-C ends the wait.
local patience_ms = 10 * 60 * 1000
local start_ms = 20 * 1000

local given_up, stopped = "stopped waiting for the server", "the server has stopped; see :checkhealth boolsp"

---@param limit_ms integer
---@param condition fun(): boolean
local function await(limit_ms, condition)
  if not vim.wait(limit_ms, condition, 5) then
    error(given_up, 0)
  end
end

---Calls back once there is a binary, if the buffer is still loaded by then. It lets a pending setup() run first.
---@param buffer integer
---@param start fun()
function M.when_ready(buffer, start)
  vim.schedule(function()
    binary.prepare(function(ready)
      if ready and vim.api.nvim_buf_is_loaded(buffer) then
        start()
      end
    end)
  end)
end

---Starts the server unless one runs.
---@param how { bufnr?: integer, attach?: boolean }
---@return vim.lsp.Client?
function M.start(how)
  local config = vim.deepcopy(assert(vim.lsp.config.boolsp))
  config.root_dir = nil
  local id = vim.lsp.start(config, how)
  return id and vim.lsp.get_client_by_id(id)
end

---Returns a running server, which it builds and starts if need be.
---@return vim.lsp.Client
function M.client()
  local ready
  binary.prepare(function(outcome)
    ready = outcome
  end)
  await(patience_ms, function()
    return ready ~= nil
  end)
  if not ready then
    error(select(2, binary.command()), 0)
  end
  local client = M.start({ attach = false })
  await(start_ms, function()
    return not client or client.initialized or client:is_stopped()
  end)
  if not client or client:is_stopped() then
    error(stopped, 0)
  end
  return client
end

---A value of a command's argument, with its name for the user.
---@class boolsp.Entry
---@field id string
---@field title string

---@class boolsp.Format: boolsp.Entry
---@field extension string
---@field without string[] The forms that it cannot hold.

---Returns what the server offers to choose from.
---@param client vim.lsp.Client
---@return { methods: boolsp.Entry[], forms: boolsp.Entry[], formats: boolsp.Format[] }
function M.menus(client)
  return vim.tbl_get(client.server_capabilities or {}, "experimental", "boolsp") or error("the server is older than this plugin", 0)
end

---Runs one of the server's commands and returns its result. It raises a failure as a message for the user.
---@param client vim.lsp.Client
---@param command string
---@param argument table
---@param buffer? integer By default the current one.
---@return any
function M.execute(client, command, argument, buffer)
  buffer = buffer or vim.api.nvim_get_current_buf()
  argument.uri = vim.uri_from_bufnr(buffer)
  -- All buffers without a name have the same URI.
  if not client.attached_buffers[buffer] or vim.api.nvim_buf_get_name(buffer) == "" then
    argument.text = table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, true), "\n")
    argument.language = client.get_language_id(buffer, vim.bo[buffer].filetype:match("^[^.]*"))
  end
  local params = { command = "boolsp." .. command, arguments = { argument } }
  ---@type { failure: lsp.ResponseError?, result: any }?
  local answer
  local _, id = client:request("workspace/executeCommand", params, function(failure, result)
    answer = { failure = failure, result = result }
  end, buffer)
  vim.wait(patience_ms, function()
    return answer ~= nil or client:is_stopped()
  end, 5)
  if answer and answer.failure then
    error(answer.failure.message, 0)
  elseif answer then
    return answer.result
  elseif client:is_stopped() or not id then
    error(stopped, 0)
  end
  client:cancel_request(id)
  error(given_up, 0)
end

return M
