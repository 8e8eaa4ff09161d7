-- What `check` does inside Neovim. It uses the commands that a person would, and looks at what they show.

local api = vim.api

local function expect(what, holds)
  assert(vim.wait(10000, holds, 20), "no " .. what)
  io.stdout:write("ok: ", what, "\n")
end

local function text(buffer)
  return table.concat(api.nvim_buf_get_lines(buffer, 0, -1, true), "\n")
end

local function go_to(pattern)
  api.nvim_win_set_cursor(0, { 1, 0 })
  assert(vim.fn.search("\\C" .. pattern, "c") > 0, pattern)
end

local function hover_shows(words)
  local editing = api.nvim_get_current_win()
  vim.lsp.buf.hover()
  expect("hover with " .. words, function()
    for _, window in ipairs(api.nvim_list_wins()) do
      if window ~= editing and text(api.nvim_win_get_buf(window)):find(words, 1, true) then
        api.nvim_win_close(window, true)
        return true
      end
    end
  end)
end

-- Each program has one mistake, on its last line.
local programs = {
  {
    file = "party.fet",
    lines = { "(😀) Lick Zoë Fen", "(😀) Worship her boots two times", "Lik Ben" },
    at = "her", hover = "gender: female", definition = { 1, 12 },
    rename = "Captain Holt", renamed = "(😀) Lick Captain Holt\n(😀) Worship her boots two times",
  },
  {
    file = "shapes.gs",
    lines = { ">implying area isn't >function{w h} w * h", ">mfw >area 2 3", ">mfw 1 +" },
    at = "area 2", hover = ">area w h", definition = { 1, 10 },
    rename = "size", renamed = ">implying size isn't >function{w h} w * h\n>mfw >size 2 3",
  },
  { file = "count.az", lines = { "P P", "P I MA1 T J-2 E", "R1 G" }, at = "J", hover = "P 2 of 3", definition = { 1, 2 } },
  {
    file = "both.banter",
    lines = {
      "#lang ergonomics", "Let us consider Ada, an Intellectual, who finds herself worth 1 unit.",
      "#lang gscript", ">mfw ada", ">mfw (",
    },
    at = "ada", hover = "Intellectual", definition = { 2, 16 }, rename = "bo",
    renamed = "#lang ergonomics\nLet us consider Bo, an Intellectual, who finds herself worth 1 unit.\n#lang gscript\n>mfw bo",
  },
}

local function check(program)
  vim.fn.writefile(program.lines, program.file)
  vim.cmd("edit! " .. program.file)
  expect("error on the last line of " .. program.file, function()
    local found = vim.diagnostic.get(0)
    return #found == 1 and found[1].lnum == #program.lines - 1
  end)
  vim.cmd("silent $delete")
  expect("end to the error once that line is deleted", function() return #vim.diagnostic.get(0) == 0 end)

  go_to(program.at)
  hover_shows(program.hover)
  vim.lsp.buf.definition()
  expect("jump to the definition", function() return vim.deep_equal(api.nvim_win_get_cursor(0), program.definition) end)
  if program.rename then
    go_to(program.at)
    vim.lsp.buf.rename(program.rename)
    expect("rename to " .. program.rename, function() return text(0) == program.renamed end)
  end
end

local passed, problem = pcall(vim.tbl_map, check, programs)
if not passed then
  io.stderr:write("failed: ", problem, "\n")
end
vim.cmd(passed and "qall!" or "cquit!")
