-- :Boolsp and its subcommands.
local options = require("boolsp.options")
local range = require("boolsp.range")
local server = require("boolsp.server")

local M = {}

---@class boolsp.Fix
---@field title string
---@field safety "safe"|"review"
---@field edits lsp.TextEdit[]

---@class boolsp.Subcommand
---@field command string The server's.
---@field form? "sop"|"pos"
---@field words? table<string, string[]> The words that may follow, by the field of the argument that they set.
---@field take? fun(result: any, client: vim.lsp.Client, bang: boolean)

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

---@type integer? The window of the last figure.
local figure_window

---@param figure { text: string }
local function show(figure)
  local lines, buffer = vim.split(figure.text, "\n"), vim.api.nvim_create_buf(false, true)
  vim.api.nvim_buf_set_lines(buffer, 0, -1, true, lines)
  vim.bo[buffer].modifiable, vim.bo[buffer].bufhidden = false, "wipe"
  vim.keymap.set("n", "q", "<Cmd>close<CR>", { buffer = buffer, nowait = true })
  if figure_window and vim.api.nvim_win_is_valid(figure_window) and vim.bo[vim.api.nvim_win_get_buf(figure_window)].filetype == "boolsp" then
    pcall(vim.api.nvim_win_close, figure_window, true)
  end
  figure_window = vim.api.nvim_open_win(buffer, true, { split = "below", height = math.min(#lines, math.floor(vim.o.lines / 2)), style = "minimal" })
  vim.wo[figure_window][0].wrap = false
  vim.bo[buffer].filetype = "boolsp"
end

local forms = { "sop", "pos" }

---@type table<string, boolsp.Subcommand>
local subcommands = {
  sop = { command = "minimize", form = "sop", take = apply },
  pos = { command = "minimize", form = "pos", take = apply },
  explain = { command = "explain", words = { form = forms, method = options.methods } },
  kmap = { command = "kmap", words = { form = forms }, take = show },
  table = { command = "table", take = show },
  tests = { command = "tests", take = show },
  cases = { command = "cases", take = show },
}

---Returns the words that may follow a subcommand, or else the subcommands.
---@param name? string
---@return string[]
local function choices(name)
  local all = name and vim.iter(vim.tbl_values((subcommands[name] or {}).words or {})):flatten():totable() or vim.tbl_keys(subcommands)
  table.sort(all)
  return all
end

---@param call vim.api.keyset.create_user_command.command_args
local function run(call)
  local name = call.fargs[1]
  local subcommand = subcommands[name] or error(("`%s` is none of %s"):format(name, table.concat(choices(), ", ")), 0)
  ---@type table<string, any>
  local argument = { form = subcommand.form }
  for _, word in ipairs(vim.list_slice(call.fargs, 2)) do
    local field = vim.iter(subcommand.words or {}):find(function(_, words)
      return vim.list_contains(words, word)
    end)
    if not field then
      local taken = choices(name)
      error(("`%s` takes %s, not `%s`"):format(name, #taken > 0 and table.concat(taken, ", ") or "no argument", word), 0)
    end
    argument[field] = word
  end
  if subcommand.take == apply and not vim.bo.modifiable then
    error("this buffer is not modifiable", 0)
  end
  local client = server.client()
  argument.range = range.of(call, client.offset_encoding)
  if vim.fn.mode():match("^[vV\22]") then
    vim.cmd.normal({ vim.keycode("<Esc>"), bang = true })
  end
  local buffer, tick = vim.api.nvim_get_current_buf(), vim.b.changedtick
  local result = server.execute(client, subcommand.command, argument)
  if not subcommand.take then
    return
  elseif vim.api.nvim_get_current_buf() ~= buffer or vim.b.changedtick ~= tick then
    error("the text has changed meanwhile; run the command again", 0)
  end
  subcommand.take(result, client, call.bang)
end

---@param call vim.api.keyset.create_user_command.command_args
function M.run(call)
  local done, problem = pcall(run, call)
  if not done then
    vim.notify("boolsp: " .. tostring(problem), vim.log.levels.ERROR)
  end
end

---@param lead string The word under way.
---@param line string The command line up to the cursor.
---@return string[]
function M.complete(lead, line)
  return vim.tbl_filter(function(word)
    return vim.startswith(word, lead)
  end, choices(line:match("Bo?o?l?s?p?!?%s+(%l+)%s")))
end

return M
