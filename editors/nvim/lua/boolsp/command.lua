-- :Boolsp and its subcommands.
local explain = require("boolsp.explain")
local export = require("boolsp.export")
local kmap = require("boolsp.kmap")
local range = require("boolsp.range")
local server = require("boolsp.server")
local view = require("boolsp.view")

local M = {}

---@class boolsp.Fix
---@field title string
---@field safety "safe"|"review"
---@field edits lsp.TextEdit[]

---@class boolsp.Subcommand
---@field run fun(argument: table<string, any>, client: vim.lsp.Client, bang: boolean) The argument has the range.
---@field words? table<string, string[]|string> By the field of the argument that they set: the words that may follow, or the server's menu of them.

---@param fix boolsp.Fix
---@param client vim.lsp.Client
---@param bang boolean
local function apply(fix, client, bang)
  local buffer, tick = vim.api.nvim_get_current_buf(), vim.b.changedtick
  local function write()
    if not vim.api.nvim_buf_is_loaded(buffer) or vim.b[buffer].changedtick ~= tick then
      vim.notify("boolsp: the text has changed meanwhile; run the command again", vim.log.levels.WARN)
      return
    end
    vim.lsp.util.apply_text_edits(fix.edits, buffer, client.offset_encoding)
    vim.notify("boolsp: " .. fix.title)
  end
  if fix.safety == "safe" or bang then
    write()
    return
  end
  vim.ui.select({ "Apply", "Cancel" }, { prompt = fix.title }, function(choice)
    if choice == "Apply" then
      write()
    end
  end)
end

---@param form "sop"|"pos"
---@return boolsp.Subcommand
local function minimizing(form)
  return {
    run = function(argument, client, bang)
      if not vim.bo.modifiable then
        error("this buffer is not modifiable", 0)
      end
      local buffer, tick = vim.api.nvim_get_current_buf(), vim.b.changedtick
      local fix = server.execute(client, "minimize", { range = argument.range, form = form })
      if vim.api.nvim_get_current_buf() ~= buffer or vim.b.changedtick ~= tick then
        error("the text has changed meanwhile; run the command again", 0)
      end
      apply(fix, client, bang)
    end,
  }
end

---@param command string The server's.
---@return boolsp.Subcommand
local function showing(command)
  return {
    run = function(argument, client)
      view.open("boolsp", server.execute(client, command, argument).text)
    end,
  }
end

---@param argument { range: lsp.Range }
---@param client vim.lsp.Client
---@return boolsp.Anchor
local function anchor(argument, client)
  return view.anchor(vim.api.nvim_get_current_buf(), argument.range, client.offset_encoding)
end

local two_levels = { "sop", "pos" }

---@type table<string, boolsp.Subcommand>
local subcommands = {
  sop = minimizing("sop"),
  pos = minimizing("pos"),
  table = showing("table"),
  tests = showing("tests"),
  cases = showing("cases"),
  export = { words = { format = "formats", form = "forms" }, run = export.run },
  circuit = { words = { form = "forms" }, run = export.circuit },
  explain = {
    words = { form = two_levels, method = "methods" },
    run = function(argument, client)
      explain.open(anchor(argument, client), { method = argument.method, form = argument.form })
    end,
  },
  kmap = {
    words = { form = two_levels },
    run = function(argument, client)
      kmap.open(anchor(argument, client), argument.form)
    end,
  },
  new = {
    run = function(_, client)
      export.open_unsaved(vim.api.nvim_get_current_buf(), "sample", ".bool", server.execute(client, "sample", {}).text)
    end,
  },
  settings = {
    run = function(_, client)
      local path = vim.uri_to_fname(server.execute(client, "configure", {}).uri)
      vim.cmd.split({ path, magic = { file = false, bar = false } })
    end,
  },
}

---Returns the words that may follow a subcommand, each with the field that it sets.
---@param subcommand boolsp.Subcommand
---@return table<string, string>
local function words_of(subcommand)
  local fields = {}
  for field, words in pairs(subcommand.words or {}) do
    for _, word in ipairs(type(words) == "string" and server.menus(server.client())[words] or words) do
      fields[type(word) == "table" and word.id or word] = field
    end
  end
  return fields
end

---@param set table<string, any>
---@return string[]
local function sorted(set)
  local keys = vim.tbl_keys(set)
  table.sort(keys)
  return keys
end

---@param call vim.api.keyset.create_user_command.command_args
local function run(call)
  local name = call.fargs[1]
  local subcommand = subcommands[name] or error(("`%s` is none of %s"):format(name, table.concat(sorted(subcommands), ", ")), 0)
  local client, fields = server.client(), words_of(subcommand)
  ---@type table<string, any>
  local argument = { range = range.of(call, client.offset_encoding) }
  for _, word in ipairs(vim.list_slice(call.fargs, 2)) do
    if not fields[word] then
      error(("`%s` takes %s, not `%s`"):format(name, next(fields) and table.concat(sorted(fields), ", ") or "no argument", word), 0)
    end
    argument[fields[word]] = word
  end
  if vim.fn.mode():match("^[vV\22]") then
    vim.cmd.normal({ vim.keycode("<Esc>"), bang = true })
  end
  subcommand.run(argument, client, call.bang)
end

M.run = view.reporting(run)

---@param lead string The word under way.
---@param line string The command line up to the cursor.
---@return string[]
function M.complete(lead, line)
  local name = line:match("Bo?o?l?s?p?!?%s+(%l+)%s")
  -- A server that does not start leaves nothing to complete.
  local known, words = pcall(words_of, subcommands[name] or {})
  return vim.tbl_filter(function(word)
    return vim.startswith(word, lead)
  end, sorted(not name and subcommands or known and words or {}))
end

return M
