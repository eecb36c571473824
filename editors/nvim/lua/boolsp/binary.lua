-- Finds the server, or builds it from the checkout that holds this plugin.
local options = require("boolsp.options")

local M = {}

local plugin = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h:h")
local checkout = vim.fn.fnamemodify(vim.uv.fs_realpath(plugin) or plugin, ":h:h")
local file_name = vim.fn.has("win32") == 1 and "boolsp.exe" or "boolsp"

---@type fun()[]? Those who wait for the build, while it runs.
local waiting
local tried = false
---@type string? What the build has said, if it has failed.
local build_error

---@param path string?
---@return boolean
local function runs(path)
  return path ~= nil and vim.fn.executable(path) == 1
end

---@return string
local function built_path()
  local own = vim.fs.joinpath(checkout, "bin", file_name)
  if vim.fn.filewritable(checkout) == 2 or runs(own) then
    return own
  end
  return vim.fs.joinpath(vim.fn.stdpath("cache"), "boolsp", file_name)
end

---Returns the command that the user has given to setup() or to vim.lsp.config().
---@return string[]?
local function given()
  local configured = (vim.lsp.config.boolsp or {}).cmd
  return type(configured) == "table" and configured or options.current.cmd
end

---@return boolean
local function has_source()
  return vim.fn.isdirectory(vim.fs.joinpath(checkout, "cmd", "boolsp")) == 1
end

---Reports whether the server is to come from a build that has not run yet. It runs once in each session, so that an update
---of the plugin updates the server.
---@return boolean
function M.will_build()
  return not tried and not given() and not runs("boolsp") and has_source() and runs("go")
end

---Returns the command that starts the server, or else what is wrong and what to do.
---@return string[]? command
---@return string? problem
function M.command()
  local command = given()
  if command and runs(command[1]) then
    return command
  elseif command then
    return nil, ("cannot run `%s`; correct `cmd`, or leave it out"):format(command[1])
  elseif runs("boolsp") then
    return { vim.fn.exepath("boolsp"), "lsp" }
  elseif runs(built_path()) then
    return { built_path(), "lsp" }
  elseif build_error then
    return nil, ("the build in %s has failed; mend that, or put `boolsp` on PATH:\n%s"):format(checkout, build_error)
  elseif has_source() then
    return nil, "`boolsp` is not on PATH; put it there, or install Go 1.26 or later so that the plugin can build it"
  end
  return nil, "`boolsp` is not on PATH; run `go install ./cmd/boolsp` in its checkout, or set `cmd`"
end

local function build()
  local target = built_path()
  local first = not runs(target)
  if first then
    vim.notify("boolsp: building the server…")
  end
  ---@param result vim.SystemCompleted
  local function finish(result)
    local all = waiting or {}
    tried, waiting, build_error = true, nil, result.code ~= 0 and vim.trim(result.stderr) or nil
    if build_error and not first then
      vim.notify("boolsp: the build has failed, so an earlier one runs:\n" .. build_error, vim.log.levels.WARN)
    elseif first and not build_error then
      vim.notify("boolsp: built " .. target)
    end
    for _, resume in ipairs(all) do
      resume()
    end
  end
  vim.system({ "go", "build", "-o", target, "./cmd/boolsp" }, { cwd = checkout, text = true }, vim.schedule_wrap(finish))
end

---Builds the server if that is due, and then tells whether there is one. If not, the user is told once.
---@param done fun(ready: boolean)
function M.prepare(done)
  local function resume()
    local command, problem = M.command()
    if problem then
      vim.notify_once("boolsp: " .. problem, vim.log.levels.ERROR)
    end
    done(command ~= nil)
  end
  if waiting then
    table.insert(waiting, resume)
  elseif M.will_build() then
    waiting = { resume }
    build()
  else
    resume()
  end
end

return M
