-- What `check` does inside Neovim. It uses the commands that a person would, and looks at what they show.

local api = vim.api

local function expect(what, holds)
  assert(vim.wait(10000, holds, 20), "no " .. what)
  io.stdout:write("ok: ", what, "\n")
end

local function text(buffer)
  return table.concat(api.nvim_buf_get_lines(buffer, 0, -1, true), "\n")
end

local function open(file, lines)
  vim.fn.writefile(lines, file)
  vim.cmd("edit! " .. file)
end

local function expect_error_on(line, where)
  expect("error on line " .. line .. " " .. where, function()
    local found = vim.diagnostic.get(0)
    return #found == 1 and found[1].lnum == line - 1
  end)
end

local function delete_faulty_last_line(where)
  expect_error_on(api.nvim_buf_line_count(0), where)
  vim.cmd("silent $delete")
  expect("end to the error once that line is deleted", function() return #vim.diagnostic.get(0) == 0 end)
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

local function rename(pattern, name, renamed)
  go_to(pattern)
  vim.lsp.buf.rename(name)
  expect("rename to " .. name, function() return text(0) == renamed end)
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

local function check_program(program)
  open(program.file, program.lines)
  delete_faulty_last_line("of " .. program.file)
  go_to(program.at)
  hover_shows(program.hover)
  vim.lsp.buf.definition()
  expect("jump to the definition", function() return vim.deep_equal(api.nvim_win_get_cursor(0), program.definition) end)
  if program.rename then rename(program.at, program.rename, program.renamed) end
end

local function check_stray_returns()
  open("mixed.gs", { ">implying abc isn't 1\r", ">mfw abc\r", ">mfw abc\r>mfw abc\r", ">mfw abc", ">mfw (" })
  delete_faulty_last_line("among stray returns")
  vim.cmd("let &undolevels = &undolevels") -- The undo must not reach back to the deletion.
  vim.cmd("normal! 2G$x")
  vim.cmd("silent undo")
  rename("abc", "sum", ">implying sum isn't 1\r\n>mfw sum\r\n>mfw sum\r>mfw sum\r\n>mfw sum")
end

local function check_file_formats()
  for format, ending in pairs({ dos = "\r\n", mac = "\r" }) do
    local file = assert(io.open(format .. ".gs", "wb"))
    file:write(table.concat({ ">implying abc isn't 1", ">mfw abc", ">mfw (", "" }, ending))
    file:close()
    vim.cmd(("edit! ++fileformat=%s %s.gs"):format(format, format))
    delete_faulty_last_line("in the format " .. format)
    rename("abc", "sum", ">implying sum isn't 1\n>mfw sum")
  end
end

local function check_unnamed_buffers()
  for _, name in ipairs({ "Ann", "Bea" }) do
    vim.cmd("enew!")
    api.nvim_buf_set_lines(0, 0, -1, true, { "Lick " .. name, "Lik Ben" })
    vim.cmd("set filetype=fetlang")
    delete_faulty_last_line("of a buffer with no name")
    rename(name, "Wren", "Lick Wren")
  end
  local _, problem = pcall(vim.cmd, "write")
  expect("refusal to write without a name", function() return tostring(problem):find("E32") end)
  vim.cmd("silent write named.fet")
  expect("name taken from the file", function() return vim.fn.expand("%:t") == "named.fet" and not vim.bo.modified end)
  vim.fn.append("$", "Lik Ben")
  vim.cmd("silent write")
  delete_faulty_last_line("once it has a name")
end

local function check_restart()
  open("again.fet", { "Lick Ann", "Lik Ben" })
  expect_error_on(2, "before the restart")
  local stopped = (vim.lsp.get_clients or vim.lsp.get_active_clients)()
  for _, client in ipairs(stopped) do
    if vim.fn.has("nvim-0.11") == 1 then client:stop() else client.stop() end
  end
  vim.cmd("edit")
  for _, client in ipairs(stopped) do
    expect("end of the old client", function() return not vim.lsp.get_client_by_id(client.id) end)
  end
  delete_faulty_last_line("after the restart")
end

local function check_comments()
  local mixed = { "#lang gscript", ">mfw 1", "#lang fetlang", "Lick Ann", "#lang az", "R1 G 1" }
  for number, case in ipairs({
    { "gs", { ">mfw 1" }, 1, "inane >mfw 1" },
    { "fet", { "Lick Ann" }, 1, "(Lick Ann)" },
    { "erg", { "Allow Ada to declare her worth." }, 1, "(Allow Ada to declare her worth.)" },
    { "az", { "R1 G 1" }, 1, "R1 G 1" },
    { "banter", mixed, 2, "inane >mfw 1" },
    { "banter", mixed, 4, "(Lick Ann)" },
    { "banter", mixed, 6, "R1 G 1" },
  }) do
    local extension, lines, line, commented = unpack(case)
    open("comment" .. number .. "." .. extension, lines)
    vim.cmd("silent normal " .. line .. "Ggcc")
    expect("comment that gives " .. commented, function() return vim.fn.getline(line) == commented end)
  end
end

local passed, problem = pcall(function()
  vim.tbl_map(check_program, programs)
  check_stray_returns()
  check_file_formats()
  check_unnamed_buffers()
  check_restart()
  if vim.fn.has("nvim-0.10") == 1 then check_comments() end
end)
if not passed then
  io.stderr:write("failed: ", problem, "\n")
end
vim.cmd(passed and "qall!" or "cquit!")
