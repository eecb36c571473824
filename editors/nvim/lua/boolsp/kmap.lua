-- The Karnaugh map in a split. Keys on a cell change the list or the table, and the cursor lights loops and terms.
local view = require("boolsp.view")

local M = {}

---A cell, or the line of the key that has the term of a loop. Its columns are those of the screen, from 0.
---@class boolsp.Spot
---@field line integer
---@field column integer
---@field width integer
---@field output string
---@field loops string[]
---@field cell? string The value of each input.

local lights = vim.api.nvim_create_namespace("boolsp.kmap")

vim.api.nvim_set_hl(0, "BoolspLoop", { link = "Visual", default = true })

---Returns the byte, from 0, at a column of the screen.
---@param line integer from 0
---@param column integer
---@return integer
local function byte_at(line, column)
  local text = vim.fn.getline(line + 1)
  return column >= vim.fn.strdisplaywidth(text) and #text or vim.fn.virtcol2col(0, line + 1, column + 1) - 1
end

---@param spots boolsp.Spot[]
---@return boolsp.Spot?
local function at_cursor(spots)
  local line, column = vim.fn.line(".") - 1, vim.fn.virtcol(".") - 1
  return vim.iter(spots):find(function(spot)
    return spot.line == line and spot.column <= column and column < spot.column + spot.width
  end)
end

---On a term, lights the cells of its loop. On a cell, lights the terms whose loops hold it.
---@param spots boolsp.Spot[]
local function light(spots)
  vim.api.nvim_buf_clear_namespace(0, lights, 0, -1)
  local here = at_cursor(spots)
  for _, spot in ipairs(here and spots or {}) do
    assert(here)
    local shares_loop = vim.iter(spot.loops):any(function(label)
      return vim.list_contains(here.loops, label)
    end)
    if shares_loop and spot.output == here.output and (spot.cell == nil) ~= (here.cell == nil) then
      local extent = { end_col = byte_at(spot.line, spot.column + spot.width), hl_group = "BoolspLoop" }
      vim.api.nvim_buf_set_extmark(0, lights, spot.line, byte_at(spot.line, spot.column), extent)
    end
  end
end

---@param spots boolsp.Spot[]
---@param wanted fun(spot: boolsp.Spot): boolean
local function go_to(spots, wanted)
  local spot = vim.iter(spots):find(wanted)
  if spot then
    vim.api.nvim_win_set_cursor(0, { spot.line + 1, byte_at(spot.line, spot.column) })
  end
  light(spots)
end

---@param anchor boolsp.Anchor
---@param form? string
function M.open(anchor, form)
  ---@type { text: string, spots: boolsp.Spot[] }
  local map = view.ask(anchor, "kmap", { form = form })
  local buffer = view.open("boolsp", map.text, anchor)
  go_to(map.spots, function(spot)
    return spot.cell ~= nil
  end)
  vim.api.nvim_create_autocmd("CursorMoved", {
    buffer = buffer,
    callback = function()
      light(map.spots)
    end,
  })

  ---@param value? "0"|"1"|"-"
  local function set(value)
    local here = at_cursor(map.spots)
    if not (here and here.cell) then
      error("put the cursor on a cell", 0)
    end
    local fix, client = view.ask(anchor, "setCell", { output = here.output, point = here.cell, value = value })
    vim.lsp.util.apply_text_edits(fix.edits, anchor.buffer, client.offset_encoding)
    map = view.ask(anchor, "kmap", { form = form })
    view.fill(buffer, map.text)
    vim.api.nvim_win_set_height(0, math.min(vim.fn.line("$"), math.floor(vim.o.lines / 2)))
    go_to(map.spots, function(spot)
      return spot.cell == here.cell and spot.output == here.output
    end)
  end
  for _, key in ipairs({ "<CR>", "<2-LeftMouse>" }) do
    view.map(buffer, key, "Go on from 0 to 1 to don't-care", set)
  end
  for _, value in ipairs({ "0", "1", "-" }) do
    view.map(buffer, "r" .. value, "Set the cell to " .. value, function()
      set(value)
    end)
  end

  for key, step in pairs({ ["<Tab>"] = 1, ["<S-Tab>"] = -1 }) do
    view.map(buffer, key, "Go to another cell or term", function()
      local here = at_cursor(map.spots)
      local index = vim.iter(ipairs(map.spots)):find(function(_, spot)
        return spot == here
      end)
      local next_spot = map.spots[((index or 0) + step - 1) % #map.spots + 1]
      go_to(map.spots, function(spot)
        return spot == next_spot
      end)
    end)
  end
end

return M
