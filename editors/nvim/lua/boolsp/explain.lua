-- The one view of derivations, with keys to choose its method and its form.
local export = require("boolsp.export")
local server = require("boolsp.server")
local view = require("boolsp.view")

local M = {}

---@class boolsp.Derivation
---@field name string
---@field method string
---@field text string
---@field problem? string Why the method has refused the function.

---@param derivation boolsp.Derivation
---@return string
local function page(derivation)
  return derivation.problem and ("Cannot explain this: %s.\n\nChoose another method with `m`."):format(derivation.problem) or vim.trim(derivation.text)
end

---@param anchor boolsp.Anchor
---@param choice { method?: string, form?: string }
function M.open(anchor, choice)
  ---@type boolsp.Derivation
  local derivation = view.ask(anchor, "derive", choice)
  local buffer = view.open("markdown", page(derivation), anchor)
  local window = vim.api.nvim_get_current_win()
  vim.api.nvim_win_set_height(window, math.floor(vim.o.lines / 2))
  vim.wo[window][0].wrap, vim.wo[window][0].linebreak = true, true

  local function label()
    vim.api.nvim_buf_set_name(buffer, "boolsp://explain/" .. derivation.name)
    vim.wo[window][0].winbar = ("m: method (%s)   f: form (%s)   x: LaTeX   q: close"):format(derivation.method, choice.form or "sop")
  end
  ---@param change { method?: string, form?: string }
  local function renew(change)
    choice = vim.tbl_extend("force", choice, change)
    derivation = view.ask(anchor, "derive", choice)
    view.fill(buffer, page(derivation))
    label()
  end
  label()

  view.map(buffer, "m", "Choose the method", function()
    view.pick("Method", server.menus(server.client()).methods, function(method)
      renew({ method = method.id })
    end)
  end)
  view.map(buffer, "f", "Switch between SOP and POS", function()
    renew({ form = choice.form == "pos" and "sop" or "pos" })
  end)
  view.map(buffer, "x", "Open as LaTeX", function()
    local typeset = view.ask(anchor, "derive", vim.tbl_extend("force", choice, { format = "latex" }))
    if typeset.problem then
      error(typeset.problem, 0)
    end
    export.open_unsaved(anchor.buffer, "derivation", ".tex", typeset.text)
  end)
  vim.api.nvim_create_autocmd("BufReadCmd", {
    buffer = buffer,
    callback = view.reporting(function()
      renew({})
      vim.bo[buffer].syntax = "markdown"
    end),
  })
end

---Takes the command of a code action or a code lens, for which the server would write a file.
---@param command lsp.Command
---@param context { bufnr: integer, client_id: integer }
function M.from_server(command, context)
  ---@type { range: lsp.Range, method?: string, form?: string }
  local target = assert(command.arguments)[1]
  local encoding = assert(vim.lsp.get_client_by_id(context.client_id)).offset_encoding
  view.reporting(M.open)(view.anchor(context.bufnr, target.range, encoding), { method = target.method, form = target.form })
end

return M
