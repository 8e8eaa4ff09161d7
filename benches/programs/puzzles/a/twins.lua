-- The programs of this folder for LuaJIT. Usage: luajit twins.lua NAME, with the size on standard input.
local floor, sqrt = math.floor, math.sqrt
local programs = {}
local function generator(seed)
  return function(limit) seed = seed * 48271 % 2147483647; return seed % limit end
end

function programs.routes(n)
  local TOWNS, rand, roads = 5000, generator(42), {}
  local function push(heap, item)
    local i = #heap + 1
    while i > 1 do
      local parent = floor(i / 2)
      if heap[parent].cost <= item.cost then break end
      heap[i] = heap[parent]; i = parent
    end
    heap[i] = item
  end
  local function pop(heap)
    local top, last = heap[1], table.remove(heap)
    local count, i = #heap, 1
    if count > 0 then
      while i * 2 <= count do
        local child = i * 2
        if child < count and heap[child + 1].cost < heap[child].cost then child = child + 1 end
        if last.cost <= heap[child].cost then break end
        heap[i] = heap[child]; i = child
      end
      heap[i] = last
    end
    return top
  end
  local function connect(a, b, cost)
    table.insert(roads[a], {town = b, cost = cost}); table.insert(roads[b], {town = a, cost = cost})
  end
  local function search(depot)
    local best, heap, total = {}, {}, 0
    for i = 1, TOWNS do best[i] = 1000000000 end
    best[depot] = 0
    push(heap, {town = depot, cost = 0})
    while #heap > 0 do
      local here = pop(heap)
      if here.cost <= best[here.town] then
        total = total + here.cost
        for _, road in ipairs(roads[here.town]) do
          local cost = here.cost + road.cost
          if cost < best[road.town] then best[road.town] = cost; push(heap, {town = road.town, cost = cost}) end
        end
      end
    end
    return total
  end
  for t = 1, TOWNS do roads[t] = {} end
  for t = 1, TOWNS do
    connect(t, t % TOWNS + 1, rand(100) + 1)
    for _ = 1, 2 do connect(t, rand(TOWNS) + 1, rand(500) + 1) end
  end
  local answer = 0
  for _ = 1, n do answer = answer + search(rand(TOWNS) + 1) end
  return answer
end

function programs.stockroom(n)
  local rand, width, count = generator(7), 8, 0
  local function blank() local t = {}; for i = 1, width do t[i] = false end; return t end
  local buckets = blank()
  local function slot(code) return code * 40503 % 1000003 % width + 1 end
  local function find(code)
    local entry = buckets[slot(code)]
    while entry and entry.code ~= code do entry = entry.next end
    return entry
  end
  local function grow()
    local old = buckets
    width = width * 2; buckets = blank()
    for i = 1, #old do
      local entry = old[i]
      while entry do
        local following, s = entry.next, slot(entry.code)
        entry.next = buckets[s]; buckets[s] = entry; entry = following
      end
    end
  end
  local function insert(code, amount)
    if count >= width then grow() end
    local s = slot(code)
    buckets[s] = {code = code, amount = amount, next = buckets[s]}
    count = count + 1
  end
  local function remove(code)
    local s = slot(code)
    local entry = buckets[s]
    if entry.code == code then buckets[s] = entry.next
    else
      while entry.next.code ~= code do entry = entry.next end
      entry.next = entry.next.next
    end
    count = count - 1
  end
  local shipped, missed = 0, 0
  for _ = 1, n do
    local code, amount = rand(30000) * 17 + 5, rand(20) + 1
    local item = find(code)
    if rand(100) < 45 then
      if item then item.amount = item.amount + amount else insert(code, amount) end
    elseif not item then missed = missed + 1
    elseif item.amount > amount then item.amount = item.amount - amount; shipped = shipped + amount
    else shipped = shipped + item.amount; remove(code) end
  end
  return shipped * 1000 + missed * 7 + count
end

function programs.calculator(n)
  local PRIME, OPEN, CLOSE, TIMES, PLUS, MINUS, SLASH = 10007, 40, 41, 42, 43, 45, 47
  local rand, signs = generator(99), {PLUS, MINUS, TIMES, SLASH}
  local text, pos, expression
  local function put(c) text[#text + 1] = c end
  local function compose(depth)
    if depth == 0 or rand(5) == 0 then
      for _ = 1, 2 do put(48 + rand(10)) end
    else
      local bracket = rand(2) == 0
      if bracket then put(OPEN) end
      compose(depth - 1); put(signs[rand(4) + 1]); compose(depth - 1)
      if bracket and rand(400) > 0 then put(CLOSE) end
    end
  end
  local function peek() return text[pos] end
  local function factor()
    local value = 0
    if peek() == OPEN then
      pos = pos + 1; value = expression()
      if peek() ~= CLOSE then error("unclosed bracket", 0) end
      pos = pos + 1
      return value
    end
    while peek() and peek() >= 48 and peek() <= 57 do value = value * 10 + peek() - 48; pos = pos + 1 end
    return value
  end
  local function term()
    local value = factor()
    while peek() == TIMES or peek() == SLASH do
      local sign = peek()
      pos = pos + 1
      local right = factor()
      if sign == TIMES then value = value * right % PRIME
      elseif right == 0 then error("zero divisor", 0)
      else value = floor(value / right) end
    end
    return value
  end
  function expression()
    local value = term()
    while peek() == PLUS or peek() == MINUS do
      local sign = peek()
      pos = pos + 1
      local right = term()
      if sign == PLUS then value = (value + right) % PRIME else value = (value + PRIME - right) % PRIME end
    end
    return value
  end
  local total = 0
  for _ = 1, n do
    text, pos = {}, 1
    compose(6)
    local ok, result = pcall(expression)
    total = total + (ok and result or #result)
  end
  return total
end

function programs.orchard(n)
  local rand = generator(11)
  local function height(t) return t and t.height or 0 end
  local function node(l, k, r) return {left = l, key = k, right = r, height = 1 + math.max(height(l), height(r))} end
  local function turnRight(l, k, r) return node(l.left, l.key, node(l.right, k, r)) end
  local function turnLeft(l, k, r) return node(node(l, k, r.left), r.key, r.right) end
  local function balance(l, k, r)
    local lean = height(l) - height(r)
    if lean > 1 then return turnRight(height(l.left) >= height(l.right) and l or turnLeft(l.left, l.key, l.right), k, r) end
    if lean < -1 then return turnLeft(l, k, height(r.right) >= height(r.left) and r or turnRight(r.left, r.key, r.right)) end
    return node(l, k, r)
  end
  local function insert(t, x)
    if not t then return node(nil, x, nil) end
    if x < t.key then return balance(insert(t.left, x), t.key, t.right) end
    if x > t.key then return balance(t.left, t.key, insert(t.right, x)) end
    return t
  end
  local function contains(t, x)
    if not t then return false end
    if x < t.key then return contains(t.left, x) end
    if x > t.key then return contains(t.right, x) end
    return true
  end
  local function weigh(t, depth) return t and t.key * depth + weigh(t.left, depth + 1) + weigh(t.right, depth + 1) or 0 end
  local total = 0
  for _ = 1, n do
    local tree
    for _ = 1, 2000 do
      tree = insert(tree, rand(10000))
      if contains(tree, rand(10000)) then total = total + 1 end
    end
    total = total + weigh(tree, 1)
  end
  return total
end

function programs.marbles(n)
  local function vec(x, y, z) return {x = x, y = y, z = z} end
  local function plus(a, b) return vec(a.x + b.x, a.y + b.y, a.z + b.z) end
  local function minus(a, b) return vec(a.x - b.x, a.y - b.y, a.z - b.z) end
  local function scale(a, k) return vec(a.x * k, a.y * k, a.z * k) end
  local function dot(a, b) return a.x * b.x + a.y * b.y + a.z * b.z end
  local function unit(a) return scale(a, 1 / sqrt(dot(a, a))) end
  local scene, light = {centre = vec(0, -101, 5), radius = 100}, unit(vec(-1, 2, -1.5))
  for i = 0, 5 do scene = {centre = vec(i * 1.25 - 3, i % 2 * 0.75 - 0.25, 4 + i % 3), radius = 0.625, next = scene} end
  local function distance(m, from, dir)
    local gap = minus(m.centre, from)
    local along = dot(gap, dir)
    local disc = along * along - dot(gap, gap) + m.radius * m.radius
    if disc < 0 then return math.huge end
    local t = along - sqrt(disc)
    return t > 0.001 and t or math.huge
  end
  local function nearest(from, dir)
    local best, m, found = math.huge, scene, nil
    while m do
      local t = distance(m, from, dir)
      if t < best then best, found = t, m end
      m = m.next
    end
    return found
  end
  local function trace(from, dir, depth)
    local m = nearest(from, dir)
    if not m then return 0.25 + 0.125 * dir.y end
    local spot = plus(from, scale(dir, distance(m, from, dir)))
    local normal = unit(minus(spot, m.centre))
    local glow = dot(normal, light)
    if glow < 0 or nearest(spot, light) then glow = 0 end
    if depth == 0 then return glow end
    return 0.625 * glow + 0.375 * trace(spot, minus(dir, scale(normal, 2 * dot(dir, normal))), depth - 1)
  end
  local eye, total = vec(0, 0.5, -1), 0
  for row = 0, n - 1 do
    for col = 0, n - 1 do
      total = total + floor(255 * trace(eye, unit(vec((col + 0.5) / n - 0.5, 0.5 - (row + 0.5) / n, 0.75)), 3))
    end
  end
  return total
end

function programs.ribbons(n)
  local rand, colours = generator(5), "rgbywk"
  local function weave(size)
    local out, length = {}, 0
    while length < size do
      local c = rand(6) + 1
      local count = 1 + rand(1 + rand(14))
      out[#out + 1] = colours:sub(c, c):rep(count); length = length + count
    end
    return table.concat(out)
  end
  local function encode(s)
    local out, i = {}, 1
    while i <= #s do
      local j = i + 1
      while j <= #s and s:byte(j) == s:byte(i) do j = j + 1 end
      if j - i > 1 then out[#out + 1] = j - i end
      out[#out + 1] = s:sub(i, i); i = j
    end
    return table.concat(out)
  end
  local function decode(s)
    local out, digits = {}, ""
    for i = 1, #s do
      local c = s:sub(i, i)
      if c >= "0" and c <= "9" then digits = digits .. c
      elseif digits == "" then out[#out + 1] = c
      else out[#out + 1] = c:rep(tonumber(digits)); digits = "" end
    end
    return table.concat(out)
  end
  local total = 0
  for _ = 1, n do
    local ribbon = weave(100 + rand(300))
    local packed = encode(ribbon)
    if decode(packed) == ribbon then total = total + #packed end
  end
  return total
end

function programs.almanac(n)
  local lengths = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}
  local weekday, omens, magic = 1, 0, 0
  for year = 1, n do
    local leap, short = year % 4 == 0 and (year % 100 ~= 0 or year % 400 == 0), year % 100
    for month, last in ipairs(lengths) do
      if month == 2 and leap then last = last + 1 end
      for day = 1, last do
        if day == 13 and weekday == 5 then omens = omens + 1 end
        if day * month == short then magic = magic + weekday end
        weekday = weekday + 1
        if weekday == 7 then weekday = 0 end
      end
    end
  end
  return omens * 1000000 + magic
end

function programs.tapestry(n)
  local WIDTH, rand, rule, row, code, hash = 500, generator(2024), {}, {}, 1635, 0
  while code > 0 do rule[#rule + 1] = code % 3; code = floor(code / 3) end
  for i = 1, WIDTH do row[i] = rand(3) end
  for _ = 1, n do
    local padded = {row[WIDTH]}
    for i = 1, WIDTH do padded[i + 1] = row[i] end
    padded[WIDTH + 2] = row[1]
    for i = 1, WIDTH do row[i] = rule[padded[i] + padded[i + 1] + padded[i + 2] + 1] end
    for i = 1, WIDTH do hash = (hash * 3 + row[i]) % 1000000007 end
  end
  return hash
end

print(string.format("%.0f", programs[arg[1]](io.read("*n"))))
