if not vim.g.loaded_boolsp then
  require("boolsp").load()
end
