-- The plugin attaches to a file of each extension that boolsp reads, in either case.
local names = vim.split(vim.env.NAMES, " ")
expect("the list has .vh", vim.list_contains(names, "a.vh"), true)
for _, name in ipairs(names) do
  for _, spelled in ipairs({ name, "upper-" .. name:upper() }) do
    -- Without a semicolon Neovim takes a .v file for one of the language V.
    write(spelled, "x;\n")
    vim.cmd.edit(spelled)
    await("the server in " .. spelled, function()
      return vim.lsp.get_clients({ bufnr = 0, name = "boolsp" })[1]
    end)
  end
end

write("gate.vh", "module m(input a, b, output y);\nassign y = a || a && b;\nendmodule\n")
vim.cmd.edit("gate.vh")
expect("in a Verilog header", await_diagnostics(1)[1].code, "redundant-term")

for name, source in pairs({
  ["Card.vue"] = '<template><p v-if="a || a && b"/></template>\n',
  ["Card.svelte"] = "{#if a || a && b}x{/if}\n",
  ["card.php"] = "<?php if ($a || $a && $b) f();\n",
}) do
  write(name, source)
  vim.cmd.edit(name)
  expect("in " .. name, await_diagnostics(1)[1].code, "redundant-term")
end
