-- Starts `banter lsp` for banter's languages. Copy this file into ~/.config/nvim/plugin/.

local filetypes = { fet = "fetlang", gs = "gscript", gpl = "gscript", az = "az", erg = "ergonomics", banter = "banter" }
local client

for extension, filetype in pairs(filetypes) do
  vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, { pattern = "*." .. extension, command = "set filetype=" .. filetype })
end

vim.api.nvim_create_autocmd("FileType", {
  pattern = vim.tbl_values(filetypes),
  callback = function(event)
    local server = { name = "banter", cmd = { "banter", "lsp" } }
    if vim.lsp.start then
      vim.lsp.start(server, { reuse_client = function(other) return other.name == "banter" end })
    else -- Neovim 0.7
      client = client and vim.lsp.get_client_by_id(client) and client or vim.lsp.start_client(server)
      vim.lsp.buf_attach_client(event.buf, client)
    end
    if type(vim.lsp.inlay_hint) == "table" then
      vim.lsp.inlay_hint.enable(true, { bufnr = event.buf })
    end
  end,
})
