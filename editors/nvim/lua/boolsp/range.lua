-- Turns the range of an Ex command into one of LSP.
local M = {}

---@alias boolsp.Place [integer, integer] A line from 1, and a byte in it from 0.

---@param a integer[] as getpos() gives it
---@param b integer[]
---@return boolsp.Place, boolsp.Place
local function characters(a, b)
  if a[2] > b[2] or a[2] == b[2] and a[3] > b[3] then
    a, b = b, a
  end
  local last = vim.o.selection == "exclusive" and "" or vim.fn.matchstr(vim.fn.getline(b[2]), ".", b[3] - 1)
  return { a[2], a[3] - 1 }, { b[2], b[3] - 1 + #last }
end

---@param first integer
---@param last integer
---@return boolsp.Place, boolsp.Place
local function lines(first, last)
  return { math.min(first, last), 0 }, { math.max(first, last), vim.v.maxcol }
end

---An Ex range holds only lines, so the columns come from the selection that has just those lines.
---@param call vim.api.keyset.create_user_command.command_args
---@return boolsp.Place, boolsp.Place
local function ends(call)
  local mode = vim.fn.mode()
  if call.range > 0 then
    local from, to = vim.fn.getpos("'<"), vim.fn.getpos("'>")
    if call.range == 2 and vim.fn.visualmode() == "v" and from[2] == call.line1 and to[2] == call.line2 then
      return characters(from, to)
    end
    return lines(call.line1, call.line2)
  elseif mode == "v" then
    return characters(vim.fn.getpos("v"), vim.fn.getpos("."))
  elseif mode == "V" or mode == "\22" then
    return lines(vim.fn.line("v"), vim.fn.line("."))
  end
  local cursor = vim.api.nvim_win_get_cursor(0)
  return cursor, cursor
end

---@param call vim.api.keyset.create_user_command.command_args
---@param encoding "utf-8"|"utf-16"|"utf-32"
---@return lsp.Range
function M.of(call, encoding)
  ---@param place boolsp.Place
  ---@return lsp.Position
  local function position(place)
    local line = vim.fn.getline(place[1])
    return { line = place[1] - 1, character = vim.str_utfindex(line, encoding, math.min(place[2], #line), false) }
  end
  local from, to = ends(call)
  return { start = position(from), ["end"] = position(to) }
end

return M
