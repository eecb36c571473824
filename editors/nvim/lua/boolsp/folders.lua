-- Tells the server the root of each project that has an open file. The patterns of `exclude` start from there.
--
-- One server serves all projects, so each root is a folder of its workspace.
local M = {}

-- The top of a repository comes first. The others serve outside one.
local root_markers = { ".git", ".boolsp.toml", "go.mod", "package.json", "Cargo.toml", "pyproject.toml" }

---@param path string
---@param markers (string|string[])[]
---@return string? root That of the project that a file belongs to.
local function root_of(path, markers)
  for _, marker in ipairs(markers) do
    local root = vim.fs.root(path, marker)
    if root then
      return root
    end
  end
  local working = vim.fs.normalize(vim.fn.getcwd())
  return vim.fs.relpath(working, path) and working or nil
end

---@param client vim.lsp.Client
---@param root string
local function add(client, root)
  local folder = { uri = vim.uri_from_fname(root), name = root }
  client.workspace_folders = client.workspace_folders or {}
  for _, known in ipairs(client.workspace_folders) do
    if known.uri == folder.uri then
      return
    end
  end
  table.insert(client.workspace_folders, folder)
  client.rpc.notify("workspace/didChangeWorkspaceFolders", { event = { added = { folder }, removed = {} } })
end

---Makes a client announce the root of a file before it opens that, so that an excluded file is never checked.
---@param client vim.lsp.Client
function M.follow(client)
  local notify = client.rpc.notify
  ---@param method string
  ---@param params? table
  ---@diagnostic disable-next-line: duplicate-set-field
  client.rpc.notify = function(method, params)
    local uri = method == "textDocument/didOpen" and vim.tbl_get(params or {}, "textDocument", "uri") or ""
    if vim.startswith(uri, "file:///") then
      local root = root_of(vim.uri_to_fname(uri), client.config.root_markers or root_markers)
      if root then
        add(client, root)
      end
    end
    return notify(method, params)
  end
end

return M
