-- Read-only windows beside the user's text, and the place in that text which each is about.
local server = require("boolsp.server")

local M = {}

local anchors = vim.api.nvim_create_namespace("boolsp.anchors")

---A range of a buffer that moves along with edits.
---@class boolsp.Anchor
---@field buffer integer
---@field marks integer[] The extmarks of its two ends.

---@param buffer integer
---@param range lsp.Range
---@param encoding "utf-8"|"utf-16"|"utf-32"
---@return boolsp.Anchor
function M.anchor(buffer, range, encoding)
  local marks = {}
  for i, position in ipairs({ range.start, range["end"] }) do
    local line = vim.api.nvim_buf_get_lines(buffer, position.line, position.line + 1, true)[1]
    local column = vim.str_byteindex(line, encoding, position.character, false)
    marks[i] = vim.api.nvim_buf_set_extmark(buffer, anchors, position.line, column, {})
  end
  return { buffer = buffer, marks = marks }
end

---Runs one of the server's commands on what an anchor holds now.
---@param anchor boolsp.Anchor
---@param command string
---@param fields table<string, any>
---@return any result
---@return vim.lsp.Client
function M.ask(anchor, command, fields)
  if not vim.api.nvim_buf_is_loaded(anchor.buffer) then
    error("the buffer that this is about is closed", 0)
  end
  local client = server.client()
  ---@param mark integer
  ---@return lsp.Position
  local function position(mark)
    local at = vim.api.nvim_buf_get_extmark_by_id(anchor.buffer, anchors, mark, {})
    local line = vim.api.nvim_buf_get_lines(anchor.buffer, at[1], at[1] + 1, false)[1] or ""
    return { line = at[1], character = vim.str_utfindex(line, client.offset_encoding, at[2], false) }
  end
  local range = { start = position(anchor.marks[1]), ["end"] = position(anchor.marks[2]) }
  return server.execute(client, command, vim.tbl_extend("force", fields, { range = range }), anchor.buffer), client
end

---@param buffer integer
---@param text string
function M.fill(buffer, text)
  vim.bo[buffer].modifiable = true
  vim.api.nvim_buf_set_lines(buffer, 0, -1, true, vim.split(text, "\n"))
  vim.bo[buffer].modifiable = false
end

---Returns a function that tells the user if the given one fails.
---@param action fun(...: any)
---@return fun(...: any)
function M.reporting(action)
  return function(...)
    local done, problem = pcall(action, ...)
    if not done then
      vim.notify("boolsp: " .. tostring(problem), vim.log.levels.ERROR)
    end
  end
end

---@param buffer integer
---@param key string
---@param description string
---@param action fun()
function M.map(buffer, key, description, action)
  vim.keymap.set("n", key, M.reporting(action), { buffer = buffer, nowait = true, desc = description })
end

---@type table<string, integer> The buffer of the last view of each file type.
local last = {}

---Opens a text in a split, which takes the place of the last one of its file type.
---@param filetype string
---@param text string
---@param anchor? boolsp.Anchor It lasts as long as the view.
---@return integer buffer
function M.open(filetype, text, anchor)
  if last[filetype] and vim.api.nvim_buf_is_valid(last[filetype]) then
    vim.api.nvim_buf_delete(last[filetype], { force = true })
  end
  local buffer = vim.api.nvim_create_buf(false, true)
  last[filetype] = buffer
  M.fill(buffer, text)
  vim.bo[buffer].bufhidden = "wipe"
  vim.keymap.set("n", "q", "<Cmd>close<CR>", { buffer = buffer, nowait = true })
  local height = math.min(vim.api.nvim_buf_line_count(buffer), math.floor(vim.o.lines / 2))
  local window = vim.api.nvim_open_win(buffer, true, { split = "below", height = height, style = "minimal" })
  vim.wo[window][0].wrap = false
  vim.bo[buffer].filetype = filetype
  vim.api.nvim_create_autocmd("BufWipeout", {
    buffer = buffer,
    callback = function()
      for _, mark in ipairs(anchor and vim.api.nvim_buf_is_valid(anchor.buffer) and anchor.marks or {}) do
        vim.api.nvim_buf_del_extmark(assert(anchor).buffer, anchors, mark)
      end
    end,
  })
  return buffer
end

---Lets the user choose among the entries of one of the server's menus.
---@generic T: boolsp.Entry
---@param prompt string
---@param entries T[]
---@param take fun(entry: T)
function M.pick(prompt, entries, take)
  ---@param entry boolsp.Entry
  local function title(entry)
    return ("%s (%s)"):format(entry.title, entry.id)
  end
  vim.ui.select(entries, { prompt = prompt, format_item = title }, function(entry)
    if entry then
      M.reporting(take)(entry)
    end
  end)
end

return M
