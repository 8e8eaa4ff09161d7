-- Twins of the twelve programs: luajit twins.lua NAME, with the size on standard input.
local floor, min, max, abs = math.floor, math.min, math.max, math.abs
local seed = 20931
local function roll(n) seed = seed * 48271 % 2147483647; return seed % n end
local function mix(h, v) return (h * 31 + v) % 1000000007 end
local function class() local c = {}; c.__index = c; return c end
local function filter(xs, test)
  local kept, n = {}, 0
  for i = 1, #xs do local x = xs[i]; if test(x) then n = n + 1; kept[n] = x end end
  return kept
end
local programs = {}

function programs.typeinfer(rounds)
  local VAR, INT, BOOL, FUN, PAIR, GENERIC = 0, 1, 2, 3, 4, 1000
  local intType, boolType = {tag = INT}, {tag = BOOL}
  local nextId, errors = 0, 0
  local function fresh(level) nextId = nextId + 1; return {tag = VAR, link = false, id = nextId, level = level} end
  local function compound(tag, a, b) return {tag = tag, left = a, right = b} end
  local function resolve(t) while t.link do t = t.link end; return t end
  local function anyVar(t, test)
    t = resolve(t)
    if t.tag == VAR then return test(t) end
    return t.tag >= FUN and (anyVar(t.left, test) or anyVar(t.right, test))
  end
  local function bind(v, t)
    if anyVar(t, function(w) if w.level > v.level then w.level = v.level end; return w == v end) then errors = errors + 1
    else v.link = t end
  end
  local function unify(x, y)
    local a, b = resolve(x), resolve(y)
    if a.tag == VAR then if a ~= b then bind(a, b) end
    elseif b.tag == VAR then bind(b, a)
    elseif a.tag ~= b.tag then errors = errors + 1
    elseif a.tag >= FUN then unify(a.left, b.left); unify(a.right, b.right) end
  end
  local function generalise(t, level) anyVar(t, function(v) if v.level > level then v.level = GENERIC end; return false end) end
  local function instantiate(t, level, seen)
    t = resolve(t)
    if t.tag >= FUN then return compound(t.tag, instantiate(t.left, level, seen), instantiate(t.right, level, seen)) end
    if t.level ~= GENERIC then return t end
    for i = 1, #seen do if seen[i].id == t.id then return seen[i].copy end end
    local copy = fresh(level)
    seen[#seen + 1] = {id = t.id, copy = copy}
    return copy
  end
  local NUMBER, FLAG, NAME, LAMBDA, APPLY, LET, TUPLE, CHOICE = 0, 1, 2, 3, 4, 5, 6, 7
  local function invent(depth, bound)
    if depth == 0 then
      local pick = roll(bound + 2)
      return pick < 2 and {tag = pick} or {tag = NAME, index = pick - 2}
    end
    local kind, d = 3 + roll(5), depth - 1
    if kind == LAMBDA then return {tag = kind, a = invent(d, bound + 1)}
    elseif kind == LET then return {tag = kind, a = invent(d, bound), b = invent(d, bound + 1)}
    elseif kind == CHOICE then return {tag = kind, a = invent(0, bound), b = invent(d, bound), c = invent(d, bound)} end
    return {tag = kind, a = invent(d, bound), b = invent(d, bound)}
  end
  local function lookup(env, n) if n == 0 then return env.type end; return lookup(env.outer, n - 1) end
  local function infer(e, env, level)
    local kind = e.tag
    if kind == NUMBER then return intType
    elseif kind == FLAG then return boolType
    elseif kind == NAME then return instantiate(lookup(env, e.index), level, {})
    elseif kind == LAMBDA then
      local param = fresh(level)
      return compound(FUN, param, infer(e.a, {type = param, outer = env}, level))
    elseif kind == APPLY then
      local callee, operand, result = infer(e.a, env, level), infer(e.b, env, level), fresh(level)
      unify(callee, compound(FUN, operand, result))
      return result
    elseif kind == LET then
      local value = infer(e.a, env, level + 1)
      generalise(value, level)
      return infer(e.b, {type = value, outer = env}, level)
    elseif kind == TUPLE then return compound(PAIR, infer(e.a, env, level), infer(e.b, env, level)) end
    unify(infer(e.a, env, level), boolType)
    local branch = infer(e.b, env, level)
    unify(branch, infer(e.c, env, level))
    return branch
  end
  local function digest(h, t)
    t = resolve(t)
    if t.tag == VAR then return mix(h, t.id) elseif t.tag < FUN then return mix(h, t.tag) end
    return digest(digest(mix(h, t.tag), t.left), t.right)
  end
  local sum = 0
  for _ = 1, rounds do
    nextId, errors = 0, 0
    sum = digest(sum, infer(invent(6, 0), nil, 0))
    sum = mix(sum, errors)
  end
  return sum
end

function programs.payroll(workers)
  local function sumBy(xs, f) local acc = 0; for i = 1, #xs do acc = acc + f(xs[i]) end; return acc end
  local function hours(s) return s.hours end
  local function amount(l) return l.amount end
  local function member(w) return w.member end
  local function hire()
    local shifts = {}
    for d = 0, 6 do
      if roll(4) > 0 then shifts[#shifts + 1] = {day = d, begins = roll(24), hours = 4 + roll(8), site = roll(5)} end
    end
    return {grade = roll(4), rate = 1200 + roll(2400), member = roll(3) == 0, shifts = shifts}
  end
  local function both(p, q) return function(x) return p(x) and q(x) end end
  local function either(p, q) return function(x) return p(x) or q(x) end end
  local function unless(p) return function(x) return not p(x) end end
  local function atLeast(field, n) return function(x) return x[field] >= n end end
  local weekend, remote = atLeast("day", 5), atLeast("site", 3)
  local night = either(atLeast("begins", 20), unless(atLeast("begins", 5)))
  local function premium(test, percent) return function(w) return floor(sumBy(filter(w.shifts, test), hours) * w.rate * percent / 100) end end
  local function allowance(test, cents) return function(w) return #filter(w.shifts, test) * cents end end
  local function overtime(limit)
    return function(w) local worked = sumBy(w.shifts, hours); return floor((worked - min(worked, limit)) * w.rate / 2) end
  end
  local function only(test, rule) return function(w, slip) return test(w) and rule(w, slip) or 0 end end
  local function capped(limit, rule) return function(w, slip) return min(limit, rule(w, slip)) end end
  local function share(percent) return function(_, slip) return floor(sumBy(slip, amount) * percent / 100) end end
  local function deduct(rule) return function(w, slip) return -rule(w, slip) end end
  local function banded(bands)
    return function(_, slip)
      local gross = sumBy(slip, amount)
      return sumBy(bands, function(b) return floor((gross - min(gross, b.from)) * b.percent / 100) end)
    end
  end
  local bands = {{from = 25000, percent = 15}, {from = 80000, percent = 10}, {from = 140000, percent = 12}}
  local book = {
    {name = "basic", rule = premium(atLeast("hours", 0), 100)},
    {name = "weekend", rule = premium(both(weekend, unless(night)), 40)},
    {name = "night", rule = premium(night, 30)},
    {name = "overtime", rule = only(unless(atLeast("grade", 3)), overtime(38))},
    {name = "meals", rule = allowance(either(atLeast("hours", 10), both(night, remote)), 850)},
    {name = "travel", rule = capped(4000, allowance(remote, 1500))},
    {name = "seniority", rule = only(atLeast("grade", 2), share(4))},
    {name = "pension", rule = deduct(capped(7000, share(5)))},
    {name = "tax", rule = deduct(banded(bands))},
    {name = "guild dues", rule = only(member, deduct(capped(900, share(1))))},
  }
  local function payslip(w)
    local slip = {}
    for _, entry in ipairs(book) do
      local cents = entry.rule(w, slip)
      if cents ~= 0 then slip[#slip + 1] = {label = entry.name, amount = cents} end
    end
    return slip
  end
  local function labelLength(l) return #l.label end
  local sum = 0
  for _ = 1, workers do
    local slip = payslip(hire())
    sum = mix(mix(sum, sumBy(slip, amount)), sumBy(slip, labelLength))
  end
  return sum
end

function programs.tricks(deals)
  local function points(c) return c.rank > 5 and c.rank - 5 or 0 end
  local function bestBy(xs, worth)
    local best, top = xs[1], worth(xs[1])
    for i = 2, #xs do local w = worth(xs[i]); if w > top then top, best = w, xs[i] end end
    return best
  end
  local Trick = class()
  function Trick:isOpen() return #self.plays == 0 end
  function Trick:led() return self.plays[1].card.suit end
  function Trick:power(c)
    if c.suit == self.trump then return 40 + c.rank elseif self:isOpen() or c.suit == self:led() then return 20 + c.rank end
    return c.rank
  end
  function Trick:winning() return bestBy(self.plays, function(p) return self:power(p.card) end) end
  function Trick:legal(hand)
    if self:isOpen() then return hand end
    local following = filter(hand, function(c) return c.suit == self:led() end)
    return #following > 0 and following or hand
  end
  local function bold(t, cards) return bestBy(cards, function(c) return t:power(c) end) end
  local function meek(t, cards) return bestBy(cards, function(c) return -t:power(c) end) end
  local function wild(_, cards) return cards[1 + roll(#cards)] end
  local function thrifty(t, cards)
    if t:isOpen() then return bold(t, cards) end
    local bar = t:power(t:winning().card)
    local winners = filter(cards, function(c) return t:power(c) > bar end)
    return meek(t, #winners > 0 and winners or cards)
  end
  local function loyal(t, cards, seat)
    if t:isOpen() then return meek(t, cards) elseif t:winning().seat == (seat + 2) % 4 then return bestBy(cards, points) end
    return thrifty(t, cards)
  end
  local players = {}
  for i, s in ipairs{bold, thrifty, wild, loyal} do players[i] = {seat = i - 1, strategy = s, hand = {}, score = 0} end
  local function takeTurn(p, t)
    local card = p.strategy(t, t:legal(p.hand), p.seat)
    p.hand = filter(p.hand, function(c) return c ~= card end)
    t.plays[#t.plays + 1] = {seat = p.seat, card = card}
    return card
  end
  local function deal()
    local deck = {}
    for i = 0, 39 do deck[i + 1] = {suit = floor(i / 10), rank = i % 10} end
    for n = 40, 1, -1 do
      local i, hand = 1 + roll(n), players[n % 4 + 1].hand
      hand[#hand + 1] = deck[i]; deck[i] = deck[n]; deck[n] = nil
    end
  end
  local sum, leader = 0, 0
  for _ = 1, deals do
    deal()
    local trumps = roll(4)
    while #players[1].hand > 0 do
      local t, pot = setmetatable({trump = trumps, plays = {}}, Trick), 0
      for k = 0, 3 do pot = pot + points(takeTurn(players[(leader + k) % 4 + 1], t)) end
      leader = t:winning().seat
      local winner = players[leader + 1]
      winner.score = winner.score + pot
      sum = mix(sum, winner.score)
    end
  end
  return sum
end

function programs.overlap(rounds)
  local function vec(x, y) return {x = x, y = y} end
  local function plus(a, b) return vec(a.x + b.x, a.y + b.y) end
  local function minus(a, b) return vec(a.x - b.x, a.y - b.y) end
  local function scale(a, k) return vec(a.x * k, a.y * k) end
  local function cross(a, b) return a.x * b.y - a.y * b.x end
  local function norm(a) return math.sqrt(a.x * a.x + a.y * a.y) end
  local function side(a, b, p) return cross(minus(b, a), minus(p, a)) end
  local function before(a, b) if a.x == b.x then return a.y < b.y end; return a.x < b.x end
  local function cloud(n) local ps = {}; for i = 1, n do ps[i] = vec(roll(1000) / 8, roll(1000) / 8) end; return ps end
  local function sort(xs, less)
    for i = 2, #xs do
      local item, j = xs[i], i
      while j > 1 and less(item, xs[j - 1]) do xs[j] = xs[j - 1]; j = j - 1 end
      xs[j] = item
    end
  end
  local function extend(chain, least, p)
    local n = #chain
    while n > least and side(chain[n - 1], chain[n], p) <= 0 do chain[n] = nil; n = n - 1 end
    chain[n + 1] = p
  end
  local function hull(ps)
    sort(ps, before)
    local chain = {}
    for i = 1, #ps do extend(chain, 1, ps[i]) end
    local lower = #chain
    for i = #ps - 1, 1, -1 do extend(chain, lower, ps[i]) end
    chain[#chain] = nil
    return chain
  end
  local function eachEdge(shape, visit) local n = #shape; for i = 1, n do visit(shape[i], shape[i % n + 1]) end end
  local function turned(shape, pivot, t)
    local c, s, out = (1 - t * t) / (1 + t * t), 2 * t / (1 + t * t), {}
    for i = 1, #shape do local d = minus(shape[i], pivot); out[i] = plus(pivot, vec(c * d.x - s * d.y, s * d.x + c * d.y)) end
    return out
  end
  local function cut(shape, a, b)
    local out = {}
    eachEdge(shape, function(p, q)
      local sp, sq = side(a, b, p), side(a, b, q)
      if sp >= 0 then out[#out + 1] = p end
      if (sp >= 0) ~= (sq >= 0) then out[#out + 1] = plus(p, scale(minus(q, p), sp / (sp - sq))) end
    end)
    return out
  end
  local function intersect(shape, window) eachEdge(window, function(a, b) shape = cut(shape, a, b) end); return shape end
  local function edgeSum(shape, f) local total = 0; eachEdge(shape, function(p, q) total = total + f(p, q) end); return total end
  local function edgeLength(p, q) return norm(minus(q, p)) end
  local sum = 0
  for _ = 1, rounds do
    local first, second, pivot = hull(cloud(16)), hull(cloud(16)), vec(30 + roll(60), 30 + roll(60))
    local common = intersect(first, turned(second, pivot, (1 + roll(100)) / 101))
    sum = mix(mix(sum, floor(edgeSum(common, cross) / 2 + 0.3)), floor(edgeSum(common, edgeLength)))
  end
  return sum
end

function programs.settings(rounds)
  local function result(value, next) return {value = value, next = next} end
  local function span(test)
    return function(text, at)
      local stop = at
      while stop <= #text and test(text:byte(stop)) do stop = stop + 1 end
      return stop > at and result(text:sub(at, stop - 1), stop)
    end
  end
  local function symbol(c) local b = c:byte(); return function(text, at) return text:byte(at) == b and result(c, at + 1) end end
  local function map(p, f) return function(text, at) local r = p(text, at); return r and result(f(r.value), r.next) end end
  local function sequence(p, q, join)
    return function(text, at)
      local a = p(text, at)
      local b = a and q(text, a.next)
      return b and result(join(a.value, b.value), b.next)
    end
  end
  local function choice(p, q) return function(text, at) return p(text, at) or q(text, at) end end
  local function many(p)
    return function(text, at)
      local items, r = {}, p(text, at)
      while r do items[#items + 1] = r.value; at = r.next; r = p(text, at) end
      return result(items, at)
    end
  end
  local function first(a) return a end
  local function second(_, b) return b end
  local function between(open, p, close) return sequence(sequence(symbol(open), p, second), symbol(close), first) end
  local function range(low, high) return function(c) return c >= low and c <= high end end
  local NUMBER, WORD, ROW, GROUP = 0, 1, 2, 3
  local function node(kind) return function(content) return {kind = kind, content = content} end end
  local anything
  local function nested(text, at) return anything(text, at) end
  local letters = span(range(97, 122))
  local number = map(span(range(48, 57)), function(s) return {kind = NUMBER, content = tonumber(s)} end)
  local row = map(between("[", many(sequence(nested, symbol(","), first)), "]"), node(ROW))
  local entry = sequence(sequence(letters, symbol("="), first), sequence(nested, symbol(";"), first),
    function(key, item) return {key = key, item = item} end)
  local group = map(between("{", many(entry), "}"), node(GROUP))
  anything = choice(number, choice(map(letters, node(WORD)), choice(row, group)))
  local words = {"amber", "birch", "colour", "depth", "ember", "fern", "gain", "height"}
  local function compose(depth)
    local kind = depth == 0 and roll(2) or 1 + roll(3)
    if kind == NUMBER then return tostring(roll(10000)) elseif kind == WORD then return words[1 + roll(8)] end
    local text = ""
    for _ = 1, 2 + roll(3) do
      if kind == ROW then text = text .. compose(depth - 1) .. ","
      else text = text .. words[1 + roll(8)] .. "=" .. compose(depth - 1) .. ";" end
    end
    return kind == ROW and "[" .. text .. "]" or "{" .. text .. "}"
  end
  local function digest(h, n)
    local kind, content = n.kind, n.content
    if kind == NUMBER then return mix(h, content) elseif kind == WORD then return mix(h, content:byte(1)) end
    h = mix(h, kind)
    for _, x in ipairs(content) do h = kind == ROW and digest(h, x) or digest(mix(h, #x.key), x.item) end
    return h
  end
  local sum = 0
  for _ = 1, rounds do local parsed = nested(compose(4), 1); sum = mix(digest(sum, parsed.value), parsed.next - 1) end
  return sum
end

function programs.meadow(days)
  local SIDE, today, newborn, herd, sum, patches = 40, 0, {}, {}, 0, {}
  for i = 1, SIDE * SIDE do patches[i] = {grazed = 0, occupant = false} end
  local function patchAt(spot) return patches[spot.y * SIDE + spot.x + 1] end
  local function grass(spot) return min(5, floor((today - patchAt(spot).grazed) / 3)) end
  local ways = {{x = 1, y = 0}, {x = 0, y = 1}, {x = SIDE - 1, y = 0}, {x = 0, y = SIDE - 1}}
  local function shifted(spot, way) return {x = (spot.x + way.x) % SIDE, y = (spot.y + way.y) % SIDE} end
  local function bestNear(spot, appeal)
    local best, top, turn = nil, 0, roll(4)
    for k = 0, 3 do
      local there = shifted(spot, ways[(turn + k) % 4 + 1])
      local worth = appeal(there)
      if worth > top then top, best = worth, there end
    end
    return best
  end
  local Animal = class()
  local function bear(species, spot)
    local a = setmetatable({species = species, spot = spot, energy = species.breedsAt / 2, age = 0, alive = true}, Animal)
    patchAt(spot).occupant = a
    newborn[#newborn + 1] = a
  end
  function Animal:die() self.alive = false; patchAt(self.spot).occupant = false end
  function Animal:live()
    self.age, self.energy = self.age + 1, self.energy - 1
    local species, old = self.species, self.spot
    local target = bestNear(old, species.appeal)
    if target then
      self.energy = self.energy + species.feed(target)
      patchAt(old).occupant = false
      self.spot = target
      patchAt(target).occupant = self
      if self.energy >= species.breedsAt then self.energy = floor(self.energy / 2); bear(species, old) end
    end
    if self.energy <= 0 or self.age > 60 then self:die() end
  end
  local hare, stoat = {breedsAt = 12}, {breedsAt = 30}
  function hare.appeal(spot) return patchAt(spot).occupant and 0 or 1 + grass(spot) end
  function hare.feed(spot) local meal = grass(spot); patchAt(spot).grazed = today; return meal end
  function stoat.appeal(spot)
    local other = patchAt(spot).occupant
    if not other then return 1 end
    return other.species == hare and 1 + other.energy or 0
  end
  function stoat.feed(spot) local prey = patchAt(spot).occupant; if not prey then return 0 end; prey:die(); return 4 end
  local function arrive(species)
    local spot = {x = roll(SIDE), y = roll(SIDE)}
    if not patchAt(spot).occupant then bear(species, spot) end
  end
  local function eachLiving(animals, visit) for i = 1, #animals do local a = animals[i]; if a.alive then visit(a) end end end
  while today < days do
    today = today + 1
    arrive(hare)
    if today % 5 == 0 then arrive(stoat) end
    eachLiving(herd, Animal.live)
    local survivors = {}
    local function keep(a) survivors[#survivors + 1] = a; sum = mix(sum, a.energy) end
    eachLiving(herd, keep)
    eachLiving(newborn, keep)
    herd, newborn = survivors, {}
  end
  return sum
end

function programs.panels(rounds)
  local function size(w, h) return {width = w, height = h} end
  local function box(x, y, w, h) return {x = x, y = y, width = w, height = h} end
  local Icon, Label, Margin, Column, Flow = class(), class(), class(), class(), class()
  function Icon:measure() return size(self.side, self.side) end
  function Icon:paint(x, y, out) out[#out + 1] = box(x, y, self.side, self.side) end
  function Label:measure(room)
    local perLine = min(self.letters, max(1, floor(room / 7)))
    self.extent = size(perLine * 7, floor((self.letters + perLine - 1) / perLine) * 12)
    return self.extent
  end
  function Label:paint(x, y, out) out[#out + 1] = box(x, y, self.extent.width, self.extent.height) end
  function Margin:measure(room)
    local inner = self.child:measure(max(0, room - 2 * self.gap))
    return size(inner.width + 2 * self.gap, inner.height + 2 * self.gap)
  end
  function Margin:paint(x, y, out) self.child:paint(x + self.gap, y + self.gap, out) end
  function Column:paint(x, y, out) for _, p in ipairs(self.placed) do p.child:paint(x + p.dx, y + p.dy, out) end end
  Flow.paint = Column.paint
  function Column:measure(room)
    local placed, wide, tall = {}, 0, 0
    for i, child in ipairs(self.children) do
      local s = child:measure(room)
      placed[i] = {child = child, dx = 0, dy = tall, size = s}
      wide, tall = max(wide, s.width), tall + s.height
    end
    for _, p in ipairs(placed) do p.dx = floor((wide - p.size.width) / 2) end
    self.placed = placed
    return size(wide, tall)
  end
  function Flow:measure(room)
    local placed, across, top, wide, tall = {}, 0, 0, 0, 0
    for i, child in ipairs(self.children) do
      local s = child:measure(floor(room * 2 / 3))
      if across > 0 and across + s.width > room then across, top = 0, tall end
      placed[i] = {child = child, dx = across, dy = top, size = s}
      across = across + s.width
      wide, tall = max(wide, across), max(tall, top + s.height)
    end
    self.placed = placed
    return size(wide, tall)
  end
  local function design(depth)
    local kind = depth == 0 and roll(2) or 2 + roll(3)
    if kind == 0 then return setmetatable({side = 8 + roll(40)}, Icon)
    elseif kind == 1 then return setmetatable({letters = 3 + roll(40), extent = size(0, 0)}, Label)
    elseif kind == 2 then return setmetatable({gap = 1 + roll(8), child = design(depth - 1)}, Margin) end
    local children = {}
    for i = 1, 2 + roll(4) do children[i] = design(depth - 1) end
    return setmetatable({children = children, placed = {}}, kind == 3 and Column or Flow)
  end
  local sum = 0
  for _ = 1, rounds do
    local page = design(4)
    for room = 240, 1200, 240 do
      sum = mix(sum, page:measure(room).height)
      local boxes = {}
      page:paint(0, 0, boxes)
      for _, b in ipairs(boxes) do sum = mix(sum, b.x + 3 * b.y + b.width * b.height) end
    end
  end
  return sum
end

function programs.timetable(rounds)
  local week = {}
  for i = 0, 11 do week[i + 1] = {day = floor(i / 4), hour = i % 4} end
  local function apart(a, b) return a.day ~= b.day or a.hour ~= b.hour end
  local function otherDay(a, b) return a.day ~= b.day end
  local function earlier(a, b) return a.day * 4 + a.hour < b.day * 4 + b.hour end
  local function rested(gap) return function(a, b) return a.day ~= b.day or abs(a.hour - b.hour) > gap end end
  local function flipped(rule) return function(a, b) return rule(b, a) end end
  local function connect(a, b, rule)
    a.links[#a.links + 1] = {other = b, rule = rule}
    b.links[#b.links + 1] = {other = a, rule = flipped(rule)}
  end
  local function offered() return roll(4) > 0 end
  local function school()
    local lessons = {}
    for id = 1, 14 do
      local lesson = {id = id, choices = filter(week, offered), links = {}, slot = false}
      for _, other in ipairs(lessons) do
        local pick = roll(20)
        if pick < 7 then connect(other, lesson, apart)
        elseif pick < 9 then connect(other, lesson, otherDay)
        elseif pick < 11 then connect(other, lesson, earlier)
        elseif pick < 14 then connect(other, lesson, rested(1 + roll(2))) end
      end
      lessons[id] = lesson
    end
    return lessons
  end
  local function tightest(lessons)
    local best, fewest = nil, 99
    for _, l in ipairs(lessons) do if not l.slot and #l.choices < fewest then best, fewest = l, #l.choices end end
    return best
  end
  local function prune(lesson, slot, trail)
    for _, link in ipairs(lesson.links) do
      local other, rule = link.other, link.rule
      if not other.slot then
        trail[#trail + 1] = {lesson = other, choices = other.choices}
        other.choices = filter(other.choices, function(s) return rule(slot, s) end)
        if #other.choices == 0 then return false end
      end
    end
    return true
  end
  local function restore(trail) for i = #trail, 1, -1 do trail[i].lesson.choices = trail[i].choices end end
  local tries, sum = 0, 0
  local function solve(lessons)
    local lesson = tightest(lessons)
    if not lesson then return true end
    for _, slot in ipairs(lesson.choices) do
      if tries >= 300 then break end
      tries = tries + 1
      local trail = {}
      lesson.slot = slot
      if prune(lesson, slot, trail) and solve(lessons) then return true end
      restore(trail)
    end
    lesson.slot = false
    return false
  end
  for _ = 1, rounds do
    local lessons = school()
    tries = 0
    if solve(lessons) then for _, l in ipairs(lessons) do sum = mix(sum, l.slot.day * 4 + l.slot.hour) end end
    sum = mix(sum, tries)
  end
  return sum
end

function programs.prefixcode(rounds)
  local function each(xs, f) for i = 1, #xs do f(xs[i]) end end
  local function heap(tree, rank, left, right) return {tree = tree, rank = rank, left = left, right = right} end
  local function rank(h) return h and h.rank or 0 end
  local function make(t, a, b)
    local ra, rb = rank(a), rank(b)
    return ra < rb and heap(t, ra + 1, b, a) or heap(t, rb + 1, a, b)
  end
  local function merge(a, b)
    if not a then return b elseif not b then return a end
    if b.tree.weight < a.tree.weight then return make(b.tree, b.left, merge(a, b.right)) end
    return make(a.tree, a.left, merge(a.right, b))
  end
  local function add(h, t) return merge(h, heap(t, 1)) end
  local function drop(h) return merge(h.left, h.right) end
  local function message(n) local m = {}; for i = 1, n do m[i] = 1 + roll(1 + roll(48)) end; return m end
  local function leaves(m)
    local bySymbol, inOrder = {}, {}
    each(m, function(s)
      local leaf = bySymbol[s]
      if not leaf then leaf = {weight = 0, symbol = s}; bySymbol[s] = leaf; inOrder[#inOrder + 1] = leaf end
      leaf.weight = leaf.weight + 1
    end)
    return inOrder
  end
  local function join(trees)
    local h
    each(trees, function(t) h = add(h, t) end)
    while true do
      local a = h.tree
      h = drop(h)
      if not h then return a end
      h = add(drop(h), {weight = a.weight + h.tree.weight, left = a, right = h.tree})
    end
  end
  local function fill(t, path, codes)
    if t.symbol then codes[t.symbol] = path
    else fill(t.left, {bit = 0, before = path}, codes); fill(t.right, {bit = 1, before = path}, codes) end
  end
  local function write(path, bits) if path then write(path.before, bits); bits[#bits + 1] = path.bit end end
  local function pack(m, codes) local bits = {}; each(m, function(s) write(codes[s], bits) end); return bits end
  local function unpacker(root, receive)
    local at = root
    return function(b)
      at = b == 1 and at.right or at.left
      if at.symbol then receive(at.symbol); at = root end
    end
  end
  local sum = 0
  local function note(v) sum = mix(sum, v) end
  for _ = 1, rounds do
    local m = message(160)
    local root, codes = join(leaves(m)), {}
    fill(root, nil, codes)
    local bits = pack(m, codes)
    note(#bits)
    each(bits, unpacker(root, note))
  end
  return sum
end

function programs.orchard(rounds)
  local Plot, Box, Disc, Ring = class(), class(), class(), class()
  local function plot(x, y, side) return setmetatable({x = x, y = y, side = side, trees = {}, quarters = false}, Plot) end
  function Plot:quarter(t)
    local half = self.side / 2
    return self.quarters[(t.x < self.x + half and 1 or 2) + (t.y < self.y + half and 0 or 2)]
  end
  function Plot:split()
    local x, y, h, trees = self.x, self.y, self.side / 2, self.trees
    self.quarters = {plot(x, y, h), plot(x + h, y, h), plot(x, y + h, h), plot(x + h, y + h, h)}
    for i = 1, #trees do self:plant(trees[i]); trees[i] = nil end
  end
  function Plot:plant(t)
    if self.quarters then return self:quarter(t):plant(t) end
    self.trees[#self.trees + 1] = t
    if #self.trees > 4 and self.side > 1 then self:split() end
  end
  function Plot:visit(shape, f)
    if not shape:touches(self) then return end
    if self.quarters then for i = 1, 4 do self.quarters[i]:visit(shape, f) end
    else for _, t in ipairs(self.trees) do if shape:holds(t) then f(t) end end end
  end
  local function clamp(v, low, high) return min(max(v, low), high) end
  function Box:touches(p) return p.x < self.right and p.y < self.bottom and self.left < p.x + p.side and self.top < p.y + p.side end
  function Box:holds(t) return t.x >= self.left and t.y >= self.top and t.x < self.right and t.y < self.bottom end
  local function disc(x, y, r) return setmetatable({x = x, y = y, reach = r * r}, Disc) end
  function Disc:distance(x, y) local dx, dy = self.x - x, self.y - y; return dx * dx + dy * dy end
  function Disc:touches(p) return self:distance(clamp(self.x, p.x, p.x + p.side), clamp(self.y, p.y, p.y + p.side)) < self.reach end
  function Disc:holds(t) return self:distance(t.x, t.y) < self.reach end
  function Ring:touches(p) return self.outer:touches(p) end
  function Ring:holds(t) return not self.hole:holds(t) and self.outer:holds(t) end
  local function randomShape()
    local x, y, r, kind = roll(1024), roll(1024), 20 + roll(100), roll(3)
    if kind == 0 then return setmetatable({left = x, top = y, right = x + r, bottom = y + r}, Box)
    elseif kind == 1 then return disc(x, y, r) end
    return setmetatable({outer = disc(x, y, r), hole = disc(x, y, floor(r / 2))}, Ring)
  end
  local function harvest(p, shape)
    local total = 0
    p:visit(shape, function(t) local half = floor(t.crop / 2); t.crop = t.crop - half; total = total + half end)
    return total
  end
  local sum = 0
  for _ = 1, rounds do
    local p = plot(0, 0, 1024)
    for _ = 1, 600 do p:plant{x = roll(1024), y = roll(1024), crop = roll(500)} end
    for _ = 1, 100 do sum = mix(sum, harvest(p, randomShape())) end
  end
  return sum
end

function programs.gauges(rounds)
  local function stream(head, make) return {head = head, rest = false, make = make} end
  local function tail(s) if s.make then s.rest = s.make(); s.make = false end; return s.rest end
  local function reading(time, level) return {time = time, level = level} end
  local function readings(r, state)
    return stream(r, function()
      local s = (state * 75 + 74) % 65537
      return readings(reading(r.time + 1 + s % 9, floor((r.level * 3 + s % 1000) / 4)), s)
    end)
  end
  local function map(s, f) return stream(f(s.head), function() return map(tail(s), f) end) end
  local function keep(s, test)
    while not test(s.head) do s = tail(s) end
    return stream(s.head, function() return keep(tail(s), test) end)
  end
  local function merge(a, b)
    if b.head.time < a.head.time then return stream(b.head, function() return merge(a, tail(b)) end) end
    return stream(a.head, function() return merge(tail(a), b) end)
  end
  local function zip(a, b, f) return stream(f(a.head, b.head), function() return zip(tail(a), tail(b), f) end) end
  local function scan(s, state, f) return stream(state, function() return scan(tail(s), f(state, s.head), f) end) end
  local function upTo(s, time)
    local items = {}
    while s.head.time < time do items[#items + 1] = s.head; s = tail(s) end
    return items
  end
  local function calibration(gain) return function(r) return reading(r.time, floor(r.level * gain / 100)) end end
  local function inService(period) return function(r) return r.time % period > 0 end end
  local function smoother(w) return function(a, b) return reading(b.time, floor((a.level * w + b.level) / (w + 1))) end end
  local function distance(a, b) return reading(b.time, abs(a.level - b.level)) end
  local function gauge() return map(readings(reading(0, 500), roll(65536)), calibration(80 + roll(40))) end
  local sum = 0
  for _ = 1, rounds do
    local all = keep(merge(merge(gauge(), gauge()), gauge()), inService(11 + roll(10)))
    local smooth = scan(all, all.head, smoother(2 + roll(6)))
    for _, r in ipairs(upTo(zip(smooth, all, distance), 400)) do sum = mix(sum, r.time + r.level) end
  end
  return sum
end

function programs.stockroom(rounds)
  local journal, takings = nil, 0
  local function lot(count, price, older) return {count = count, price = price, older = older} end
  local Shelf, Receive, Sell, Move, Reprice = class(), class(), class(), class(), class()
  function Shelf:change(count, lots)
    journal = {shelf = self, count = self.count, lots = self.lots, earlier = journal}
    self.count, self.lots = count, lots
  end
  function Shelf:add(count, price)
    if self.count + count > 200 then return false end
    self:change(self.count + count, lot(count, price, self.lots))
    return true
  end
  function Shelf:take(count)
    if self.count < count then return 0 end
    local l, wanted, cost = self.lots, count, 0
    while wanted > 0 do
      if wanted < l.count then cost = cost + wanted * l.price; l = lot(l.count - wanted, l.price, l.older); wanted = 0
      else cost = cost + l.count * l.price; wanted = wanted - l.count; l = l.older end
    end
    self:change(self.count - count, l)
    return cost
  end
  local function undo()
    while journal do journal.shelf.count, journal.shelf.lots = journal.count, journal.lots; journal = journal.earlier end
  end
  local function repriced(l, f) return l and lot(l.count, f(l.price), repriced(l.older, f)) end
  local function worth(l) return l and l.count * l.price + worth(l.older) or 0 end
  function Receive:run() return self.shelf:add(self.count, self.price) end
  function Sell:run() local cost = self.shelf:take(self.count); takings = takings + floor(cost * self.markup / 100); return cost > 0 end
  function Move:run() local cost = self.shelf:take(self.count); return cost > 0 and self.other:add(self.count, floor(cost / self.count)) end
  function Reprice:run() self.shelf:change(self.shelf.count, repriced(self.shelf.lots, self.f)); return true end
  local function discount(percent) return function(price) return 1 + floor(price * percent / 100) end end
  local function command(shelves)
    local shelf, count, kind = shelves[1 + roll(12)], 1 + roll(30), roll(10)
    if kind < 4 then return setmetatable({shelf = shelf, count = count, price = 50 + roll(200)}, Receive)
    elseif kind < 7 then return setmetatable({shelf = shelf, count = count, markup = 110 + roll(40)}, Sell)
    elseif kind < 9 then return setmetatable({shelf = shelf, count = count, other = shelves[1 + roll(12)]}, Move) end
    return setmetatable({shelf = shelf, f = discount(65 + count)}, Reprice)
  end
  local function runBatch(batch)
    journal, takings = nil, 0
    for i = 1, #batch do if not batch[i]:run() then undo(); return 0 end end
    return takings
  end
  local sum = 0
  for _ = 1, rounds do
    local shelves = {}
    for i = 1, 12 do shelves[i] = setmetatable({count = 40, lots = lot(40, 100)}, Shelf) end
    for _ = 1, 100 do
      local batch = {}
      for i = 1, 2 + roll(4) do batch[i] = command(shelves) end
      sum = mix(sum, runBatch(batch))
    end
    for i = 1, 12 do sum = mix(sum, worth(shelves[i].lots)) end
  end
  return sum
end

print(string.format("%d", programs[arg[1]](io.read("*n"))))
