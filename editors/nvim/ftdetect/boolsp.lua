-- The file type for each extension that boolsp reads.
---@type table<string, string[]>
local extensions = {
  bool = { "bool" },
  c = { "c", "h" },
  cpp = { "cpp", "cc", "cxx", "hpp", "hh", "hxx" },
  cs = { "cs" },
  go = { "go" },
  java = { "java" },
  javascript = { "js", "mjs", "cjs" },
  javascriptreact = { "jsx" },
  php = { "php", "phtml" },
  pla = { "pla" },
  python = { "py", "pyi", "pyw" },
  rust = { "rs" },
  svelte = { "svelte" },
  systemverilog = { "sv", "svh" },
  typescript = { "ts", "mts", "cts" },
  typescriptreact = { "tsx" },
  verilog = { "v", "vh" },
  vue = { "vue" },
}

-- These patterns have the lowest priority, so they count only where Neovim has no rule of its own: for .vh, and for
-- extensions in upper case, which boolsp reads like those in lower case.
---@type vim.filetype.mapping
local patterns = {}
for filetype, names in pairs(extensions) do
  for _, name in ipairs(names) do
    local any_case = name:gsub("%l", function(letter)
      return "[" .. letter .. letter:upper() .. "]"
    end)
    patterns[".*%." .. any_case] = { filetype, { priority = -math.huge } }
  end
end

vim.filetype.add({ extension = { bool = "bool", pla = "pla" }, pattern = patterns })
