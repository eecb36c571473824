vim.filetype.add({ extension = { bool = "bool" } })
