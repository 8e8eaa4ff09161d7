-- LuaJIT twins: luajit twins.lua NAME < size
local floor, sqrt, abs, min, max, huge = math.floor, math.sqrt, math.abs, math.min, math.max, math.huge
local concat = table.concat
local seed = 1
local function random(limit) seed = seed * 48271 % 2147483647; return seed % limit end
local function mix(check, value) return (check * 31 + value) % 1000000007 end
local all = {}

do -- beggar
  local function queue() return {cards = {}, front = 1, back = 1} end
  local function put(q, card) q.cards[q.back] = card; q.back = q.back + 1 end
  local function take(q)
    local card = q.cards[q.front]
    q.front = q.front + 1
    return card
  end
  local function any(q) return q.front < q.back end
  local function shuffle(deck)
    for i = #deck, 2, -1 do
      local j = random(i) + 1
      deck[i], deck[j] = deck[j], deck[i]
    end
  end
  local function play(hands)
    local pile, player, owed, turns, tricks = queue(), 1, 0, 0, 0
    while any(hands[player]) and turns < 5000 do
      local card = take(hands[player])
      put(pile, card)
      turns = turns + 1
      if card > 0 then owed, player = card, 3 - player
      elseif owed == 0 then player = 3 - player
      else
        owed = owed - 1
        if owed == 0 then
          player, tricks = 3 - player, tricks + 1
          while any(pile) do put(hands[player], take(pile)) end
        end
      end
    end
    return turns, tricks, player
  end
  function all.beggar(deals)
    seed = 2024
    local deck, check = {}, 0
    for i = 0, 51 do deck[i + 1] = i % 13 < 5 and i % 13 or 0 end
    for _ = 1, deals do
      shuffle(deck)
      local hands = {queue(), queue()}
      for i = 1, #deck do put(hands[2 - i % 2], deck[i]) end
      local turns, tricks, loser = play(hands)
      check = mix(check, turns * 7 + tricks * 3 + loser)
    end
    return check
  end
end

do -- beacons
  local function randomPoint() return {random(30000), random(30000)} end
  local function distance(a, b)
    local dx, dy = a[1] - b[1], a[2] - b[2]
    return dx * dx + dy * dy
  end
  local function insert(node, point, id, axis)
    if not node then return {point = point, id = id, low = false, high = false} end
    if point[axis] < node.point[axis] then node.low = insert(node.low, point, id, 3 - axis)
    else node.high = insert(node.high, point, id, 3 - axis) end
    return node
  end
  local function nearest(node, point, axis, best)
    if not node then return end
    local d = distance(node.point, point)
    if d < best.distance then best.distance, best.id = d, node.id end
    local gap = point[axis] - node.point[axis]
    local near, far = node.high, node.low
    if gap < 0 then near, far = far, near end
    nearest(near, point, 3 - axis, best)
    if gap * gap < best.distance then nearest(far, point, 3 - axis, best) end
  end
  local function inside(p, low, high) return p[1] >= low[1] and p[2] >= low[2] and p[1] <= high[1] and p[2] <= high[2] end
  local function countIn(node, low, high, axis)
    if not node then return 0 end
    local count, line = inside(node.point, low, high) and 1 or 0, node.point[axis]
    if low[axis] < line then count = count + countIn(node.low, low, high, 3 - axis) end
    if high[axis] >= line then count = count + countIn(node.high, low, high, 3 - axis) end
    return count
  end
  local function moved(p, by) return {p[1] + by, p[2] + by} end
  function all.beacons(n)
    seed = 77
    local tree, check = nil, 0
    for id = 1, n do tree = insert(tree, randomPoint(), id, 1) end
    for _ = 1, n do
      local walker, best = randomPoint(), {distance = 2000000000, id = 0}
      nearest(tree, walker, 1, best)
      check = mix(check, best.distance + best.id + countIn(tree, moved(walker, -150), moved(walker, 150), 1))
    end
    return check
  end
end

do -- readings
  local ART, NOUN, ADJ, VERB, PREP, CONJ, NP, VP, PP, JOINED, SENTENCE = 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11
  local rules = {{SENTENCE, NP, VP}, {NP, ART, NOUN}, {NOUN, ADJ, NOUN}, {NP, NP, PP}, {NP, NP, JOINED},
    {VP, VERB, NP}, {VP, VP, PP}, {PP, PREP, NP}, {JOINED, CONJ, NP}}
  local function nounPhrase(words)
    words[#words + 1] = ART
    while random(3) == 0 do words[#words + 1] = ADJ end
    words[#words + 1] = NOUN
  end
  local function sentence()
    local words = {}
    nounPhrase(words); words[#words + 1] = VERB; nounPhrase(words)
    for _ = 1, 2 + random(12) do
      words[#words + 1] = random(4) == 0 and CONJ or PREP
      nounPhrase(words)
    end
    return words
  end
  local function newCell() return {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0} end
  local function combine(cell, left, right)
    for i = 1, #rules do
      local rule = rules[i]
      local ways = left[rule[2]]
      if ways ~= 0 then cell[rule[1]] = (cell[rule[1]] + ways * right[rule[3]]) % 1000003 end
    end
  end
  local function countReadings(words)
    local n, chart = #words, {}
    for i = 1, n do
      local cell = newCell()
      cell[words[i]] = 1
      chart[i] = {cell}
    end
    for width = 2, n do
      for start = 1, n - width + 1 do
        local cell = newCell()
        for cut = 1, width - 1 do combine(cell, chart[start][cut], chart[start + cut][width - cut]) end
        chart[start][width] = cell
      end
    end
    return chart[1][n][SENTENCE]
  end
  function all.readings(n)
    seed = 311
    local check = 0
    for _ = 1, n do check = mix(check, countReadings(sentence())) end
    return check
  end
end

do -- baubles
  local function vec(x, y, z) return {x = x, y = y, z = z} end
  local function dot(a, b) return a.x * b.x + a.y * b.y + a.z * b.z end
  local function minus(a, b) return vec(a.x - b.x, a.y - b.y, a.z - b.z) end
  local function along(a, b, t) return vec(a.x + b.x * t, a.y + b.y * t, a.z + b.z * t) end
  local function unit(v)
    local size = sqrt(dot(v, v))
    return vec(v.x / size, v.y / size, v.z / size)
  end
  local scene, sun, up, eye = {}, unit(vec(-0.5, 1, -0.6)), vec(0, 1, 0), vec(0, 1.7, -1)
  local function reach(ball, from, way)
    local offset = minus(ball.centre, from)
    local middle = dot(offset, way)
    local square = middle * middle - dot(offset, offset) + ball.radius * ball.radius
    if square < 0 then return huge end
    local t = middle - sqrt(square)
    return t > 0.0001 and t or huge
  end
  local function sunlight(point, normal)
    local facing = dot(normal, sun)
    if facing <= 0 then return 0.15 end
    for i = 1, #scene do
      if reach(scene[i], point, sun) < huge then return 0.15 end
    end
    return 0.15 + 0.85 * facing
  end
  local function trace(from, way, depth)
    local closest, hit = huge, nil
    for i = 1, #scene do
      local t = reach(scene[i], from, way)
      if t < closest then closest, hit = t, scene[i] end
    end
    if hit then
      local point = along(from, way, closest)
      local normal = unit(minus(point, hit.centre))
      local light = sunlight(point, normal)
      if depth == 0 then return light end
      local bounce = along(way, normal, -2 * dot(way, normal))
      return light * (1 - hit.shine) + hit.shine * trace(point, bounce, depth - 1)
    elseif way.y < -0.001 then
      local point = along(from, way, -from.y / way.y)
      local light = sunlight(point, up)
      return (floor(point.x) + floor(point.z)) % 2 == 0 and light or light * 0.3
    end
    return 0.6 + 0.3 * way.y
  end
  function all.baubles(size)
    seed = 5150
    for _ = 1, 9 do
      local centre = vec(random(80) / 10 - 4, random(25) / 10 + 0.8, random(50) / 10 + 5)
      table.insert(scene, 1, {centre = centre, radius = random(6) / 10 + 0.4, shine = random(7) / 10})
    end
    local check = 0
    for row = 0, size - 1 do
      for column = 0, size - 1 do
        local way = unit(vec((column + 0.5) / size - 0.5, 0.5 - (row + 0.5) / size, 0.9))
        check = mix(check, floor(255 * trace(eye, way, 3)))
      end
    end
    return check
  end
end

do -- targets
  local function cons(head, tail) return {head = head, tail = tail} end
  local function onto(front, back)
    while front do back, front = cons(front.head, back), front.tail end
    return back
  end
  local function eachPair(list, visit)
    local skipped
    while list do
      local passed, later = skipped, list.tail
      while later do
        visit(list.head, later.head, onto(passed, later.tail))
        passed, later = cons(later.head, passed), later.tail
      end
      skipped, list = cons(list.head, skipped), list.tail
    end
  end
  local function solve(tiles, target)
    local ways, miss, tryPair = 0, target, nil
    local function attempt(value, others)
      local gap = abs(value - target)
      if gap == 0 then ways = ways + 1; return end
      if gap < miss then miss = gap end
      if others then eachPair(cons(value, others), tryPair) end
    end
    function tryPair(a, b, others)
      local high, low = max(a, b), min(a, b)
      attempt(high + low, others)
      if high > low then attempt(high - low, others) end
      if low > 1 then
        attempt(high * low, others)
        if high % low == 0 then attempt(high / low, others) end
      end
    end
    eachPair(tiles, tryPair)
    return ways * 1000 + miss
  end
  function all.targets(rounds)
    seed = 909
    local check = 0
    for _ = 1, rounds do
      local tiles = cons(25 * (1 + random(4)), nil)
      for _ = 2, 5 do tiles = cons(1 + random(10), tiles) end
      check = mix(check, solve(tiles, 101 + random(899)))
    end
    return check
  end
end

do -- leaflets
  local function pick(letters)
    local i = random(#letters) + 1
    return letters:sub(i, i)
  end
  local function word()
    local text = ""
    for _ = 1, 1 + random(3) do text = text .. pick("tnslrdmp") .. pick("eaoiu") end
    return text
  end
  local function phrase(words)
    local parts = {word()}
    for i = 2, words do
      local kind = random(16)
      if kind == 0 then parts[i] = "*" .. phrase(2) .. "*"
      elseif kind == 1 then parts[i] = "`" .. word() .. "<" .. word() .. "`"
      elseif kind == 2 then parts[i] = "[" .. word() .. "|" .. word() .. "]"
      elseif kind == 3 then parts[i] = "& " .. word()
      else parts[i] = word() end
    end
    return concat(parts, " ")
  end
  local function leaflet()
    local lines = {}
    for i = 1, 20 + random(20) do
      local kind = random(10)
      if kind == 0 then lines[i] = "# " .. phrase(3)
      elseif kind < 4 then lines[i] = "- " .. phrase(4)
      elseif kind < 8 then lines[i] = phrase(9)
      else lines[i] = "" end
    end
    return concat(lines, "\n") .. "\n"
  end
  local function escape(c) return c == "<" and "&lt;" or c == "&" and "&amp;" or c end
  local function inline(line)
    local html, stressed, coded, i = {}, false, false, 1
    while i <= #line do
      local c, piece = line:sub(i, i), nil
      if c == "`" then piece, coded = coded and "</code>" or "<code>", not coded
      elseif coded then piece = escape(c)
      elseif c == "*" then piece, stressed = stressed and "</em>" or "<em>", not stressed
      elseif c == "[" then
        local bar = line:find("|", i, true)
        local close = line:find("]", bar, true)
        piece = '<a href="' .. line:sub(bar + 1, close - 1) .. '">' .. line:sub(i + 1, bar - 1) .. "</a>"
        i = close
      else piece = escape(c) end
      html[#html + 1] = piece
      i = i + 1
    end
    return concat(html)
  end
  local function render(text)
    local html, open = {}, nil
    local function enter(tag)
      if tag == open then return end
      if open then html[#html + 1] = "</" .. open .. ">\n" end
      if tag then html[#html + 1] = "<" .. tag .. ">" end
      open = tag
    end
    for line in text:gmatch("([^\n]*)\n") do
      local mark = line:sub(1, 1)
      if line == "" then enter(nil)
      elseif mark == "#" then enter(nil); html[#html + 1] = "<h1>" .. inline(line:sub(3)) .. "</h1>\n"
      elseif mark == "-" then enter("ul"); html[#html + 1] = "<li>" .. inline(line:sub(3)) .. "</li>\n"
      else enter("p"); html[#html + 1] = inline(line) .. "\n" end
    end
    enter(nil)
    return concat(html)
  end
  function all.leaflets(count)
    seed = 1861
    local alphabet, check = ' eaoiu<>/tnslrdmp\n&;chf="1', 0
    for _ = 1, count do
      local page = render(leaflet())
      for i = 1, #page do check = mix(check, alphabet:find(page:sub(i, i), 1, true) - 1) end
    end
    return check
  end
end

do -- tangents
  local PRIME = 1000003
  local X = {kind = "x"}
  local function number(n) return {kind = "number", n = n % PRIME} end
  local function isNumber(f) return f.kind == "number" end
  local function equals(f, n) return isNumber(f) and f.n == n end
  local function sum(a, b)
    if equals(a, 0) then return b end
    if equals(b, 0) then return a end
    if isNumber(a) and isNumber(b) then return number(a.n + b.n) end
    return {kind = "sum", left = a, right = b}
  end
  local function product(a, b)
    if equals(a, 0) or equals(b, 1) then return a end
    if equals(b, 0) or equals(a, 1) then return b end
    if isNumber(a) and isNumber(b) then return number(a.n * b.n) end
    return {kind = "product", left = a, right = b}
  end
  local function power(base, n) return n == 1 and base or {kind = "power", left = base, n = n} end
  local function invent(depth)
    local choice = random(10)
    if depth == 0 or choice == 9 then return choice < 4 and number(1 + random(9)) or X end
    if choice < 4 then return sum(invent(depth - 1), invent(depth - 1)) end
    if choice < 7 then return product(invent(depth - 1), invent(depth - 1)) end
    return power(invent(depth - 1), 2 + random(3))
  end
  local function derive(f)
    local kind = f.kind
    if kind == "number" then return number(0)
    elseif kind == "x" then return number(1)
    elseif kind == "sum" then return sum(derive(f.left), derive(f.right))
    elseif kind == "product" then return sum(product(derive(f.left), f.right), product(f.left, derive(f.right))) end
    return product(product(number(f.n), power(f.left, f.n - 1)), derive(f.left))
  end
  local function valueAt(f, x)
    local kind = f.kind
    if kind == "number" then return f.n
    elseif kind == "x" then return x
    elseif kind == "sum" then return (valueAt(f.left, x) + valueAt(f.right, x)) % PRIME
    elseif kind == "product" then return valueAt(f.left, x) * valueAt(f.right, x) % PRIME end
    local base, result = valueAt(f.left, x), 1
    for _ = 1, f.n do result = result * base % PRIME end
    return result
  end
  local function sizeOf(f)
    if f.kind == "number" or f.kind == "x" then return 1 end
    if f.kind == "power" then return 1 + sizeOf(f.left) end
    return 1 + sizeOf(f.left) + sizeOf(f.right)
  end
  function all.tangents(count)
    seed = 4242
    local check = 0
    for _ = 1, count do
      local formula = invent(5)
      for order = 1, 3 do
        formula = derive(formula)
        check = mix(check, valueAt(formula, 2) + valueAt(formula, 7 + order) + sizeOf(formula))
      end
    end
    return check
  end
end

function all.ringroad(ticks)
  seed = 607
  local road, check = {}, 0
  for i = 1, 300 do road[i] = {gap = random(9), speed = 0} end
  for _ = 1, ticks do
    for _, car in ipairs(road) do
      local speed = min(car.speed + 1, 5, car.gap)
      if random(5) == 0 and speed > 0 then speed = speed - 1 end
      car.speed = speed
    end
    local leader, flow, standing = road[#road].speed, 0, 0
    for _, car in ipairs(road) do
      car.gap = car.gap + leader - car.speed
      leader = car.speed
      flow = flow + car.speed
      if car.speed == 0 then standing = standing + 1 end
    end
    check = mix(check, flow + standing * 7)
  end
  return check
end

do -- barcodes
  local function barcode()
    local marks, total = {}, 0
    for place = 0, 11 do
      local digit = random(10)
      marks[#marks + 1] = 48 + digit
      total = total + (place % 2 == 1 and digit * 3 or digit)
      if place % 4 == 3 then marks[#marks + 1] = 45 end
    end
    marks[#marks + 1] = 48 + total * 9 % 10
    for i = 1, #marks do
      local luck = random(90)
      if luck == 0 then marks[i] = 63 elseif luck == 1 then marks[i] = 48 end
    end
    return string.char(unpack(marks))
  end
  function all.barcodes(batches)
    seed = 97
    local check = 0
    for _ = 1, batches do
      local codes = {}
      for i = 1, 200 do codes[i] = barcode() end
      local sheet = concat(codes, "\n") .. "\n"
      local total, place, value, stains = 0, 0, 0, 0
      for i = 1, #sheet do
        local letter = sheet:byte(i)
        if letter == 10 then
          check = mix(check, stains > 0 and stains or place ~= 13 and 20 or total % 10 == 0 and value or 30)
          total, place, value, stains = 0, 0, 0, 0
        elseif letter > 57 then stains = stains + 1
        elseif letter ~= 45 then
          local digit = letter - 48
          value = value * 10 + digit
          total = total + (place % 2 == 1 and digit * 3 or digit)
          place = place + 1
        end
      end
    end
    return check
  end
end

print(string.format("%.0f", all[arg[1]](io.read("*n"))))
