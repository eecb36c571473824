-- :checkhealth boolsp
local M = {}

---@param command string[]
local function check_server(command)
  vim.health.ok("The server is `" .. table.concat(command, " ") .. "`")
  local started, client = pcall(require("boolsp.server").client)
  if not started then
    vim.health.error("It does not start", "Run that command in a shell, and read " .. vim.lsp.log.get_filename())
  elseif (client.server_info or {}).name ~= "boolsp" then
    vim.health.error("It is not boolsp", "Correct `cmd`, or leave it out")
  else
    vim.health.ok("It answers, as version " .. client.server_info.version)
    if not vim.list_contains(client.server_capabilities.executeCommandProvider.commands, "boolsp.minimize") then
      vim.health.error("It is older than this plugin", "Run `go install ./cmd/boolsp` in the checkout")
    end
    vim.health.info("Attached buffers: " .. vim.tbl_count(client.attached_buffers))
  end
end

function M.check()
  vim.health.start("boolsp")
  if vim.fn.has("nvim-0.11") == 0 then
    vim.health.error("Neovim is older than 0.11", "Upgrade it")
    return
  end
  local binary = require("boolsp.binary")
  local command, problem = binary.command()
  if binary.will_build() and not command then
    vim.health.ok("The server will be built with `go` when a buffer needs it")
  elseif command then
    check_server(command)
  else
    vim.health.error("There is no server", problem)
  end
end

return M
