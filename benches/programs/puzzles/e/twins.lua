-- LuaJIT twins of the programs: luajit twins.lua NAME < size
local floor, sqrt, huge = math.floor, math.sqrt, math.huge
local byte, char, sub, rep, concat = string.byte, string.char, string.sub, string.rep, table.concat
local MOD = 1000000007
local seed = 1
local function random(limit) seed = seed * 48271 % 2147483647; return seed % limit end
local all = {}

do -- lockers
  local buckets, probes, used, check = {}, 0, 0, 0
  local ring = {}
  ring.older, ring.newer = ring, ring
  local function bucket_of(name)
    local hash = 0
    for i = 1, #name do hash = (hash * 33 + byte(name, i)) % 1000003 end
    return hash % 2039 + 1
  end
  local function find(name, bucket)
    local locker = buckets[bucket]
    while locker do
      probes = probes + 1
      if locker.name == name then return locker end
      locker = locker.next
    end
  end
  local function unlink(locker) locker.older.newer = locker.newer; locker.newer.older = locker.older end
  local function renew(locker)
    locker.older, locker.newer = ring.older, ring
    ring.older.newer = locker
    ring.older = locker
  end
  local function evict()
    local oldest = ring.newer
    unlink(oldest)
    local bucket = bucket_of(oldest.name)
    local locker = buckets[bucket]
    if locker == oldest then
      buckets[bucket] = oldest.next
    else
      while locker.next ~= oldest do locker = locker.next end
      locker.next = oldest.next
    end
    check = (check * 31 + oldest.visits + bucket) % MOD
  end
  local function visit(name)
    local bucket = bucket_of(name)
    local locker = find(name, bucket)
    if locker then
      locker.visits = locker.visits + 1
      unlink(locker); renew(locker)
      return true
    end
    if used == 3000 then evict() else used = used + 1 end
    locker = {name = name, visits = 1, older = ring, newer = ring, next = buckets[bucket]}
    buckets[bucket] = locker
    renew(locker)
    return false
  end
  function all.lockers(n)
    seed = 2024
    local guests, hits = {}, 0
    for i = 1, 2039 do buckets[i] = false end
    for i = 1, 12000 do
      local name = ""
      for _ = 1, 4 + random(6) do name = name .. char(97 + random(26)) end
      guests[i] = name
    end
    for _ = 1, n do
      if visit(guests[random(random(12000) + 1) + 1]) then hits = hits + 1 end
    end
    return check + probes + hits * 7
  end
end

do -- chores
  local HELPERS = 600
  local function assign(helper, wishes, owner, tried)
    for _, chore in ipairs(wishes[helper]) do
      if not tried[chore] then
        tried[chore] = true
        if owner[chore] == 0 or assign(owner[chore], wishes, owner, tried) then
          owner[chore] = helper
          return true
        end
      end
    end
    return false
  end
  function all.chores(fairs)
    seed = 777
    local check = 0
    for _ = 1, fairs do
      local wishes, owner = {}, {}
      for h = 1, HELPERS do
        local list = {}
        for k = 1, 1 + random(5) do list[k] = random(HELPERS) + 1 end
        wishes[h], owner[h] = list, 0
      end
      for h = 1, HELPERS do
        if assign(h, wishes, owner, {}) then check = check + 1 end
      end
      for chore = 1, HELPERS do check = (check * 31 + owner[chore]) % MOD end
    end
    return check
  end
end

do -- manifest
  local function write_item(out, depth)
    local kind = random(10)
    if depth == 0 then kind = 9 end
    if depth == 4 then kind = kind % 6 end
    if kind < 4 then
      for _ = 1, 1 + random(5) do out[#out + 1] = char(48 + random(10)) end
    elseif kind < 6 then
      out[#out + 1] = '"'
      for _ = 1, 3 + random(6) do out[#out + 1] = char(97 + random(26)) end
      out[#out + 1] = '"'
    else
      out[#out + 1] = "["
      for left = 2 + random(5), 1, -1 do
        write_item(out, depth + 1)
        out[#out + 1] = left > 1 and ", " or "]"
      end
    end
  end
  local text, at
  local function within(low, high)
    local c = byte(text, at)
    return c and c >= low and c <= high
  end
  local function sees(c) return byte(text, at) == byte(c) end
  local function expect(c)
    if not sees(c) then error({place = at}) end
    at = at + 1
  end
  local function parse()
    while sees(" ") do at = at + 1 end
    if within(48, 57) then
      local value = 0
      while within(48, 57) do value = value * 10 + byte(text, at) - 48; at = at + 1 end
      return value
    end
    if sees('"') then
      at = at + 1
      local start = at
      while within(97, 122) do at = at + 1 end
      local label = sub(text, start, at - 1)
      expect('"')
      return label
    end
    expect("[")
    local items = {(parse())}
    while sees(",") do at = at + 1; items[#items + 1] = parse() end
    expect("]")
    return items
  end
  local function weigh(item, depth)
    if type(item) == "number" then return item * depth end
    if type(item) == "string" then return #item + byte(item) end
    local total = 0
    for i = 1, #item do total = total + weigh(item[i], depth + 1) end
    return total
  end
  function all.manifest(n)
    seed = 31337
    local check = 0
    for _ = 1, n do
      local out = {}
      write_item(out, 0)
      text, at = concat(out), 1
      if random(8) == 0 then
        local smudge = random(#text)
        text = sub(text, 1, smudge) .. "#" .. sub(text, smudge + 2)
      end
      local ok, result = pcall(parse)
      check = (check * 31 + (ok and weigh(result, 0) or result.place)) % MOD
    end
    return check
  end
end

do -- birdsong
  local MOODS = 12
  local function random_list(length, limit)
    local list = {}
    for i = 1, length do list[i] = 1 + random(limit) end
    return list
  end
  local function cheapest(costs, change, mood)
    local best, from = 1000000000, 0
    for old = 1, MOODS do
      local cost = costs[old] + change[old][mood]
      if cost < best then best, from = cost, old end
    end
    return best, from
  end
  local function decode(song, change, sing)
    local costs, back = {}, {}
    for mood = 1, MOODS do costs[mood] = 0 end
    for t, note in ipairs(song) do
      local new, ways = {}, {}
      for mood = 1, MOODS do
        local best, from = cheapest(costs, change, mood)
        new[mood], ways[mood] = best + sing[mood][note], from
      end
      costs, back[t] = new, ways
    end
    local mood = 1
    for other = 2, MOODS do if costs[other] < costs[mood] then mood = other end end
    local cost, moods = costs[mood], {}
    for t = #song, 1, -1 do moods[t] = mood; mood = back[t][mood] end
    return cost, moods
  end
  function all.birdsong(n)
    seed = 9091
    local change, sing, check = {}, {}, 0
    for mood = 1, MOODS do change[mood] = random_list(MOODS, 60); sing[mood] = random_list(8, 90) end
    for _ = 1, n do
      local cost, moods = decode(random_list(50 + random(200), 8), change, sing)
      check = check + cost
      for _, mood in ipairs(moods) do check = (check * 31 + mood) % MOD end
    end
    return check
  end
end

do -- lanterns
  local function between(low, high) return low + (high - low) * random(1000) / 1000 end
  local function vec(x, y, z) return {x = x, y = y, z = z} end
  local function plus(a, b) return vec(a.x + b.x, a.y + b.y, a.z + b.z) end
  local function minus(a, b) return vec(a.x - b.x, a.y - b.y, a.z - b.z) end
  local function dot(a, b) return a.x * b.x + a.y * b.y + a.z * b.z end
  local function scale(a, k) return vec(a.x * k, a.y * k, a.z * k) end
  local function unit(a) return scale(a, 1 / sqrt(dot(a, a))) end
  local scene, lamp = {}, unit(vec(-0.5, 0.8, -0.6))
  local function distance(ball, from, way)
    local gap = minus(ball.centre, from)
    local along = dot(gap, way)
    local inside = along * along - dot(gap, gap) + ball.radius * ball.radius
    if inside < 0 then return huge end
    local t = along - sqrt(inside)
    return t > 0.0001 and t or huge
  end
  local function shadowed(point)
    for i = 1, #scene do if distance(scene[i], point, lamp) < huge then return true end end
    return false
  end
  local function trace(from, way, bounces)
    local nearest, hit = huge, nil
    for i = 1, #scene do
      local t = distance(scene[i], from, way)
      if t < nearest then nearest, hit = t, scene[i] end
    end
    if not hit then return 0.1 end
    local point = plus(from, scale(way, nearest))
    local normal = unit(minus(point, hit.centre))
    local facing, light = dot(normal, lamp), 0.05
    if facing > 0 and not shadowed(point) then light = light + facing * hit.shade end
    if bounces == 0 then return light end
    return 0.7 * light + 0.3 * trace(point, minus(way, scale(normal, 2 * dot(way, normal))), bounces - 1)
  end
  function all.lanterns(width)
    seed = 4242
    for _ = 1, 14 do
      local centre = vec(between(-4, 4), between(-4, 4), between(7, 13))
      table.insert(scene, 1, {centre = centre, radius = between(0.6, 1.6), shade = between(0.3, 1)})
    end
    local eye, check = vec(0, 0, 0), 0
    for row = 0, width - 1 do
      for column = 0, width - 1 do
        local way = unit(vec((column + 0.5) / width - 0.5, 0.5 - (row + 0.5) / width, 1))
        check = (check * 31 + floor(255 * trace(eye, way, 3))) % MOD
      end
    end
    return check
  end
end

do -- numerals
  local function place(digit, one, five, ten)
    if digit == 9 then return one .. ten end
    if digit >= 5 then return five .. rep(one, digit - 5) end
    if digit == 4 then return one .. five end
    return rep(one, digit)
  end
  local function roman(n)
    return rep("M", floor(n / 1000)) .. place(floor(n / 100) % 10, "C", "D", "M")
      .. place(floor(n / 10) % 10, "X", "L", "C") .. place(n % 10, "I", "V", "X")
  end
  local WORTH = {I = 1, V = 5, X = 10, L = 50, C = 100, D = 500, M = 1000}
  local function arabic(word)
    local total, last = 0, 0
    for i = #word, 1, -1 do
      local value = WORTH[sub(word, i, i)]
      if value < last then total = total - value else total = total + value end
      last = value
    end
    return roman(total) == word and total or nil
  end
  local function numeral()
    local word = roman(1 + random(1500))
    if random(20) ~= 0 then return word end
    local i = random(7) + 1
    return word .. sub("IVXLCDM", i, i)
  end
  local function chisel()
    local line = numeral()
    for _ = 1, 1 + random(4) do line = line .. (random(3) == 0 and " - " or " + ") .. numeral() end
    return line
  end
  local function answer(sum)
    local total, sign = 0, 1
    for word in sum:gmatch("%S+") do
      if word == "+" then sign = 1
      elseif word == "-" then sign = -1
      else
        local value = arabic(word)
        if not value then return "badly carved: " .. word end
        total = total + sign * value
      end
    end
    if total < 1 then return "nothing left" end
    return roman(total) .. " (" .. total .. ")"
  end
  function all.numerals(n)
    seed = 1453
    local check = 0
    for _ = 1, n do
      local reply = answer(chisel())
      check = (check * 31 + #reply * (WORTH[sub(reply, 1, 1)] or 1000)) % MOD
    end
    return check
  end
end

do -- regatta
  local function cons(head, tail) return {head = head, tail = tail} end
  local function fold(list, sofar, step)
    while list do sofar = step(sofar, list.head); list = list.tail end
    return sofar
  end
  local function reverse(list) return fold(list, nil, function(out, item) return cons(item, out) end) end
  local function filter(list, keep)
    return reverse(fold(list, nil, function(out, item) return keep(item) and cons(item, out) or out end))
  end
  local function merge(a, b, before)
    if not a then return b end
    if not b then return a end
    if before(b.head, a.head) then return cons(b.head, merge(a, b.tail, before)) end
    return cons(a.head, merge(a.tail, b, before))
  end
  local function sort(list, before)
    if not list or not list.tail then return list end
    local left, right
    while list do left, right, list = cons(list.head, right), left, list.tail end
    return merge(sort(left, before), sort(right, before), before)
  end
  local CLASSES = {"skiff", "dinghy", "sloop", "ketch"}
  local function finished(boat) return boat.seconds < 7000 end
  local function time(boat) return floor(boat.seconds * 1000 / boat.handicap) end
  local function ahead(a, b)
    if a.class ~= b.class then return a.class < b.class end
    if time(a) ~= time(b) then return time(a) < time(b) end
    return a.sail < b.sail
  end
  local function score(results)
    local class, place = "", 0
    return fold(results, 0, function(total, boat)
      if boat.class ~= class then class, place = boat.class, 0 end
      place = place + 1
      return total + place * boat.sail
    end)
  end
  function all.regatta(races)
    seed = 1851
    local check = 0
    for _ = 1, races do
      local boats
      for sail = 100 + random(400), 1, -1 do
        boats = cons({sail = sail, class = CLASSES[random(4) + 1], seconds = 3600 + random(3600), handicap = 900 + random(300)}, boats)
      end
      check = (check * 31 + score(sort(filter(boats, finished), ahead))) % MOD
    end
    return check
  end
end

do -- ladders
  local function play(board)
    local tokens, throws = {0, 0, 0}, 0
    while true do
      for player = 1, #tokens do
        repeat
          local die, square = 1 + random(6), tokens[player]
          throws = throws + 1
          if square + die <= 100 then square = square + die end
          for i = 1, #board do
            if board[i].start == square then square = board[i].finish; break end
          end
          if square == 100 then return throws * 4 + player end
          tokens[player] = square
        until die ~= 6
      end
    end
  end
  function all.ladders(games)
    seed = 1892
    local check, board = 0, {}
    for game = 0, games - 1 do
      if game % 50 == 0 then
        for i = 0, 15 do board[i + 1] = {start = random(5) + i * 6 + 2, finish = 1 + random(98)} end
      end
      check = (check * 31 + play(board)) % MOD
    end
    return check
  end
end

do -- ciphers
  local BAG, COMMON = "      eeeeetttaaaooiinnsshrrdlcumwfgypbvk", "etaoin"
  local function shifted(c, by) return c == 32 and c or (c - 97 + by) % 26 + 97 end
  function all.ciphers(notes)
    seed = 1586
    local check = 0
    for _ = 1, notes do
      local note = {}
      for i = 1, 40 + random(80) do note[i] = byte(BAG, random(#BAG) + 1) end
      local key = random(26)
      for i = 1, #note do note[i] = shifted(note[i], key) end
      local best_score, best_shift = 0, 0
      for shift = 0, 25 do
        local score = 0
        for i = 1, #note do
          if note[i] ~= 32 and COMMON:find(char(shifted(note[i], shift)), 1, true) then score = score + 1 end
        end
        if score > best_score then best_score, best_shift = score, shift end
      end
      for i = 1, #note do check = (check * 31 + shifted(note[i], best_shift)) % MOD end
      check = check + best_shift
    end
    return check
  end
end

print(string.format("%.0f", all[arg[1]](io.read("*n"))))
