local bit = require("bit")
local MOD = 1000000007
local seed = 20231
local function rand(n)
  seed = seed * 48271 % 2147483647
  return seed % n
end
local function words(text)
  local list = {}
  for word in text:gmatch("%S+") do list[#list + 1] = word end
  return list
end
local function keys(t)
  local list = {}
  for key in pairs(t) do list[#list + 1] = key end
  return list
end
local syllables = words("ba ko mi ru te zan lo fi nu sha ve dor pa gil wo en")
local function coin(count)
  local word = ""
  for _ = 1, count do word = word .. syllables[rand(16) + 1] end
  return word
end
local programs = {}

function programs.wordfreq(size)
  local vocabulary, story = {}, {}
  for i = 1, 30000 do vocabulary[i] = coin(2 + rand(3)) end
  for i = 1, size do
    local word = vocabulary[rand(1 + rand(30000)) + 1]
    story[i] = rand(10) == 0 and word:upper() or word
  end
  local text = table.concat(story, " ")
  local counts = {}
  for word in text:lower():gmatch("%S+") do counts[word] = (counts[word] or 0) + 1 end
  local ranked = keys(counts)
  table.sort(ranked, function(a, b)
    if counts[a] ~= counts[b] then return counts[a] > counts[b] end
    return a < b
  end)
  local sum = 0
  for _, word in ipairs(ranked) do sum = (sum * 31 + counts[word] * #word + word:byte(1)) % MOD end
  return sum
end

-- A point cannot be a key by value here, so it is packed into a number.
function programs.caves(size)
  local function key(x, y) return y * size + x end
  local middle, rocks = math.floor(size / 2), {}
  for _ = 1, math.floor(size * size / 3) do
    local x = rand(size)
    local y = rand(size)
    if math.abs(x - middle) + math.abs(y - middle) > 3 then rocks[key(x, y)] = true end
  end
  local moves = { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } }
  local distance = { [key(middle, middle)] = 0 }
  local queue, head, tail, sum = { { middle, middle } }, 1, 1, 0
  while head <= tail do
    local here = queue[head]
    queue[head], head = nil, head + 1
    local steps = distance[key(here[1], here[2])]
    sum = (sum + steps * (1 + bit.bxor(here[1], here[2]))) % MOD
    for _, move in ipairs(moves) do
      local x, y = here[1] + move[1], here[2] + move[2]
      local k = key(x, y)
      if x >= 0 and x < size and y >= 0 and y < size and not rocks[k] and not distance[k] then
        distance[k] = steps + 1
        tail = tail + 1
        queue[tail] = { x, y }
      end
    end
  end
  return sum + tail
end

function programs.editdist(size)
  local function editDistance(a, b)
    local memo = {}
    local function from(i, j)
      if i == #a then return #b - j end
      if j == #b then return #a - i end
      local key = i * #b + j
      if memo[key] then return memo[key] end
      local best = from(i + 1, j + 1)
      if a:byte(i + 1) ~= b:byte(j + 1) then best = 1 + math.min(best, from(i + 1, j), from(i, j + 1)) end
      memo[key] = best
      return best
    end
    return from(0, 0)
  end
  local sum = 0
  for _ = 1, size do
    local a = coin(10 + rand(30))
    local b = coin(10 + rand(30))
    sum = (sum * 31 + editDistance(a, b)) % MOD
  end
  return sum
end

function programs.payroll(size)
  local departments = words("sales kitchen garden library workshop stables post music")
  local staff = {}
  for i = 1, size do
    staff[i] = { id = i - 1, name = coin(3), department = departments[rand(8) + 1], salary = 20000 + 50 * rand(1000) }
  end
  table.sort(staff, function(a, b)
    if a.department ~= b.department then return a.department < b.department end
    if a.salary ~= b.salary then return a.salary > b.salary end
    if a.name ~= b.name then return a.name < b.name end
    return a.id < b.id
  end)
  local pay, sum = {}, 0
  for _, person in ipairs(staff) do
    if not pay[person.department] then pay[person.department] = {} end
    table.insert(pay[person.department], person.salary)
    sum = (sum * 31 + person.id) % MOD
  end
  local names = keys(pay)
  table.sort(names)
  for _, name in ipairs(names) do
    local salaries = pay[name]
    sum = (sum * 31 + salaries[math.floor(#salaries / 2) + 1]) % MOD
  end
  return sum
end

function programs.weblog(size)
  local pages, rows = {}, {}
  for i = 1, 2000 do pages[i] = "/" .. coin(1) .. "/" .. coin(2) end
  local statuses = { 200, 200, 200, 200, 200, 304, 404, 500 }
  for i = 1, size do
    local host = "host" .. rand(5000)
    local page = pages[rand(2000) + 1]
    if rand(4) == 0 then page = page .. "?id=" .. rand(1000) end
    rows[i] = table.concat({ host, "GET", page, statuses[rand(8) + 1], rand(50000) }, " ")
  end
  local text = table.concat(rows, "\n")
  local traffic, failures = {}, {}
  for entry in text:gmatch("[^\n]+") do
    local host, _, page, status, bytes = entry:match("^(%S+) (%S+) (%S+) (%S+) (%S+)$")
    local mark = page:find("?", 1, true)
    if mark then page = page:sub(1, mark - 1) end
    if tonumber(status) >= 400 then
      failures[host] = (failures[host] or 0) + 1
    else
      traffic[page] = (traffic[page] or 0) + tonumber(bytes)
    end
  end
  local function digest(t)
    local names, sum = keys(t), 0
    table.sort(names)
    for _, name in ipairs(names) do sum = (sum * 31 + t[name]) % MOD end
    return sum
  end
  return digest(traffic) + digest(failures)
end

function programs.anagrams(size)
  local function signature(word)
    local letters = {}
    for i = 1, #word do letters[i] = word:sub(i, i) end
    table.sort(letters)
    return table.concat(letters)
  end
  local seen, families = {}, {}
  for _ = 1, size do
    local word = coin(2 + rand(4))
    if not seen[word] then
      seen[word] = true
      local key = signature(word)
      if families[key] then table.insert(families[key], word) else families[key] = { word } end
    end
  end
  local sum = 0
  for _, family in pairs(families) do sum = (sum + #family * #family * family[1]:byte(1)) % MOD end
  return sum
end

function programs.invoices(size)
  local function money(cents) return string.format("%12.2f", cents / 100) end
  local function hash(h, text)
    for i = 1, #text do h = bit.band(bit.bxor(h * 33, text:byte(i)), 16777215) end
    return h
  end
  local products = {}
  for i = 1, 500 do products[i] = { name = coin(3), price = 50 + rand(9000) } end
  local rule, sum = string.rep("-", 40), 5381
  for number = 1, size do
    local page, total = { "Invoice " .. number .. " for " .. coin(3):upper(), rule }, 0
    for _ = 1, 1 + rand(8) do
      local product = products[rand(500) + 1]
      local quantity, price = 1 + rand(20), product.price
      page[#page + 1] = string.format("%-12s%4d%s%s", product.name, quantity, money(price), money(price * quantity))
      total = total + price * quantity
    end
    page[#page + 1] = rule
    page[#page + 1] = string.format("%-28s%s", "Total", money(total))
    sum = hash(sum, table.concat(page, "\n"))
  end
  return sum
end

function programs.schedule(size)
  local names, ready, hours, waiting, followers = {}, {}, {}, {}, {}
  for i = 0, size - 1 do
    local name = coin(2) .. "-" .. i
    local needs = math.min(i, rand(5))
    hours[name], waiting[name], followers[name] = 1 + rand(40), needs, {}
    if needs == 0 then ready[#ready + 1] = name end
    for _ = 1, needs do table.insert(followers[names[rand(i) + 1]], name) end
    names[i + 1] = name
  end
  local earliest, sum = {}, 0
  for _, job in ipairs(ready) do -- the queue grows as it is walked
    local finish = (earliest[job] or 0) + hours[job]
    sum = (sum * 31 + finish) % MOD
    for _, after in ipairs(followers[job]) do
      earliest[after] = math.max(finish, earliest[after] or 0)
      waiting[after] = waiting[after] - 1
      if waiting[after] == 0 then ready[#ready + 1] = after end
    end
  end
  return sum
end

print(string.format("%d", programs[arg[1]](io.read("*n"))))
