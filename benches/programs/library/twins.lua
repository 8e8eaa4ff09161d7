-- The programs of this folder, as Lua is usually written. `luajit twins.lua NAME` runs one.
local seed = 1
local function roll(n)
  seed = seed * 48271 % 2147483647
  return seed % n
end

local function invent(letters)
  local word = ""
  for _ = 1, 2 + roll(5) + roll(6) do word = word .. string.char(97 + roll(letters)) end
  return word
end

local function keys(map)
  local all = {}
  for key in pairs(map) do all[#all + 1] = key end
  return all
end

local programs = {}

function programs.concordance(size)
  local vocabulary, parts, counts = {}, {}, {}
  for i = 1, 20000 do vocabulary[i] = invent(26) end
  for i = 1, size do
    local word = vocabulary[1 + roll(1 + roll(20000))]
    parts[i] = roll(10) == 0 and word:upper() .. "\n" or word
  end
  for word in table.concat(parts, " "):lower():gmatch("%S+") do counts[word] = (counts[word] or 0) + 1 end
  local ranked, hash = keys(counts), 0
  table.sort(ranked, function(a, b)
    if counts[a] ~= counts[b] then return counts[a] > counts[b] end
    return a < b
  end)
  for _, word in ipairs(ranked) do hash = (hash * 31 + counts[word] * #word) % 1000000007 end
  return hash
end

function programs.marsh(size)
  local function key(x, y) return x * 65536 + y end
  local walls = {}
  for _ = 1, math.floor(size * size / 4) do walls[key(1 + roll(size), 1 + roll(size))] = true end
  local moves = { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } }
  local distance, queue, total = { [key(0, 0)] = 0 }, { { 0, 0 } }, 0
  for _, here in ipairs(queue) do
    local steps = distance[key(here[1], here[2])]
    total = total + steps
    for m = 1, 4 do
      local x, y = here[1] + moves[m][1], here[2] + moves[m][2]
      local next = key(x, y)
      if x >= 0 and y >= 0 and x < size and y < size and not walls[next] and not distance[next] then
        distance[next] = steps + 1
        queue[#queue + 1] = { x, y }
      end
    end
  end
  return total
end

function programs.colony(size)
  local alive, count, total = {}, 0, 0
  while count < 4000 do
    local name = roll(100) .. "," .. roll(100)
    if not alive[name] then alive[name], count = true, count + 1 end
  end
  for _ = 1, size do
    local neighbours, next = {}, {}
    for cell in pairs(alive) do
      local x, y = cell:match("(.*),(.*)")
      x, y = tonumber(x), tonumber(y)
      for m = 0, 8 do
        if m ~= 4 then
          local name = (x + m % 3 - 1) .. "," .. (y + math.floor(m / 3) - 1)
          neighbours[name] = (neighbours[name] or 0) + 1
        end
      end
    end
    for cell, around in pairs(neighbours) do
      if around == 3 or around == 2 and alive[cell] then next[cell], total = true, total + 1 end
    end
    alive = next
  end
  return total
end

function programs.hailstones(size)
  local known, total = { 1 }, 0
  local function steps(n)
    if known[n] then return known[n] end
    local count = 1 + steps(n % 2 == 0 and n / 2 or 3 * n + 1)
    known[n] = count
    return count
  end
  for n = 1, size do total = total + steps(n) end
  return total
end

function programs.hamper(size)
  local goods, total, known = {}, 0, nil
  for i = 0, 99 do goods[i] = { weight = 1 + roll(200), worth = roll(1000) } end
  local function best(i, room)
    if i == 100 then return 0 end
    local key = i * 65536 + room
    if known[key] then return known[key] end
    local good, worth = goods[i], best(i + 1, room)
    if good.weight <= room then worth = math.max(worth, good.worth + best(i + 1, room - good.weight)) end
    known[key] = worth
    return worth
  end
  for extra = size, 1, -1 do
    known = {}
    total = total + best(0, 3000 + extra)
  end
  return total
end

function programs.roster(size)
  local people = {}
  for i = 1, size do people[i] = { name = invent(26), age = 18 + roll(50), pay = roll(100000) / 8, id = i - 1 } end
  -- `table.sort` is not stable, so each order ends with the id.
  local function digest(order)
    local rows, hash = {}, 0
    for i = 1, size do rows[i] = people[i] end
    table.sort(rows, order)
    for _, person in ipairs(rows) do hash = (hash * 31 + person.id) % 1000000007 end
    return hash
  end
  local function by_name(a, b)
    if a.name ~= b.name then return a.name < b.name end
    return a.id < b.id
  end
  return digest(function(a, b)
    if a.pay ~= b.pay then return a.pay < b.pay end
    return a.id < b.id
  end) + digest(by_name) + digest(function(a, b)
    if a.age ~= b.age then return a.age < b.age end
    if a.pay ~= b.pay then return a.pay > b.pay end
    return by_name(a, b)
  end)
end

function programs.orders(size)
  local function trim(text) return text:match("^%s*(.-)%s*$") end
  local names, rows, towns = {}, {}, {}
  for i = 0, 299 do names[i] = invent(26) end
  for i = 1, size do
    local fields = { i - 1, names[roll(300)], names[roll(40)], roll(20) }
    rows[i] = table.concat(fields, ", ") .. ", price=" .. string.format("%.2f", roll(40000) / 4)
  end
  for row in table.concat(rows, "\n"):gmatch("[^\n]+") do
    local fields = {}
    for field in row:gmatch("[^,]+") do fields[#fields + 1] = field end
    local town, product = trim(fields[2]), trim(fields[3])
    local price = tonumber(fields[5]:sub(fields[5]:find("=", 1, true) + 1))
    towns[town] = towns[town] or {}
    local sales = towns[town]
    sales[product] = (sales[product] or 0) + price * tonumber(fields[4])
  end
  local order, hash = keys(towns), 0
  table.sort(order)
  for i = #order, 1, -1 do
    local sum = 0
    for _, amount in pairs(towns[order[i]]) do sum = sum + amount end
    hash = (hash * 31 + math.floor(sum)) % 1000000007
  end
  return hash
end

function programs.anagrams(size)
  local groups, total = {}, 0
  for _ = 1, size do
    local word, letters = invent(9), {}
    for i = 1, #word do letters[i] = word:sub(i, i) end
    table.sort(letters)
    local signature = table.concat(letters)
    if groups[signature] then table.insert(groups[signature], word) else groups[signature] = { word } end
  end
  for _, group in pairs(groups) do total = total + #group * #group end
  return total
end

function programs.lexicon(size)
  local root, total = {}, 0
  for round = 0, size - 1 do
    local word, node, depth = invent(8), root, 0
    for i = 1, #word do
      local letter = word:sub(i, i)
      if not node[letter] then
        if round % 3 > 0 then break end
        node[letter] = {}
      end
      node, depth = node[letter], i
    end
    node.visits = (node.visits or 0) + 1
    total = total + depth + node.visits
  end
  return total
end

function programs.window(size)
  local recent, counts, distinct, total = {}, {}, 0, 0
  for i = 1, size do
    local value = 7919 * roll(4000)
    recent[i] = value
    if not counts[value] then distinct = distinct + 1 end
    counts[value] = (counts[value] or 0) + 1
    if i > 2000 then
      local old = recent[i - 2000]
      recent[i - 2000] = nil
      if counts[old] == 1 then counts[old], distinct = nil, distinct - 1 else counts[old] = counts[old] - 1 end
    end
    total = total + distinct
  end
  return total
end

print(string.format("%d", programs[arg[1]](io.read("*n"))))
