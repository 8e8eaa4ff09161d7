local bit = require("bit")
local state, checksum = 88172645, 0
local function roll(sides)
  state = (state * 1664525 + 1013904223) % 4294967296
  return bit.rshift(state, 8) % sides
end
local function pick(letters)
  local i = roll(#letters) + 1
  return letters:sub(i, i)
end
local function invent()
  local word = ""
  for _ = 1, 2 + roll(3) do word = word .. pick("bdfgklmnprstvz") .. pick("aeiou") end
  return word
end
local function note(n) checksum = (checksum * 131 + n) % 998244353 end
local function sortedKeys(t, order)
  local list = {}
  for key in pairs(t) do list[#list + 1] = key end
  table.sort(list, order)
  return list
end
local programs = {}

function programs.bigrams(n)
  local lexicon, endings, chatter = {}, { ".", "!", "?" }, {}
  for i = 1, 1500 do lexicon[i] = invent() end
  for i = 1, n do
    local line = lexicon[roll(100) + 1]
    for _ = 1, 3 + roll(10) do
      if roll(6) == 0 then line = line .. "," end
      line = line .. " " .. lexicon[roll(1 + roll(1500)) + 1]
    end
    chatter[i] = line .. endings[roll(3) + 1]
  end
  local marks, follows = { ",", "%.", "!", "%?" }, {}
  for _, line in ipairs(chatter) do
    for _, mark in ipairs(marks) do line = line:gsub(mark, "") end
    local previous = "^"
    for word in line:gmatch("[^ ]+") do
      if not follows[previous] then follows[previous] = {} end
      local tally = follows[previous]
      tally[word] = (tally[word] or 0) + 1
      previous = word
    end
  end
  for _, word in ipairs(sortedKeys(follows)) do
    local size, squares = 0, 0
    for _, count in pairs(follows[word]) do size, squares = size + 1, squares + count ^ 2 end
    note(size)
    note(squares)
  end
end

function programs.islands(n)
  local function place(x, y) return x .. "," .. y end
  local land, visited, areas = {}, {}, {}
  for y = 0, n - 1 do
    for x = 0, n - 1 do
      if roll(100) < 50 + math.floor(25 * math.sin(x / 9) * math.cos(y / 13)) then land[place(x, y)] = true end
    end
  end
  local function explore(startX, startY)
    local stack, area, shore = { { startX, startY } }, 0, 0
    local function visit(x, y)
      local key = place(x, y)
      if not land[key] then
        shore = shore + 1
      elseif not visited[key] then
        visited[key] = true
        stack[#stack + 1] = { x, y }
      end
    end
    visited[place(startX, startY)] = true
    while #stack > 0 do
      local cell = table.remove(stack)
      local x, y = cell[1], cell[2]
      area = area + 1
      visit(x + 1, y)
      visit(x - 1, y)
      visit(x, y + 1)
      visit(x, y - 1)
    end
    note(shore)
    return area
  end
  for y = 0, n - 1 do
    for x = 0, n - 1 do
      local key = place(x, y)
      if land[key] and not visited[key] then areas[#areas + 1] = explore(x, y) end
    end
  end
  table.sort(areas)
  for i = #areas, 1, -1 do note(areas[i]) end
end

function programs.hailstone(n)
  local function memoised(f)
    local cache = {}
    return function(x)
      if cache[x] then return cache[x] end
      local result = f(x)
      cache[x] = result
      return result
    end
  end
  local steps
  steps = memoised(function(x)
    if x == 1 then return 0 end
    if x % 2 == 0 then return 1 + steps(x / 2) end
    return 1 + steps(3 * x + 1)
  end)
  local histogram, longest = {}, 0
  for i = 1, 100 do histogram[i] = 0 end
  for _ = 1, n do
    local count = steps(1 + roll(4 * n))
    local bucket = math.min(math.floor(count / 10), 99) + 1
    histogram[bucket] = histogram[bucket] + 1
    longest = math.max(longest, count)
  end
  for _, count in ipairs(histogram) do note(count) end
  note(longest)
end

function programs.catalogue(n)
  local books = {}
  for i = 1, n do
    local book = { id = i - 1, rank = i, title = invent() .. " " .. invent(), year = 1850 + roll(170), votes = 1 + roll(200) }
    book.stars = book.votes + roll(4 * book.votes)
    books[i] = book
  end
  -- table.sort is not stable, so a book's last rank breaks ties.
  local orders = {
    function(a, b)
      if a.title ~= b.title then return a.title < b.title end
      return a.rank < b.rank
    end,
    function(a, b)
      if a.year ~= b.year then return a.year < b.year end
      return a.rank < b.rank
    end,
    function(a, b)
      local x, y = a.stars / a.votes, b.stars / b.votes
      if x ~= y then return x > y end
      return a.rank < b.rank
    end,
  }
  for _, order in ipairs(orders) do
    table.sort(books, order)
    for i, book in ipairs(books) do
      book.rank = i
      note(book.id)
    end
  end
end

function programs.settings(n)
  local options, lines = {}, {}
  for i = 1, 60 do options[i] = invent() end
  local function emit(line) lines[#lines + 1] = line end
  for i = 0, n - 1 do
    emit("[" .. invent() .. "." .. i .. "]")
    for _ = 1, 3 + roll(8) do
      local start = "  " .. options[roll(60) + 1] .. " = "
      local kind = roll(5)
      if kind == 0 then emit("# about " .. invent())
      elseif kind == 1 then emit(start .. '"' .. invent() .. '"')
      elseif kind == 2 then emit(start .. roll(100) .. ", " .. roll(100) .. ", " .. roll(100))
      else emit(start .. roll(100000) .. "  ") end
    end
    emit("")
  end
  local text = table.concat(lines, "\n") .. "\n"
  local function trim(s) return s:match("^%s*(.-)%s*$") end
  local function parseValue(s)
    if s:sub(1, 1) == '"' then return s:sub(2, -2) end
    if not s:find(",", 1, true) then return tonumber(s) end
    local numbers = {}
    for piece in s:gmatch("[^,]+") do numbers[#numbers + 1] = tonumber(piece) end
    return numbers
  end
  local config, section = {}, nil
  for raw in text:gmatch("([^\n]*)\n") do
    local line = trim(raw)
    local first = line:sub(1, 1)
    if first == "[" then
      section = {}
      config[line:sub(2, -2)] = section
    elseif first ~= "" and first ~= "#" then
      local at = line:find("=", 1, true)
      section[trim(line:sub(1, at - 1))] = parseValue(trim(line:sub(at + 1)))
    end
  end
  for _, name in ipairs(sortedKeys(config)) do
    local weight = 0
    for key, value in pairs(config[name]) do
      if type(value) == "number" then weight = weight + value * #key
      elseif type(value) == "string" then weight = weight + #value
      else
        for _, number in ipairs(value) do weight = weight + number end
      end
    end
    note(weight)
  end
end

function programs.spelling(n)
  local alphabet, lexicon, frequency = "abcdefghijklmnopqrstuvwxyz", {}, {}
  for i = 1, 20000 do
    local word = invent()
    lexicon[i] = word
    frequency[word] = (frequency[word] or 0) + 1 + roll(50)
  end
  local function correct(word)
    if frequency[word] then return word end
    local best, bestScore = word, 0
    local function consider(candidate)
      local score = frequency[candidate] or 0
      if score > bestScore then best, bestScore = candidate, score end
    end
    for i = 0, #word do
      local left, right = word:sub(1, i), word:sub(i + 1)
      for c = 1, 26 do consider(left .. alphabet:sub(c, c) .. right) end
      if right ~= "" then
        local tail = right:sub(2)
        consider(left .. tail)
        for c = 1, 26 do consider(left .. alphabet:sub(c, c) .. tail) end
      end
      if #right > 1 then consider(left .. right:sub(1, 2):reverse() .. right:sub(3)) end
    end
    return best
  end
  for _ = 1, n do
    local word = lexicon[roll(20000) + 1]
    local at = roll(#word)
    local typed = word:sub(1, at) .. pick(alphabet) .. word:sub(at + roll(2) + 1)
    note(frequency[correct(typed)] or 0)
  end
end

function programs.throttle(n)
  local window, head, tail = {}, 1, 0
  local active, visitors, refusals, now, busiest = {}, 0, {}, 0, 0
  local function expire()
    while head <= tail and window[head].time <= now - 20000 do
      local visitor = window[head].visitor
      window[head], head = nil, head + 1
      if active[visitor] == 1 then
        active[visitor], visitors = nil, visitors - 1
      else
        active[visitor] = active[visitor] - 1
      end
    end
  end
  for _ = 1, n do
    now = now + roll(4)
    local visitor = 100003 + 7919 * roll(1 + roll(1 + roll(50000)))
    expire()
    local recent = active[visitor] or 0
    if recent >= 5 then
      refusals[visitor] = (refusals[visitor] or 0) + 1
    else
      if recent == 0 then visitors = visitors + 1 end
      active[visitor] = recent + 1
      tail = tail + 1
      window[tail] = { time = now, visitor = visitor }
      busiest = math.max(busiest, visitors)
    end
  end
  for _, visitor in ipairs(sortedKeys(refusals)) do note(bit.bxor(visitor, refusals[visitor])) end
  note(busiest)
  note(tail - head + 1)
end

function programs.finder(n)
  local lexicon, index = {}, {}
  for i = 1, 8000 do lexicon[i] = invent() end
  local function phrase(count)
    local chosen = {}
    for i = 1, count do chosen[i] = lexicon[roll(1 + roll(8000)) + 1] end
    return table.concat(chosen, " ")
  end
  for article = 0, n - 1 do
    local tally = {}
    for word in phrase(20 + roll(40)):gmatch("%S+") do tally[word] = (tally[word] or 0) + 1 end
    for word, count in pairs(tally) do
      if not index[word] then index[word] = {} end
      table.insert(index[word], { article = article, count = count })
    end
  end
  local function search(query)
    local scores = {}
    for word in query:gmatch("%S+") do
      local postings = index[word]
      if postings then
        local rarity = math.floor(1000 * math.log(n / #postings) + 0.5)
        for _, p in ipairs(postings) do scores[p.article] = (scores[p.article] or 0) + rarity * p.count end
      end
    end
    local ranked = sortedKeys(scores, function(a, b)
      if scores[a] ~= scores[b] then return scores[a] > scores[b] end
      return a < b
    end)
    return { unpack(ranked, 1, math.min(5, #ranked)) }
  end
  for _ = 1, 1000 do
    for _, article in ipairs(search(phrase(3))) do note(article) end
  end
end

programs[arg[1]](io.read("*n"))
print(string.format("%d", checksum))
