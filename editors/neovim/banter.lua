-- Starts `banter lsp` for banter's languages. Copy this file into ~/.config/nvim/plugin/.

local api = vim.api

local filetypes = { fet = "fetlang", gs = "gscript", gpl = "gscript", az = "az", erg = "ergonomics", banter = "banter" }
-- AZ has none: its capitals and digits are code, whatever stands around them.
local comments = { fetlang = "(%s)", gscript = "inane %s", ergonomics = "(%s)" }
local UNTITLED = "untitled://"

local group = api.nvim_create_augroup("banter", {})
-- The id of the client for each way to count lines.
local clients = {}

local function on(events, options)
  api.nvim_create_autocmd(events, vim.tbl_extend("error", options, { group = group }))
end

local function is_served(buffer)
  return vim.tbl_contains(vim.tbl_values(filetypes), vim.bo[buffer].filetype)
end

local function is_untitled(buffer)
  return vim.startswith(api.nvim_buf_get_name(buffer), UNTITLED)
end

local function start_client(return_ends_line)
  local config = { name = "banter", cmd = { "banter", "lsp" }, init_options = { returnEndsLine = return_ends_line } }
  local id
  if vim.fn.has("nvim-0.11") == 1 then
    id = vim.lsp.start(config, { attach = false, reuse_client = function() return false end })
  else
    -- These may report each change twice once a buffer is attached again, which only whole texts survive.
    config.flags = { allow_incremental_sync = false }
    id = vim.lsp.start_client(config)
  end
  local client = id and vim.lsp.get_client_by_id(id)
  if client then
    -- A client lingers after it is told to stop, and older Neovims do not show that it was.
    local stop = client.stop
    client.stop = function(...)
      if clients[return_ends_line] == id then clients[return_ends_line] = nil end
      return stop(...)
    end
  end
  return id
end

local function attach(buffer)
  -- An answer finds its buffer by name.
  if api.nvim_buf_get_name(buffer) == "" then
    vim.cmd(("noautocmd call nvim_buf_set_name(%d, '%s%d')"):format(buffer, UNTITLED, buffer))
  end
  local return_ends_line = vim.bo[buffer].fileformat == "mac"
  if not (clients[return_ends_line] and vim.lsp.get_client_by_id(clients[return_ends_line])) then
    clients[return_ends_line] = start_client(return_ends_line)
  end
  if not clients[return_ends_line] then return end
  vim.lsp.buf_attach_client(buffer, clients[return_ends_line])
  if type(vim.lsp.inlay_hint) == "table" then
    vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
  end
end

local function detach(buffer)
  for _, id in pairs(clients) do
    if vim.lsp.buf_is_attached(buffer, id) then vim.lsp.buf_detach_client(buffer, id) end
  end
end

-- In a mixed file, the `#lang` line above the cursor decides.
local function choose_comment()
  local heading = vim.fn.getline(vim.fn.search([[\C^\s*#lang\s]], "bcnW"))
  vim.bo.commentstring = comments[heading:match("#lang%s+(%a+)") or vim.bo.filetype] or ""
end

for extension, filetype in pairs(filetypes) do
  on({ "BufRead", "BufNewFile" }, { pattern = "*." .. extension, command = "set filetype=" .. filetype })
end

-- The server is told a buffer's name and language only as the buffer is attached.
on("BufFilePre", { callback = function(event) detach(event.buf) end })
on({ "FileType", "BufFilePost" }, {
  callback = function(event)
    detach(event.buf)
    if is_served(event.buf) then attach(event.buf) end
  end,
})

on({ "FileType", "CursorMoved", "ModeChanged" }, {
  callback = function()
    if is_served(0) then choose_comment() end
  end,
})

-- An untitled buffer is written as one with no name is: it needs a file's name, and then takes it.
on("BufWriteCmd", { pattern = UNTITLED .. "*", command = "echoerr 'E32: No file name'" })
on("BufWritePre", {
  callback = function(event)
    if not is_untitled(event.buf) or vim.o.cpoptions:find("+", 1, true) then return end
    -- With this flag, a write that succeeds under another name leaves the buffer unmodified.
    vim.cmd("set cpoptions+=+")
    vim.schedule(function() vim.cmd("set cpoptions-=+") end)
  end,
})
on("BufWritePost", {
  nested = true,
  callback = function(event)
    if not is_untitled(event.buf) then return end
    local untitled = api.nvim_buf_get_name(event.buf)
    api.nvim_buf_set_name(event.buf, event.file)
    -- Neovim takes the file for the buffer's own only once it is written under that name.
    vim.cmd("silent noautocmd write!")
    vim.cmd("silent! bwipeout " .. vim.fn.bufnr("^" .. untitled .. "$"))
  end,
})
