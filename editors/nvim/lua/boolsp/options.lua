-- What the user has passed to setup().
local M = {}

---@alias boolsp.Method "auto"|"exact"|"heuristic"|"umezawa"|"hwang-direct"|"hwang-indirect"|"prasad"|"prasad-irredundant"|"vekm"|"quine-mccluskey"

---@class boolsp.Settings
---@field cost? "terms"|"literals" What a minimal form has fewest of.
---@field method? boolsp.Method The minimizer behind hover, the rewrites and the derivations.
---@field changes? boolean Show how an edited condition differs from the saved one. It is on by default.
---@field hazards? boolean Report static hazards, and keep the terms that prevent them.
---@field notation? "textbook"|"programming"|"unicode" Of the formulas for minterm lists and tables.
---@field rules? table<string, "off"|"hint"|"info"|"warning"|"error"> The severity of each rule.
---@field exclude? string[] Patterns for the files that are not checked, from the root of their project.
---@field pure? string[] Functions that have no side effects.
---@field timeout? string A time under "500ms" lowers the work on a hard function.

---@class boolsp.Options
---@field cmd? string[] The command that starts the server.
---@field inlay_hints? boolean Turn on inlay hints in the buffers that the server attaches to. The default is true.
---@field code_lens? boolean Show the cost of each function of a .bool file. The default is true.
---@field settings? boolsp.Settings

---@type boolsp.Options
M.current = {}

---Gives a server the settings of setup(), over any that came by vim.lsp.config().
---@param client vim.lsp.Client
function M.send(client)
  local configured = vim.tbl_get(client.config, "settings", "boolsp") or client.config.init_options or {}
  local settings = vim.tbl_extend("force", configured, M.current.settings or {})
  client:notify("workspace/didChangeConfiguration", { settings = { boolsp = next(settings) and settings or vim.empty_dict() } })
end

return M
