-- LuaJIT twins of the nine programs. Usage: luajit twins.lua NAME < size
local floor, ceil, min, max, abs = math.floor, math.ceil, math.min, math.max, math.abs
local byte, char, sub, find, rep, concat = string.byte, string.char, string.sub, string.find, string.rep, table.concat
local MOD = 1000000007
local seed = 1
local function random(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end
local programs = {}

function programs.reversi(games)
  seed = 20771
  local dirs, board, bonus = { -11, -10, -9, -1, 1, 9, 10, 11 }, {}, {}
  local function set_up()
    for i = 0, 99 do
      local r, c = floor(i / 10), i % 10
      board[i + 1] = (r == 0 or r == 9 or c == 0 or c == 9) and 3 or 0
      local edges = ((r == 1 or r == 8) and 1 or 0) + ((c == 1 or c == 8) and 1 or 0)
      bonus[i + 1] = 3 * edges * edges
    end
    board[45], board[46], board[55], board[56] = 2, 1, 1, 2
  end
  local function run(sq, d, player)
    local n = 0
    sq = sq + d
    while board[sq] == 3 - player do n, sq = n + 1, sq + d end
    return board[sq] == player and n or 0
  end
  local function legal(player)
    local moves = {}
    for sq = 12, 89 do
      if board[sq] == 0 then
        local turned = 0
        for d = 1, 8 do turned = turned + run(sq, dirs[d], player) end
        if turned > 0 then moves[#moves + 1] = { sq = sq, turned = turned } end
      end
    end
    return moves
  end
  local function play(sq, player)
    for i = 1, 8 do
      local d = dirs[i]
      for k = 1, run(sq, d, player) do board[sq + k * d] = player end
    end
    board[sq] = player
  end
  local function greedy(moves)
    local best, choice = 0, 0
    for i = 1, #moves do
      local m = moves[i]
      local worth = m.turned + bonus[m.sq]
      if worth > best then best, choice = worth, m.sq end
    end
    return choice
  end
  local sum = 0
  for _ = 1, games do
    set_up()
    local player, passes = 1, 0
    while passes < 2 do
      local moves = legal(player)
      if #moves > 0 then
        play(player == 1 and greedy(moves) or moves[random(#moves) + 1].sq, player)
        passes = 0
      else
        passes = passes + 1
      end
      player = 3 - player
    end
    for sq = 12, 89 do sum = (sum * 31 + board[sq]) % MOD end
  end
  return sum
end

function programs.cables(n)
  seed = 90125
  local villages, offers = {}, {}
  local function merge(a, b)
    local out, i, j = {}, 1, 1
    for k = 1, #a + #b do
      local x, y = a[i], b[j]
      if not x or (y and y.price < x.price) then out[k], j = y, j + 1 else out[k], i = x, i + 1 end
    end
    return out
  end
  local function sorted(lo, hi)
    if lo == hi then return { offers[lo] } end
    local mid = floor((lo + hi) / 2)
    return merge(sorted(lo, mid), sorted(mid + 1, hi))
  end
  local function head(i)
    local v = villages[i]
    if v.parent == 0 then return i end
    v.parent = head(v.parent)
    return v.parent
  end
  local function join(a, b)
    a, b = head(a), head(b)
    if a == b then return false end
    if villages[a].size < villages[b].size then a, b = b, a end
    villages[b].parent = a
    villages[a].size = villages[a].size + villages[b].size
    return true
  end
  for i = 1, n do villages[i] = { x = random(10000), y = random(10000), size = 1, parent = 0 } end
  for i = 1, 4 * n do
    local from, to = ceil(i / 4), random(n) + 1
    local a, b = villages[from], villages[to]
    offers[i] = { price = abs(a.x - b.x) + abs(a.y - b.y) + random(500), from = from, to = to }
  end
  local sum = 0
  for _, o in ipairs(sorted(1, #offers)) do
    if join(o.from, o.to) then sum = ((sum * 131 + o.price) % MOD * 131 + o.from) % MOD end
  end
  for _, v in ipairs(villages) do
    if v.parent == 0 then sum = (sum * 131 + v.size) % MOD end
  end
  return sum
end

function programs.spelling(count)
  seed = 4711
  local consonants, vowels = "bdfgklmnprst", "aeiou"
  local function any(letters) return byte(letters, random(#letters) + 1) end
  local function invent()
    local w = {}
    for _ = 1, random(4) + 2 do
      w[#w + 1] = any(consonants)
      w[#w + 1] = any(vowels)
      if random(4) == 0 then w[#w + 1] = any(consonants) end
    end
    return char(unpack(w))
  end
  local function mistype(word)
    local w = {}
    for i = 1, #word do
      local c, slip = byte(word, i), random(16)
      if slip == 0 then c = 97 + random(26) end
      if slip == 1 then w[#w + 1] = c end
      if slip ~= 2 then w[#w + 1] = c end
    end
    return char(unpack(w))
  end
  local rows = { {}, {}, {} }
  local function distance(a, b)
    local older, last, row = rows[1], rows[2], rows[3]
    for j = 0, #b do last[j + 1] = j end
    for i = 1, #a do
      local ca = byte(a, i)
      row[1] = i
      for j = 1, #b do
        local cb, d = byte(b, j), last[j]
        if ca ~= cb then
          d = min(d, row[j], last[j + 1])
          if i > 1 and j > 1 and ca == byte(b, j - 1) and byte(a, i - 1) == cb then d = min(d, older[j - 1]) end
          d = d + 1
        end
        row[j + 1] = d
      end
      older, last, row = last, row, older
    end
    return last[#b + 1]
  end
  local words, sum = {}, 0
  for i = 1, 300 do words[i] = invent() end
  for _ = 1, count do
    local typed, choice, best = mistype(words[random(300) + 1]), 0, 99
    for i = 1, 300 do
      if abs(#words[i] - #typed) < best then
        local d = distance(typed, words[i])
        if d < best then best, choice = d, i end
      end
    end
    sum = (sum * 8191 + choice * 20 + best) % MOD
  end
  return sum
end

function programs.skyline(streets)
  seed = 31337
  local function step(x, h, rest) return { x = x, h = h, rest = rest } end
  local function merge(a, b, ha, hb)
    if not a then return b end
    if not b then return a end
    local before, x = max(ha, hb), min(a.x, b.x)
    if a.x == x then ha, a = a.h, a.rest end
    if b.x == x then hb, b = b.h, b.rest end
    local now = max(ha, hb)
    if now == before then return merge(a, b, ha, hb) end
    return step(x, now, merge(a, b, ha, hb))
  end
  local function street(count)
    if count == 1 then
      local left, width, tall = random(20000), 10 + random(120), 5 + random(200)
      return step(left, tall, step(left + width, 0, nil))
    end
    local half = floor(count / 2)
    return merge(street(half), street(count - half), 0, 0)
  end
  local function fold(f, total, s)
    while s.rest do total, s = f(total, s.rest.x - s.x, s.h), s.rest end
    return total
  end
  local function rain(s, left)
    if not s.rest then return 0, 0 end
    left = max(left, s.h)
    local water, right = rain(s.rest, left)
    right = max(s.h, right)
    return water + (min(left, right) - s.h) * (s.rest.x - s.x), right
  end
  local function add_area(t, w, h) return t + w * h end
  local function add_corners(t) return t + 2 end
  local sum = 0
  for _ = 1, streets do
    local outline = street(400)
    sum = (sum * 1009 + fold(add_area, 0, outline) + 7 * fold(add_corners, 2, outline) + 3 * rain(outline, 0)) % MOD
  end
  return sum
end

function programs.typeset(count)
  seed = 1455
  local vowels, consonants = "aeiou", "tnshrdlcmwfgpb"
  local alphabet = " " .. vowels .. consonants .. ",.-"
  local function any(letters)
    local i = random(#letters) + 1
    return sub(letters, i, i)
  end
  local function paragraph()
    local text, n = {}, 0
    for words = 30 + random(90), 1, -1 do
      for _ = 1, 1 + random(5) do
        text[n + 1] = any(consonants)
        text[n + 2] = any(vowels)
        n = n + 2
      end
      local mark = random(12)
      n = n + 1
      text[n] = (words == 1 or mark == 0) and ". " or mark == 1 and ", " or " "
    end
    return concat(text)
  end
  local function justify(line, gaps, width)
    local spare, wide, start = width - #line, "", 1
    for left = gaps, 1, -1 do
      local stop, extra = find(line, " ", start, true), ceil(spare / left)
      wide = wide .. sub(line, start, stop) .. rep(" ", extra)
      spare, start = spare - extra, stop + 1
    end
    return wide .. sub(line, start)
  end
  local function hyphenate(word, room)
    for cut = room - 1, 2, -1 do
      if cut <= #word - 3 and find(vowels, sub(word, cut, cut), 1, true) then return cut end
    end
    return 0
  end
  local function wrap(text, width, emit)
    local line, gaps, start = "", 0, 1
    while start <= #text do
      local stop = find(text, " ", start, true)
      local word, room = sub(text, start, stop - 1), width - #line - 1
      start = stop + 1
      if line == "" then
        line = word
      elseif #word <= room then
        line, gaps = line .. " " .. word, gaps + 1
      else
        local cut = hyphenate(word, room)
        if cut > 0 then line, gaps = line .. " " .. sub(word, 1, cut) .. "-", gaps + 1 end
        emit(justify(line, gaps, width))
        line, gaps = sub(word, cut + 1), 0
      end
    end
    emit(line)
  end
  local sum = 0
  local function record(line)
    local s = sum
    for i = 1, #line do s = (s * 29 + find(alphabet, sub(line, i, i), 1, true)) % MOD end
    sum = s * 29 % MOD
  end
  for _ = 1, count do
    local width = 36 + random(40)
    wrap(paragraph(), width, record)
  end
  return sum
end

function programs.clinic(expected)
  seed = 8086
  local function meld(a, b)
    if not a then return b end
    if not b then return a end
    if b.key < a.key then a, b = b, a end
    a.left, a.right = meld(a.right, b), a.left
    return a
  end
  local function insert(heap, key, item) return meld(heap, { key = key, item = item, left = false, right = false }) end
  local now, agenda, sum = 0, false, 0
  local function later(delay, action) agenda = insert(agenda, now + delay, action) end
  local function note(n) sum = (sum * 257 + n) % MOD end
  local function desk(staff, shortest, spread)
    return { staff = staff, shortest = shortest, spread = spread, waiting = false, worked = 0 }
  end
  local function serve(d)
    local first = d.waiting
    if d.staff == 0 or not first then return end
    local done, minutes = first.item, d.shortest + random(d.spread)
    d.waiting, d.staff, d.worked = meld(first.left, first.right), d.staff - 1, d.worked + minutes
    later(minutes, function()
      d.staff = d.staff + 1
      serve(d)
      done()
    end)
  end
  local function join(d, urgency, done)
    d.waiting = insert(d.waiting, now - 10 * urgency, done)
    serve(d)
  end
  local reception, vets, scanner, till = desk(2, 1, 5), desk(9, 8, 20), desk(2, 10, 12), desk(1, 1, 3)
  local function visit()
    local arrived, urgency = now, random(5)
    local function examined()
      if random(5) == 0 then
        join(scanner, urgency, function() join(vets, urgency + 2, examined) end)
      else
        join(till, 0, function() note(now - arrived) end)
      end
    end
    join(reception, 0, function() join(vets, urgency, examined) end)
  end
  local function arrival()
    if expected > 0 then
      expected = expected - 1
      visit()
      later(random(6), arrival)
    end
  end
  later(0, arrival)
  while agenda do
    local first = agenda
    now, agenda = first.key, meld(first.left, first.right)
    first.item()
  end
  for _, d in ipairs { reception, vets, scanner, till } do note(d.worked) end
  return sum
end

function programs.bowling(games)
  seed = 1895
  local CROSS, SLASH, DASH, BAR, card = 88, 47, 45, 124, {}
  local function bowl()
    local n = 0
    for frame = 1, 10 do
      local standing, fresh, bonus, balls = 10, true, false, 2
      while balls > 0 do
        local pins = min(random(standing + 5), standing)
        balls, standing, n = balls - 1, standing - pins, n + 1
        if standing == 0 then
          card[n] = fresh and CROSS or SLASH
          if frame ~= 10 then break end
          if not bonus then balls, bonus = balls + 1, true end
          standing, fresh = 10, true
        else
          fresh = false
          card[n] = pins == 0 and DASH or 48 + pins
        end
      end
      n = n + 1
      card[n] = BAR
    end
    return n
  end
  local function tally(n)
    local score, frame, previous, soon, later = 0, 1, 0, 0, 0
    for i = 1, n do
      local mark = card[i]
      if mark == BAR then
        frame = frame + 1
      else
        local pins = mark == DASH and 0 or mark == CROSS and 10 or mark == SLASH and 10 - previous or mark - 48
        previous, score = pins, score + pins * (soon + 1)
        soon, later = later, 0
        if frame < 10 then
          if mark == CROSS then soon, later = soon + 1, 1 elseif mark == SLASH then soon = soon + 1 end
        end
      end
    end
    return score
  end
  local sum, best, fine = 0, 0, 0
  for _ = 1, games do
    local score = tally(bowl())
    best = max(best, score)
    if score > 199 then fine = fine + 1 end
    sum = (sum * 307 + score) % MOD
  end
  return (sum + fine) * 301 + best
end

function programs.paydays(years)
  local lengths = { 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31 }
  local roll, balance, weekday, pay_week, sum, unlucky = 2001, 80000, 0, false, 0, 0
  for year = 2001, 2000 + years do
    local leap = year % 4 == 0 and (year % 100 ~= 0 or year % 400 == 0)
    for month = 1, 12 do
      local accrued, red = 0, 0
      for day = 1, lengths[month] + (month == 2 and leap and 1 or 0) do
        roll = roll * 48271 % 2147483647
        balance = balance - (weekday == 5 and roll % 9000 + 6000 or roll % 2500)
        if weekday == 4 then
          if pay_week then balance = balance + 98000 end
          pay_week = not pay_week
          if day == 13 then unlucky = unlucky + 1 end
        end
        if day == 1 then balance = balance - 115000 end
        if day == 20 then balance = balance - (roll % 12000 + 14000) end
        if balance < 0 then accrued, red = accrued + balance * 18, red + 1 else accrued = accrued + balance * 3 end
        weekday = (weekday + 1) % 7
      end
      balance = balance + (accrued < 0 and ceil(accrued / 36500) or floor(accrued / 36500))
      if month == 12 and balance > 500000 then balance = balance - 550000 end
      if balance < -200000 then balance = balance + 150000 end
      sum = (sum * 389 + balance + red + 1000000) % MOD
    end
  end
  return sum + unlucky
end

function programs.paddocks(count)
  seed = 1066
  local dx, dy = { 4, 3, 2, 0, -2, -3, -4, -3, -2, 0, 2, 3 }, { 0, 2, 3, 4, 3, 2, 0, -2, -3, -4, -3, -2 }
  local xs, ys = {}, {}
  local function inside(x, y)
    local crossings, ox, oy = 0, xs[12], ys[12]
    for i = 1, 12 do
      local px, py = xs[i], ys[i]
      if (py > y) ~= (oy > y) and (y - oy) * (px - ox) / (py - oy) + ox > x then crossings = crossings + 1 end
      ox, oy = px, py
    end
    return crossings % 2
  end
  local sum = 0
  for _ = 1, count do
    for i = 1, 12 do
      local reach = random(100) + 25
      xs[i], ys[i] = dx[i] * reach, dy[i] * reach
    end
    local twice_area, penned, j = 0, 0, 12
    for i = 1, 12 do twice_area, j = twice_area + xs[j] * ys[i] - ys[j] * xs[i], i end
    for _ = 1, 40 do penned = penned + inside(random(801) - 400, random(801) - 400) end
    sum = ((sum * 613 + twice_area) * 41 + penned) % MOD
  end
  return sum
end

print(string.format("%.0f", programs[arg[1]](io.read("*n"))))
