-- The programs of this folder for LuaJIT. Usage: luajit twins.lua NAME, with the size on standard input.
local floor, sqrt = math.floor, math.sqrt
local programs = {}
local function generator(seed)
  return function(limit) seed = seed * 48271 % 2147483647; return seed % limit end
end

function programs.labyrinth(n)
  local SIDE, WALL, FLOOR, rand = 101, 35, 32, generator(13)
  local steps = {{x = 1, y = 0}, {x = 0, y = 1}, {x = -1, y = 0}, {x = 0, y = -1}}
  local function filled(value)
    local rows = {}
    for y = 1, SIDE do local row = {}; for x = 1, SIDE do row[x] = value end; rows[y] = row end
    return rows
  end
  local function carve()
    local maze, trail = filled(WALL), {{x = 2, y = 2}}
    maze[2][2] = FLOOR
    while #trail > 0 do
      local here, choices = trail[#trail], {}
      for _, step in ipairs(steps) do
        local x, y = here.x + 2 * step.x, here.y + 2 * step.y
        if x > 1 and x < SIDE and y > 1 and y < SIDE and maze[y][x] == WALL then choices[#choices + 1] = step end
      end
      if #choices == 0 then trail[#trail] = nil
      else
        local step = choices[rand(#choices) + 1]
        local there = {x = here.x + 2 * step.x, y = here.y + 2 * step.y}
        maze[here.y + step.y][here.x + step.x] = FLOOR; maze[there.y][there.x] = FLOOR
        trail[#trail + 1] = there
      end
    end
    return maze
  end
  local function flood(maze, start)
    local far, queue, head, here = filled(-1), {start}, 1, nil
    far[start.y][start.x] = 0
    while head <= #queue do
      here = queue[head]; head = head + 1
      for _, step in ipairs(steps) do
        local x, y = here.x + step.x, here.y + step.y
        if maze[y][x] == FLOOR and far[y][x] < 0 then far[y][x] = far[here.y][here.x] + 1; queue[#queue + 1] = {x = x, y = y} end
      end
    end
    return here, far[here.y][here.x]
  end
  local total = 0
  for _ = 1, n do
    local maze = carve()
    local corner = flood(maze, {x = 2, y = 2})
    local _, length = flood(maze, corner)
    total = total + length
  end
  return total
end

function programs.squeeze(n)
  local LIMIT, rand = 4096, generator(23)
  local words = {"the ", "otter ", "swims ", "under ", "a ", "quiet ", "bridge ", "while ", "herons ", "watch ", "and ", "wait "}
  local function compress(text)
    local roots, known, codes = {}, 127, {}
    for c = 1, 127 do roots[c] = {code = c, children = {}} end
    local node = roots[text:byte(1)]
    for i = 2, #text do
      local c = text:byte(i)
      local child = node.children[c]
      if child then node = child
      else
        codes[#codes + 1] = node.code
        if known < LIMIT then known = known + 1; node.children[c] = {code = known, children = {}} end
        node = roots[c]
      end
    end
    codes[#codes + 1] = node.code
    return codes
  end
  local function expand(codes)
    local phrases = {}
    for c = 1, 127 do phrases[c] = string.char(c) end
    local previous = phrases[codes[1]]
    local out = {previous}
    for i = 2, #codes do
      if #phrases < LIMIT then phrases[#phrases + 1] = previous .. (phrases[codes[i]] or previous):sub(1, 1) end
      previous = phrases[codes[i]]; out[i] = previous
    end
    return table.concat(out)
  end
  local total = 0
  for _ = 1, n do
    local parts = {}
    for i = 1, 6000 do parts[i] = words[rand(12) + 1] end
    local original = table.concat(parts)
    local packed = compress(original)
    assert(expand(packed) == original, "garbled")
    for _, code in ipairs(packed) do total = total + code end
  end
  return total
end

function programs.satchel(n)
  local GOODS, rand, total = 60, generator(57), 0
  local function tabulate(goods, room)
    local best = {{}}
    for w = 0, room do best[1][w] = 0 end
    for i, item in ipairs(goods) do
      local above, row = best[i], {}
      for w = 0, room do
        if w >= item.weight then row[w] = math.max(above[w], above[w - item.weight] + item.worth) else row[w] = above[w] end
      end
      best[i + 1] = row
    end
    return best
  end
  local function chosen(goods, best, room)
    local taken = {}
    for i = #goods, 1, -1 do
      if best[i + 1][room] ~= best[i][room] then taken[#taken + 1] = i; room = room - goods[i].weight end
    end
    return taken
  end
  for _ = 1, n do
    local goods = {}
    for i = 1, GOODS do local weight = rand(90) + 10; goods[i] = {weight = weight, worth = weight * 3 + rand(120)} end
    local room = 800 + rand(400)
    for _, i in ipairs(chosen(goods, tabulate(goods, room), room)) do total = total + goods[i].worth + i end
  end
  return total
end

function programs.streams(n)
  local function cons(head, later) return {head = head, later = later, rest = false} end
  local function tail(s)
    if not s.rest then s.rest = s.later(); s.later = false end
    return s.rest
  end
  local function map(f, s) return cons(f(s.head), function() return map(f, tail(s)) end) end
  local function filter(keep, s)
    while not keep(s.head) do s = tail(s) end
    return cons(s.head, function() return filter(keep, tail(s)) end)
  end
  local function merge(a, b)
    if a.head < b.head then return cons(a.head, function() return merge(tail(a), b) end) end
    if b.head < a.head then return cons(b.head, function() return merge(a, tail(b)) end) end
    return cons(a.head, function() return merge(tail(a), tail(b)) end)
  end
  local function times(k, s) return map(function(x) return x * k end, s) end
  local function smooth(p, q, r)
    local all
    all = cons(1, function() return merge(times(p, all), merge(times(q, all), times(r, all))) end)
    return all
  end
  local answer = 0
  for k = 0, n - 1 do
    local modulus = 1000 + k
    local s = map(function(x) return x % modulus end, filter(function(x) return x % 11 > 2 end, smooth(2, 3, 5 + 2 * (k % 2))))
    for _ = 1, 1000 do answer = answer + s.head; s = tail(s) end
  end
  return answer
end

function programs.vases(n)
  local function simpson(width, fa, fm, fb) return width / 6 * (fa + 4 * fm + fb) end
  local function integrate(f, from, to)
    local function refine(a, b, fa, fm, fb, whole, tolerance)
      local m = (a + b) / 2
      local fl, fr = f((a + m) / 2), f((m + b) / 2)
      local left, right = simpson(m - a, fa, fl, fm), simpson(b - m, fm, fr, fb)
      local err = left + right - whole
      if math.abs(err) <= 15 * tolerance then return left + right + err / 15 end
      return refine(a, m, fa, fl, fm, left, tolerance / 2) + refine(m, b, fm, fr, fb, right, tolerance / 2)
    end
    local fa, fm, fb = f(from), f((from + to) / 2), f(to)
    return refine(from, to, fa, fm, fb, simpson(to - from, fa, fm, fb), 1e-8)
  end
  local function bisect(f, low, high)
    while high - low > 1e-6 do
      local middle = (low + high) / 2
      if f(middle) < 0 then low = middle else high = middle end
    end
    return low
  end
  local function bulb(girth, waist) return function(h) return 0.2 + girth / (1 + 4 * (h - waist) * (h - waist)) end end
  local function trumpet(flare) return function(h) return 0.1 + flare * sqrt(h + 0.05) end end
  local function blend(a, b) return function(h) return (a(h) + b(h)) / 2 end end
  local function level(shape)
    local function area(h) local r = shape(h); return math.pi * r * r end
    return bisect(function(h) return integrate(area, 0, h) - 1 end, 0, 8)
  end
  local total = 0
  for k = 0, n - 1 do
    local bulging, flared = bulb(0.2 + k % 17 / 40, 0.5 + k % 13 / 10), trumpet(0.15 + k % 11 / 30)
    total = total + floor(10000 * level(k % 3 == 0 and bulging or k % 3 == 1 and flared or blend(bulging, flared)))
  end
  return total
end

function programs.slopes(n)
  local rand, x = generator(61), {kind = "x"}
  local function constant(value) return {kind = "number", value = value} end
  local function numeric(e) return e.kind == "number" end
  local function equals(e, value) return numeric(e) and e.value == value end
  local function sum(a, b)
    if equals(a, 0) then return b elseif equals(b, 0) then return a end
    return numeric(a) and numeric(b) and constant((a.value + b.value) % 10007) or {kind = "+", a = a, b = b}
  end
  local function product(a, b)
    if equals(a, 0) or equals(b, 1) then return a elseif equals(b, 0) or equals(a, 1) then return b end
    return numeric(a) and numeric(b) and constant(a.value * b.value % 10007) or {kind = "*", a = a, b = b}
  end
  local function invent(depth)
    if depth == 0 then return rand(2) == 0 and x or constant(rand(9) + 1) end
    if rand(2) == 0 then return sum(invent(depth - 1), invent(depth - 1)) end
    return product(invent(depth - 1), invent(depth - 1))
  end
  local function derive(e)
    if e.kind == "number" then return constant(0)
    elseif e.kind == "x" then return constant(1)
    elseif e.kind == "+" then return sum(derive(e.a), derive(e.b)) end
    return sum(product(derive(e.a), e.b), product(e.a, derive(e.b)))
  end
  local function value(e, at)
    if e.kind == "number" then return e.value
    elseif e.kind == "x" then return at
    elseif e.kind == "+" then return (value(e.a, at) + value(e.b, at)) % 10007 end
    return value(e.a, at) * value(e.b, at) % 10007
  end
  local function show(e)
    if e.kind == "number" then return tostring(e.value)
    elseif e.kind == "x" then return "x"
    elseif e.kind == "+" then return "(" .. show(e.a) .. " + " .. show(e.b) .. ")" end
    return show(e.a) .. "*" .. show(e.b)
  end
  local total = 0
  for k = 0, n - 1 do
    local slope = derive(invent(5))
    total = total + #show(slope) + value(derive(slope), k % 100)
  end
  return total
end

function programs.spigot(n)
  local places, remainders, hash, held, waiting = 4 * n, {}, 0, 0, 0
  for i = 1, places do remainders[i] = 2 end
  for _ = 1, n do
    local carry = 0
    for i = places, 1, -1 do
      local x, base = carry * i + remainders[i] * 10, i == 1 and 10 or 2 * i - 1
      remainders[i] = x % base; carry = floor(x / base)
    end
    if carry == 9 then waiting = waiting + 1
    else
      local filler = 9
      if carry == 10 then held, filler, carry = held + 1, 0, 0 end
      hash = (hash * 31 + held) % 1000000007
      for _ = 1, waiting do hash = (hash * 31 + filler) % 1000000007 end
      held, waiting = carry, 0
    end
  end
  return hash
end

function programs.postcards(n)
  local source = "the weather at the seaside is gentle and the little boats rest near the stone pier so we eat toast and listen to the terns until the evening train"
  local common, seed, total = {("etaons"):byte(1, -1)}, 404, 0
  local function rotate(c, by) return c + by > 122 and c + by - 26 or c + by end
  local function same(a, b)
    for i = 1, #a do if a[i] ~= b[i] then return false end end
    return #a == #b
  end
  for _ = 1, n do
    local message, secret, best, bestScore = {}, {}, {}, 0
    for i = 1, #source do
      seed = seed * 48271 % 2147483647
      if seed % 10 > 3 then message[#message + 1] = source:byte(i) end
    end
    local key = seed % 26
    for i, c in ipairs(message) do secret[i] = c == 32 and c or rotate(c, key) end
    for shift = 0, 25 do
      local guess, score = {}, 0
      for i = 1, #secret do
        local c = secret[i]
        if c ~= 32 then
          c = rotate(c, shift)
          for j = 1, #common do if c == common[j] then score = score + 1; break end end
        end
        guess[i] = c
      end
      if score > bestScore then best, bestScore = guess, score end
    end
    total = total + bestScore + (same(best, message) and 1000 or 0)
  end
  return total
end

print(string.format("%.0f", programs[arg[1]](io.read("*n"))))
