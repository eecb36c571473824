local binary = require("boolsp.binary")
local features = require("boolsp.features")
local options = require("boolsp.options")

-- The functions read the options when they run, since setup() may come after a buffer has asked for the server.
---@type vim.lsp.Config
return {
  filetypes = {
    "bool",
    "c",
    "cpp",
    "cs",
    "go",
    "java",
    "javascript",
    "javascriptreact",
    "php",
    "pla",
    "python",
    "rust",
    "svelte",
    "systemverilog",
    "typescript",
    "typescriptreact",
    "verilog",
    "vue",
  },
  get_language_id = function(_, filetype)
    return filetype == "cs" and "csharp" or filetype
  end,
  capabilities = {
    -- Neovim wants all servers of a buffer to count columns alike, and every server knows UTF-16.
    general = { positionEncodings = { "utf-16" } },
    workspace = { diagnostics = { refreshSupport = true } },
  },

  -- This is the one step of a start that may take its time, as a build does. One server serves all folders.
  root_dir = require("boolsp.server").when_ready,

  cmd = function(dispatchers)
    return vim.lsp.rpc.start(assert(binary.command()), dispatchers)
  end,

  on_init = function(client)
    features.confine(client)
    require("boolsp.pending").flush_before_edits(client)
    require("boolsp.folders").follow(client)
    require("boolsp.unnamed").serve(client)
    options.send(client)
  end,

  on_attach = function(_, buffer)
    if options.current.inlay_hints ~= false then
      vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
    end
    if options.current.code_lens ~= false then
      features.lenses(buffer, true)
    end
  end,

  commands = {
    ["boolsp.explain"] = function(command, context)
      require("boolsp.explain").from_server(command, context)
    end,
  },

  handlers = {
    ["workspace/diagnostic/refresh"] = vim.lsp.handlers["workspace/diagnostic/refresh"]
      or require("boolsp.refresh").pull_again,

    ---Tests and cases open beside their condition, and not in its place.
    ---@param params lsp.ShowDocumentParams
    ---@return lsp.ShowDocumentResult
    ["window/showDocument"] = function(_, params)
      vim.cmd.sview({ vim.uri_to_fname(params.uri), magic = { file = false, bar = false } })
      return { success = true }
    end,
  },
}
