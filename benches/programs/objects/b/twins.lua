-- LuaJIT twins of the twelve programs: luajit twins.lua NAME, with the size on standard input.
local floor, abs, sqrt, max, min = math.floor, math.abs, math.sqrt, math.max, math.min
local byte, sub = string.byte, string.sub
local seed, sum = 1, 0
local function roll(n) seed = seed * 48271 % 2147483647; return seed % n end
local function note(v) sum = (sum * 31 + v) % 1000000007 end
local function class() local c = {}; c.__index = c; return c end
local function each(xs, act) for i = 1, #xs do act(xs[i]) end end
local function fold(xs, total, f) for i = 1, #xs do total = f(total, xs[i]) end return total end
local programs = {}

function programs.lifts(ticks)
  seed = 4711
  local FLOORS = 24
  local function any(xs, test)
    for i = 1, #xs do if test(xs[i]) then return true end end
    return false
  end
  local function keep(xs, test)
    local kept = {}
    for i = 1, #xs do if test(xs[i]) then kept[#kept + 1] = xs[i] end end
    return kept
  end
  local Lift = class()
  function Lift.new(capacity, level)
    return setmetatable({ capacity = capacity, level = level, heading = 0, doors = 0, load = 0, travelled = 0, waiting = {}, aboard = {} }, Lift)
  end
  function Lift:cost(r)
    local gap = r.from - self.level
    local price = abs(gap) + 2 * #self.waiting + #self.aboard
    return gap * self.heading < 0 and price + FLOORS or price
  end
  function Lift:assign(r) self.waiting[#self.waiting + 1] = r end
  function Lift:canBoard(r) return r.from == self.level and self.load + r.weight <= self.capacity end
  function Lift:wanted(way)
    return any(self.aboard, function(r) return (r.to - self.level) * way > 0 end)
      or any(self.waiting, function(r) return (r.from - self.level) * way > 0 end)
  end
  function Lift:exchange(now)
    self.aboard = keep(self.aboard, function(r)
      if r.to ~= self.level then return true end
      note(now - r.born)
      self.load = self.load - r.weight
      return false
    end)
    self.waiting = keep(self.waiting, function(r)
      if not self:canBoard(r) then return true end
      self.aboard[#self.aboard + 1] = r
      self.load = self.load + r.weight
      return false
    end)
    self.doors = 2
  end
  function Lift:move()
    local ahead = self.heading == 0 and 1 or self.heading
    self.heading = self:wanted(ahead) and ahead or self:wanted(-ahead) and -ahead or 0
    self.level = self.level + self.heading
    self.travelled = self.travelled + abs(self.heading)
  end
  function Lift:step(now)
    if self.doors > 0 then self.doors = self.doors - 1
    elseif any(self.aboard, function(r) return r.to == self.level end)
      or any(self.waiting, function(r) return self:canBoard(r) end) then self:exchange(now)
    else self:move() end
  end
  local all = {}
  for n = 0, 3 do all[n + 1] = Lift.new(600 + 100 * n, 6 * n) end
  local function dispatch(r)
    local best, lowest = nil, 1000000
    for i = 1, #all do
      local price = all[i]:cost(r)
      if price < lowest then best, lowest = all[i], price end
    end
    best:assign(r)
  end
  for now = 0, ticks - 1 do
    if roll(3) == 0 then
      local from = roll(FLOORS)
      local to = (from + 1 + roll(FLOORS - 1)) % FLOORS
      dispatch({ from = from, to = to, born = now, weight = 45 + roll(60) })
    end
    for i = 1, #all do all[i]:step(now) end
  end
  for i = 1, #all do note(all[i].travelled) end
end

function programs.pebble(rounds)
  local NUMBER, NAME, MARK = 0, 1, 2
  local keywords = { "let", "in", "fn", "if", "then", "else" }
  local function isDigit(c) return c >= 48 and c <= 57 end
  local function isLetter(c) return c >= 97 and c <= 122 end
  local function kindOfWord(word)
    for i = 1, #keywords do if keywords[i] == word then return MARK end end
    return NAME
  end
  local function lex(text)
    local tokens, at = {}, 1
    local function emit(kind, s, number) tokens[#tokens + 1] = { kind = kind, text = s, number = number } end
    local function span(test)
      local start = at
      while at <= #text and test(byte(text, at)) do at = at + 1 end
      return sub(text, start, at - 1)
    end
    while at <= #text do
      local c = byte(text, at)
      if c <= 32 then at = at + 1
      elseif isDigit(c) then emit(NUMBER, "", tonumber(span(isDigit)))
      elseif isLetter(c) then local word = span(isLetter); emit(kindOfWord(word), word, 0)
      else emit(MARK, sub(text, at, at), 0); at = at + 1 end
    end
    emit(MARK, ".", 0)
    return tokens
  end
  local function constant(n) return function() return n end end
  local function variable(name)
    return function(env)
      while env.name ~= name do env = env.outer end
      return env.value
    end
  end
  local function lambda(name, body)
    return function(env) return function(x) return body({ name = name, value = x, outer = env }) end end
  end
  local function apply(f, x) return function(env) return f(env)(x(env)) end end
  local function binding(name, value, body)
    return function(env)
      local inner = { name = name, value = 0, outer = env }
      inner.value = value(inner)
      return body(inner)
    end
  end
  local function choice(test, yes, no)
    return function(env) if test(env) ~= 0 then return yes(env) else return no(env) end end
  end
  local function binary(op, a, b)
    if op == "+" then return function(env) return a(env) + b(env) end
    elseif op == "-" then return function(env) return a(env) - b(env) end
    elseif op == "*" then return function(env) return a(env) * b(env) end
    elseif op == "%" then return function(env) return a(env) % b(env) end
    else return function(env) return a(env) < b(env) and 1 or 0 end end
  end
  local function strength(op)
    return op == "<" and 1 or (op == "+" or op == "-") and 2 or (op == "*" or op == "%") and 3 or 0
  end
  local function parse(tokens)
    local at, expression = 1, nil
    local function kind() return tokens[at].kind end
    local function text() return tokens[at].text end
    local function take() at = at + 1; return tokens[at - 1] end
    local function after() take(); return expression() end
    local function atom()
      if kind() == NUMBER then return constant(take().number) end
      if kind() == NAME then return variable(take().text) end
      local inner = after()
      take()
      return inner
    end
    local function operators(least)
      local left = atom()
      while kind() ~= MARK or text() == "(" do left = apply(left, atom()) end
      while strength(text()) >= least do
        local op = take().text
        left = binary(op, left, operators(strength(op) + 1))
      end
      return left
    end
    function expression()
      local t = text()
      if t == "let" then take(); return binding(take().text, after(), after())
      elseif t == "fn" then take(); return lambda(take().text, after())
      elseif t == "if" then return choice(after(), after(), after())
      else return operators(1) end
    end
    return expression()
  end
  local prelude = [[let pair = fn a : fn b : fn s : s a b in
let first = fn p : p (fn a : fn b : a) in
let rest = fn p : p (fn a : fn b : b) in
let build = fn n : fn x : if n < 1 then 0 else pair x (build (n - 1) ((x * 37 + 11) % 1009)) in
let map = fn f : fn n : fn l : if n < 1 then 0 else pair (f (first l)) (map f (n - 1) (rest l)) in
let fold = fn f : fn n : fn a : fn l : if n < 1 then a else fold f (n - 1) (f a (first l)) (rest l) in
let gcd = fn a : fn b : if b < 1 then a else gcd b (a % b) in
fold (fn a : fn x : (a * 7 + x) % 100003) 60 0 (map (fn x : x + gcd x 360) 60 (build 60 ]]
  for i = 0, rounds - 1 do note(parse(lex(prelude .. i .. "))"))(nil)) end
end

function programs.pantry(rounds)
  seed = 2024
  -- A parser returns the next position and a value, or nil.
  local function satisfy(test)
    return function(text, at)
      if at > #text then return nil end
      local c = byte(text, at)
      if test(c) then return at + 1, c end
      return nil
    end
  end
  local function symbol(s) local wanted = byte(s); return satisfy(function(c) return c == wanted end) end
  local function convert(p, f)
    return function(text, at)
      local to, v = p(text, at)
      if to then return to, f(v) end
      return nil
    end
  end
  local function both(p, q, f)
    return function(text, at)
      local mid, a = p(text, at)
      if not mid then return nil end
      local to, b = q(text, mid)
      if to then return to, f(a, b) end
      return nil
    end
  end
  local function either(p, q)
    return function(text, at)
      local to, v = p(text, at)
      if to then return to, v end
      return q(text, at)
    end
  end
  local function repeated(p, least)
    return function(text, at)
      local items, n = {}, 0
      while true do
        local to, v = p(text, at)
        if not to then break end
        n = n + 1; items[n] = v; at = to
      end
      if n >= least then return at, items end
      return nil
    end
  end
  local function left(p, q) return both(p, q, function(a) return a end) end
  local function right(p, q) return both(p, q, function(_, b) return b end) end
  local blanks = repeated(symbol(" "), 0)
  local function mark(c) return left(symbol(c), blanks) end
  local function between(open, p, close) return right(mark(open), left(p, mark(close))) end
  local function run(from, to)
    local low, high = byte(from), byte(to)
    local one = satisfy(function(c) return c >= low and c <= high end)
    return convert(left(repeated(one, 1), blanks), function(cs) return string.char(unpack(cs)) end)
  end
  local value
  local function nested(text, at) return value(text, at) end
  local function tagged(tag, p) return convert(p, function(body) return { tag = tag, body = body } end) end
  local word = run("a", "z")
  local amount = tagged("amount", convert(run("0", "9"), tonumber))
  local shelf = tagged("shelf", between("[", repeated(nested, 0), "]"))
  local entry = both(left(word, mark("=")), left(nested, mark(";")), function(key, node) return { key = key, node = node } end)
  local box = tagged("box", between("{", repeated(entry, 0), "}"))
  value = either(either(amount, tagged("word", word)), either(shelf, box))
  local function spell(s) return #s * 100 + byte(s) end
  local weigh
  local function addItem(t, x) return (t * 3 + weigh(x)) % 1000003 end
  local function addEntry(t, e) return (t * 5 + spell(e.key) + weigh(e.node)) % 1000003 end
  function weigh(node)
    local tag, body = node.tag, node.body
    if tag == "amount" then return body
    elseif tag == "word" then return spell(body)
    elseif tag == "shelf" then return fold(body, 1, addItem)
    else return fold(body, 2, addEntry) end
  end
  local goods = { "oats", "quince", "barley", "figs", "tea", "saffron", "lentils", "honey" }
  local function invent(depth)
    local kind = depth == 0 and roll(2) or 1 + roll(3)
    if kind == 0 then return tostring(roll(5000)) end
    if kind == 1 then return goods[roll(8) + 1] end
    local text = ""
    for _ = 1, 2 + roll(4) do
      if kind == 2 then text = text .. invent(depth - 1) .. " "
      else text = text .. goods[roll(8) + 1] .. " = " .. invent(depth - 1) .. "; " end
    end
    return kind == 2 and "[ " .. text .. "]" or "{ " .. text .. "}"
  end
  for _ = 1, rounds do
    local at, node = nested(invent(4), 1)
    note(weigh(node) + at - 1)
  end
end

function programs.parcels(rounds)
  seed = 90210
  local function vec(x, y) return { x = x, y = y } end
  local function plus(a, b) return vec(a.x + b.x, a.y + b.y) end
  local function minus(a, b) return vec(a.x - b.x, a.y - b.y) end
  local function scale(a, k) return vec(a.x * k, a.y * k) end
  local function cross(a, b) return a.x * b.y - a.y * b.x end
  local function norm(a) return sqrt(a.x * a.x + a.y * a.y) end
  local function lerp(a, b, t) return plus(a, scale(minus(b, a), t)) end
  local function spot() return vec(roll(100000) / 100, roll(100000) / 100) end
  local function through(a, b) return { point = a, way = minus(b, a) } end
  local function side(line, p) return cross(line.way, minus(p, line.point)) end
  local function total(parcel, measure)
    local t, a = 0, parcel[#parcel]
    for i = 1, #parcel do local b = parcel[i]; t = t + measure(a, b); a = b end
    return t
  end
  local function span(a, b) return norm(minus(b, a)) end
  local function area(parcel) return total(parcel, cross) / 2 end
  local function fence(parcel) return total(parcel, span) end
  local function middle(parcel) return scale(fold(parcel, vec(0, 0), plus), 1 / #parcel) end
  local function holds(parcel, p)
    local inside, a = true, parcel[#parcel]
    for i = 1, #parcel do
      local b = parcel[i]
      if side(through(a, b), p) < 0 then inside = false end
      a = b
    end
    return inside
  end
  local function cut(parcel, line, out)
    local near, far, a = {}, {}, parcel[#parcel]
    for i = 1, #parcel do
      local b = parcel[i]
      local sa, sb = side(line, a), side(line, b)
      if (sa < 0) ~= (sb < 0) then
        local meet = lerp(a, b, sa / (sa - sb))
        near[#near + 1] = meet; far[#far + 1] = meet
      end
      if sb < 0 then far[#far + 1] = b else near[#near + 1] = b end
      a = b
    end
    if #near > 2 then out[#out + 1] = near end
    if #far > 2 then out[#out + 1] = far end
  end
  local function divide(hedges)
    local all = { { vec(0, 0), vec(1000, 0), vec(1000, 1000), vec(0, 1000) } }
    for _ = 1, hedges do
      local line, pieces = through(spot(), spot()), {}
      for i = 1, #all do cut(all[i], line, pieces) end
      all = pieces
    end
    return all
  end
  local function survey(all, well)
    for _, parcel in ipairs(all) do
      note(floor(area(parcel) + fence(parcel) + 0.5))
      if holds(parcel, well) then note(floor(norm(minus(middle(parcel), well)))) end
    end
  end
  for _ = 1, rounds do survey(divide(20), spot()) end
end

function programs.scribe(rounds)
  seed = 1357
  local function leaf(text) return { size = #text, depth = 0, text = text } end
  local function fork(a, b) return { size = a.size + b.size, depth = 1 + max(a.depth, b.depth), left = a, right = b } end
  local function join(a, b)
    if a.size == 0 then return b end
    if b.size == 0 then return a end
    if a.depth + b.depth == 0 and a.size + b.size <= 24 then return leaf(a.text .. b.text) end
    return fork(a, b)
  end
  local function part(r, from, to)
    if from == 0 and to == r.size then return r end
    if r.depth == 0 then return leaf(sub(r.text, from + 1, to)) end
    local a, b = r.left, r.right
    local mid = a.size
    if to <= mid then return part(a, from, to) end
    if from >= mid then return part(b, from - mid, to - mid) end
    return join(part(a, from, mid), part(b, 0, to - mid))
  end
  local function eachLeaf(r, act)
    if r.depth == 0 then act(r) else eachLeaf(r.left, act); eachLeaf(r.right, act) end
  end
  local function assemble(leaves, from, to)
    if to - from == 1 then return leaves[to] end
    local mid = floor((from + to) / 2)
    return join(assemble(leaves, from, mid), assemble(leaves, mid, to))
  end
  local function balance(r)
    if r.depth <= 20 then return r end
    local leaves = {}
    eachLeaf(r, function(l) leaves[#leaves + 1] = l end)
    return assemble(leaves, 0, #leaves)
  end
  local function insert(r, at, piece) return join(join(part(r, 0, at), piece), part(r, at, r.size)) end
  local function remove(r, from, to) return join(part(r, 0, from), part(r, to, r.size)) end
  local function countWords(r)
    local count, previous = 0, 32
    eachLeaf(r, function(l)
      local text = l.text
      for i = 1, #text do
        local c = byte(text, i)
        if previous == 32 and c ~= 32 then count = count + 1 end
        previous = c
      end
    end)
    return count
  end
  local function typing(at, word) return function(r) return insert(r, at, leaf(word .. " ")) end end
  local function cutting(at, n) return function(r) return remove(r, at, at + n) end end
  local function moving(at, n, to) return function(r) return insert(remove(r, at, at + n), to, part(r, at, at + n)) end end
  local words = { "the", "heron", "waded", "slowly", "through", "silver", "reeds", "at", "dusk", "humming" }
  local function choose(size)
    local kind = roll(10)
    if kind < 6 or size < 100 then return typing(roll(size + 1), words[roll(10) + 1]) end
    if kind < 8 then return cutting(roll(size - 10), 1 + roll(10)) end
    return moving(roll(size - 60), 1 + roll(60), roll(size - 60))
  end
  local function session(edits)
    local text, history = leaf(""), {}
    for i = 1, edits do
      if roll(12) == 0 and #history > 0 then text = table.remove(history)
      else
        local command = choose(text.size)
        history[#history + 1] = text
        text = balance(command(text))
      end
      if i % 100 == 0 then note(countWords(text) + text.depth) end
    end
    note(text.size)
  end
  for _ = 1, rounds do session(1000) end
end

function programs.rover(trips)
  seed = 8642
  local SIDE = 40
  local Queue = class()
  local function adopt(parent, child) child.sibling = parent.child; parent.child = child; return parent end
  function Queue.new(before) return setmetatable({ before = before, root = false }, Queue) end
  function Queue:meld(a, b)
    if not a then return b end
    if not b then return a end
    if self.before(b.item, a.item) then return adopt(b, a) end
    return adopt(a, b)
  end
  function Queue:meldPairs(a)
    if not a or not a.sibling then return a end
    local b = a.sibling
    local rest = b.sibling
    a.sibling, b.sibling = false, false
    return self:meld(self:meld(a, b), self:meldPairs(rest))
  end
  function Queue:offer(item) self.root = self:meld(self.root, { item = item, child = false, sibling = false }) end
  function Queue:take() local item = self.root.item; self.root = self:meldPairs(self.root.child); return item end
  function Queue:isEmpty() return not self.root end
  local function pose(east, north, heading) return { east = east, north = north, heading = heading } end
  local function cell(p) return p.north * SIDE + p.east end
  local function key(p) return cell(p) * 4 + p.heading end
  local function onMap(p) return p.east >= 0 and p.east < SIDE and p.north >= 0 and p.north < SIDE end
  local function distance(a, b) return abs(a.east - b.east) + abs(a.north - b.north) end
  local function anywhere() return pose(roll(SIDE), roll(SIDE), roll(4)) end
  local function turn(by) return function(p) return pose(p.east, p.north, (p.heading + by) % 4) end end
  local function drive(by)
    return function(p)
      local h = p.heading
      if h == 0 then return pose(p.east + by, p.north, h)
      elseif h == 1 then return pose(p.east, p.north + by, h)
      elseif h == 2 then return pose(p.east - by, p.north, h)
      else return pose(p.east, p.north - by, h) end
    end
  end
  local moves = {
    { change = drive(1), fixed = 2, rough = 1 }, { change = drive(-1), fixed = 4, rough = 2 },
    { change = turn(1), fixed = 1, rough = 1 }, { change = turn(3), fixed = 1, rough = 1 } }
  local function step(p, cost, target, previous)
    return { pose = p, cost = cost, estimate = cost + 2 * distance(p, target), previous = previous }
  end
  local function sooner(a, b) return a.estimate < b.estimate end
  local function plan(ground, start, target)
    local best, open = {}, Queue.new(sooner)
    for i = 0, SIDE * SIDE * 4 - 1 do best[i] = 1000000 end
    best[key(start)] = 0
    open:offer(step(start, 0, target, false))
    while not open:isEmpty() do
      local here = open:take()
      local p = here.pose
      if distance(p, target) == 0 then return here end
      if here.cost <= best[key(p)] then
        for i = 1, #moves do
          local move = moves[i]
          local q = move.change(p)
          if onMap(q) then
            local cost = here.cost + move.fixed + move.rough * ground[cell(q)]
            if cost < best[key(q)] then best[key(q)] = cost; open:offer(step(q, cost, target, here)) end
          end
        end
      end
    end
  end
  local ground = {}
  for i = 0, SIDE * SIDE - 1 do ground[i] = roll(7) end
  for _ = 1, trips do
    local s = plan(ground, anywhere(), anywhere())
    note(s.cost)
    while s do note(key(s.pose)); s = s.previous end
  end
end

function programs.typist(rounds)
  seed = 31337
  local WHOLE, UNKNOWN, ARROW, COUPLE, GENERIC = 0, 1, 2, 3, 1000
  local unknowns, clashes = 0, 0
  local function record(tag, left, right) return { tag = tag, left = left, right = right } end
  local whole = record(WHOLE)
  local function fresh(level)
    unknowns = unknowns + 1
    return { tag = UNKNOWN, number = unknowns, level = level, link = false }
  end
  local function resolve(t)
    if t.tag ~= UNKNOWN or not t.link then return t end
    local last = resolve(t.link)
    t.link = last
    return last
  end
  local function eachUnknown(t, act)
    t = resolve(t)
    if t.tag == UNKNOWN then act(t)
    elseif t.tag ~= WHOLE then eachUnknown(t.left, act); eachUnknown(t.right, act) end
  end
  local function bind(v, t)
    local circular = false
    eachUnknown(t, function(u)
      if u == v then circular = true elseif u.level > v.level then u.level = v.level end
    end)
    if circular then clashes = clashes + 1 else v.link = t end
  end
  local function unify(a, b)
    a, b = resolve(a), resolve(b)
    if a.tag == UNKNOWN then if a ~= b then bind(a, b) end
    elseif b.tag == UNKNOWN then bind(b, a)
    elseif a.tag ~= b.tag then clashes = clashes + 1
    elseif a.tag ~= WHOLE then unify(a.left, b.left); unify(a.right, b.right) end
  end
  local function generalise(t, level)
    eachUnknown(t, function(u) if u.level > level then u.level = GENERIC end end)
  end
  local function link(key, value, rest) return { key = key, value = value, rest = rest } end
  local function find(chain, key)
    while chain do
      if chain.key == key then return chain.value end
      chain = chain.rest
    end
  end
  local function instantiate(scheme, level)
    local seen
    local function copy(t)
      t = resolve(t)
      if t.tag == WHOLE then return t end
      if t.tag ~= UNKNOWN then return record(t.tag, copy(t.left), copy(t.right)) end
      if t.level ~= GENERIC then return t end
      local twin = find(seen, t.number)
      if not twin then twin = fresh(level); seen = link(t.number, twin, seen) end
      return twin
    end
    return copy(scheme)
  end
  local function invent(depth, names)
    if depth == 0 then
      if roll(5) == 0 or names == 0 then return record("literal") end
      return record("name", roll(names))
    end
    local kind, d = roll(10), depth - 1
    if kind < 3 then return record("function", names, invent(d, names + 1))
    elseif kind < 5 then return record("call", invent(d, names), invent(d, names))
    elseif kind < 7 then return record("define", invent(d, names), invent(d, names + 1))
    else return record(kind < 9 and "couple" or "either", invent(d, names), invent(d, names)) end
  end
  local function extend(env, t) return link(env and env.key + 1 or 0, t, env) end
  local function infer(e, env, level)
    local kind = e.tag
    if kind == "literal" then return whole
    elseif kind == "name" then return instantiate(find(env, e.left), level)
    elseif kind == "function" then
      local parameter = fresh(level)
      return record(ARROW, parameter, infer(e.right, extend(env, parameter), level))
    elseif kind == "call" then
      local f = infer(e.left, env, level)
      local x = infer(e.right, env, level)
      local result = fresh(level)
      unify(f, record(ARROW, x, result))
      return result
    elseif kind == "define" then
      local t = infer(e.left, env, level + 1)
      generalise(t, level)
      return infer(e.right, extend(env, t), level)
    elseif kind == "couple" then return record(COUPLE, infer(e.left, env, level), infer(e.right, env, level))
    else
      local t = infer(e.left, env, level)
      unify(t, infer(e.right, env, level))
      return t
    end
  end
  local function shape(t)
    t = resolve(t)
    if t.tag == WHOLE then return 1 elseif t.tag == UNKNOWN then return 2 + t.number end
    return (t.tag + 7 * shape(t.left) + 13 * shape(t.right)) % 1000003
  end
  for _ = 1, rounds do
    unknowns, clashes = 0, 0
    local t = infer(invent(7, 0), nil, 0)
    note(shape(t) + clashes)
  end
end

function programs.orchard(seasons)
  seed = 555
  local function range(n)
    local i = 0
    return function() if i < n then i = i + 1; return i - 1 end return nil end
  end
  local function map(source, f) return function() local x = source(); return x and f(x) end end
  local function scan(xs) return map(range(#xs), function(i) return xs[i + 1] end) end
  local function where(source, test)
    return function()
      for x in source do if test(x) then return x end end
      return nil
    end
  end
  local function limit(source, n)
    return function() if n == 0 then return nil end n = n - 1; return source() end
  end
  local function collect(source)
    local xs = {}
    for x in source do xs[#xs + 1] = x end
    return xs
  end
  local function join(source, rows, key, combine) return map(source, function(x) return combine(x, rows[key(x) + 1]) end) end
  local function group(source, keys, key, amount)
    local groups = collect(map(range(keys), function(k) return { key = k, count = 0, total = 0 } end))
    for x in source do
      local g = groups[key(x) + 1]
      g.count, g.total = g.count + 1, g.total + amount(x)
    end
    return where(scan(groups), function(g) return g.count > 0 end)
  end
  local function merge(a, b, before)
    local out, i, j, na, nb = {}, 1, 1, #a, #b
    for k = 1, na + nb do
      if i > na or (j <= nb and before(b[j], a[i])) then out[k] = b[j]; j = j + 1 else out[k] = a[i]; i = i + 1 end
    end
    return out
  end
  local function slice(xs, from, to)
    local out = {}
    for i = from + 1, to do out[i - from] = xs[i] end
    return out
  end
  local function sort(xs, before)
    local n = #xs
    if n < 2 then return xs end
    local h = floor(n / 2)
    return merge(sort(slice(xs, 0, h), before), sort(slice(xs, h, n), before), before)
  end
  local function top(source, n, score)
    return limit(scan(sort(collect(source), function(a, b) return score(a) > score(b) end)), n)
  end
  local trees = collect(map(range(200), function() return { variety = roll(12), plot = roll(30), age = 1 + roll(40) } end))
  local function report(source) for g in source do note(g.key + g.count + g.total) end end
  local function worth(s) return s.worth end
  local function total(g) return g.total end
  local function season()
    local pickings = collect(map(range(600), function() return { tree = roll(200), day = roll(90), weight = 5 + roll(50) } end))
    local opening = roll(45)
    local function sales()
      return join(where(scan(pickings), function(p) return p.day >= opening end), trees, function(p) return p.tree end,
        function(p, t) return { variety = t.variety, plot = t.plot, worth = p.weight * (10 + t.age) } end)
    end
    report(top(group(sales(), 12, function(s) return s.variety end, worth), 3, total))
    report(top(group(where(sales(), function(s) return s.variety % 3 == 0 end), 30, function(s) return s.plot end, worth), 5, total))
    report(top(group(scan(pickings), 90, function(p) return p.day end, function(p) return p.weight end), 10,
      function(g) return floor(g.total / g.count) end))
    for s in limit(where(sales(), function(s) return s.worth > 1500 end), 20) do note(s.variety + s.plot + s.worth) end
  end
  for _ = 1, seasons do season() end
end

function programs.bazaar(days)
  seed = 777
  local last, clock = 0, 0
  local function rank(h) return h and h.rank or 0 end
  local function merge(a, b, before)
    if not a then return b end
    if not b then return a end
    if before(b.order, a.order) then a, b = b, a end
    a.right = merge(a.right, b, before)
    if rank(a.left) < rank(a.right) then a.left, a.right = a.right, a.left end
    a.rank = rank(a.right) + 1
    return a
  end
  local Book = class()
  function Book.new(side)
    return setmetatable({ heap = false, before = function(a, b)
      if a.price == b.price then return a.time < b.time end
      return (a.price - b.price) * side > 0
    end }, Book)
  end
  function Book:post(order) self.heap = merge(self.heap, { order = order, rank = 1, left = false, right = false }, self.before) end
  function Book:drop() self.heap = merge(self.heap.left, self.heap.right, self.before) end
  local function newOrder(trader, side, price, quantity)
    return { price = price, quantity = quantity, time = clock, trader = trader, side = side }
  end
  local function fill(order, n)
    local t, bought = order.trader, n * order.side
    t.cash, t.stock, order.quantity = t.cash - bought * last, t.stock + bought, order.quantity - n
  end
  local function whimsical(spread)
    return function(t) return newOrder(t, roll(2) * 2 - 1, last + roll(spread * 2 + 1) - spread, 1 + roll(20)) end
  end
  local function believer(fair)
    return function(t) local side = last < fair and 1 or -1; return newOrder(t, side, last + side * 2, 1 + roll(10)) end
  end
  local function keeper(level)
    return function(t) local side = t.stock < level and 1 or -1; return newOrder(t, side, last - side, 5 + roll(10)) end
  end
  local function match(order, own, other)
    while other.heap do
      local best = other.heap.order
      if best.time + 300 < clock then other:drop()
      elseif (order.price - best.price) * order.side < 0 then break
      else
        local n = min(order.quantity, best.quantity)
        last = best.price
        fill(order, n); fill(best, n)
        if best.quantity == 0 then other:drop() end
        if order.quantity == 0 then return end
      end
    end
    own:post(order)
  end
  local function gather(n)
    local traders = {}
    for i = 1, n do
      local kind = roll(4)
      traders[i] = { cash = 0, stock = 0, habit = kind < 2 and whimsical(3 + roll(12)) or kind == 2 and believer(980 + roll(40)) or keeper(roll(50)) }
    end
    return traders
  end
  local function day(traders)
    local bids, asks = Book.new(1), Book.new(-1)
    last = 1000
    for now = 0, 1999 do
      clock = now
      local t = traders[1 + roll(#traders)]
      local order = t:habit()
      if order.side == 1 then match(order, bids, asks) else match(order, asks, bids) end
    end
    for _, t in ipairs(traders) do note(abs(t.cash + t.stock * last)) end
  end
  for _ = 1, days do day(gather(40)) end
end

function programs.fireflies(steps)
  seed = 6060
  local function point(x, y) return { x = x, y = y } end
  local function apart(a, b) local dx, dy = a.x - b.x, a.y - b.y; return dx * dx + dy * dy end
  local function shift(p, v) return point((p.x + v.x) % 1024, (p.y + v.y) % 1024) end
  local function velocity() return point(roll(11) - 5, roll(11) - 5) end
  local function square(x, y, side) return { x = x, y = y, side = side } end
  local function overlaps(a, b) return a.x < b.x + b.side and b.x < a.x + a.side and a.y < b.y + b.side and b.y < a.y + a.side end
  local function around(p, reach) return square(p.x - reach, p.y - reach, reach * 2 + 1) end
  local Tree = class()
  function Tree.new(x, y, side) return setmetatable({ square = square(x, y, side), flies = {}, quarters = false }, Tree) end
  function Tree:quarter(p)
    local corner = self.quarters[4].square
    return self.quarters[(p.x < corner.x and 1 or 2) + (p.y < corner.y and 0 or 2)]
  end
  function Tree:split()
    local x, y, h = self.square.x, self.square.y, self.square.side / 2
    self.quarters = { Tree.new(x, y, h), Tree.new(x + h, y, h), Tree.new(x, y + h, h), Tree.new(x + h, y + h, h) }
    for _, f in ipairs(self.flies) do self:put(f) end
    self.flies = false
  end
  function Tree:put(fly)
    if self.quarters then return self:quarter(fly.place):put(fly) end
    local flies = self.flies
    flies[#flies + 1] = fly
    if #flies > 4 and self.square.side > 4 then self:split() end
  end
  function Tree:visit(area, act)
    if not overlaps(self.square, area) then return end
    if self.flies then return each(self.flies, act) end
    for i = 1, 4 do self.quarters[i]:visit(area, act) end
  end
  local function look(fly, tree)
    local crowd, flashes = 0, 0
    tree:visit(around(fly.place, 48), function(other)
      if apart(other.place, fly.place) < 2304 then
        crowd = crowd + 1
        if other.phase < 3 then flashes = flashes + 1 end
      end
    end)
    fly.seen = flashes
    if crowd > 4 then fly.velocity = velocity() end
  end
  local function move(fly)
    fly.place = shift(fly.place, fly.velocity)
    fly.phase = fly.phase + 1 + fly.seen * 2
    if fly.phase > 59 then fly.phase = 0; note(fly.place.x + fly.place.y) end
  end
  local swarm = {}
  for i = 1, 400 do swarm[i] = { place = point(roll(1024), roll(1024)), velocity = velocity(), phase = roll(60), seen = 0 } end
  for _ = 1, steps do
    local tree = Tree.new(0, 0, 1024)
    for i = 1, #swarm do tree:put(swarm[i]) end
    for i = 1, #swarm do look(swarm[i], tree) end
    for i = 1, #swarm do move(swarm[i]) end
  end
end

function programs.motifs(rounds)
  seed = 1999
  local generation = 0
  local function letter() return 97 + roll(5) end
  local function reader(test, next) return { test = test, next = next, other = false, mark = 0 } end
  local function fork(next, other) return { test = false, next = next, other = other, mark = 0 } end
  local function reading(test) return function(next) return reader(test, next) end end
  local function just(l) return reading(function(c) return c == l end) end
  local function but(l) return reading(function(c) return c ~= l end) end
  local function upTo(l) return reading(function(c) return c <= l end) end
  local function sequence(a, b) return function(next) return a(b(next)) end end
  local function either(a, b) return function(next) return fork(a(next), b(next)) end end
  local function many(a) return function(next) local loop = fork(false, next); loop.next = a(loop); return loop.next end end
  local function maybe(a) return function(next) return fork(a(next), next) end end
  local function invent(depth)
    if depth == 0 then
      local kind = roll(4)
      return kind == 0 and but(letter()) or kind == 1 and upTo(letter()) or just(letter())
    end
    local kind = roll(10)
    local a = invent(depth - 1)
    if kind < 5 then return sequence(a, invent(depth - 1)) end
    if kind < 8 then return either(a, invent(depth - 1)) end
    return kind == 8 and many(a) or maybe(a)
  end
  local function inventText(n)
    local text = {}
    for i = 1, n do text[i] = letter() end
    return text
  end
  local function add(threads, s, began)
    if s.mark == generation then return end
    s.mark = generation
    if s.other then add(threads, s.next, began); add(threads, s.other, began)
    else threads[#threads + 1] = { state = s, began = began } end
  end
  local function step(threads, c, listener)
    generation = generation + 1
    local out = {}
    for i = 1, #threads do
      local t = threads[i]
      local s = t.state
      if not s.test then listener(t.began) elseif s.test(c) then add(out, s.next, t.began) end
    end
    return out
  end
  local function search(pattern, text)
    local start, threads, at, total = pattern(reader(false, false)), {}, 1, 0
    local function listener(began) total = total + at - began end
    generation = generation + 1
    while at <= #text do
      add(threads, start, at)
      threads = step(threads, text[at], listener)
      at = at + 1
    end
    return total
  end
  for _ = 1, rounds do note(search(invent(5), inventText(200))) end
end

function programs.gates(rounds)
  seed = 4242
  local band, bor, bxor = bit.band, bit.bor, bit.bxor
  local agenda, time, pending, seen = { {}, {}, {}, {} }, 0, 0, 0
  local function wire() return { level = 0, listeners = {} } end
  local function bundle(n)
    local wires = {}
    for i = 1, n do wires[i] = wire() end
    return wires
  end
  local function plan(w, level, delay)
    local page = agenda[(time + delay) % 4 + 1]
    page[#page + 1] = { wire = w, level = level }
    pending = pending + 1
  end
  local function carryOut(e)
    pending, seen = pending - 1, seen + 1
    local w = e.wire
    if w.level == e.level then return end
    w.level = e.level
    local listeners = w.listeners
    for i = 1, #listeners do listeners[i]() end
  end
  local function settle()
    while pending > 0 do
      time = time + 1
      local page = time % 4 + 1
      local events = agenda[page]
      agenda[page] = {}
      each(events, carryOut)
    end
  end
  local function gate(a, b, rule, delay)
    local out, planned = wire(), 0
    local function listener()
      local level = rule(a.level, b.level)
      if level ~= planned then planned = level; plan(out, level, delay) end
    end
    table.insert(a.listeners, listener); table.insert(b.listeners, listener)
    return out
  end
  local function half(a, b) return gate(a, b, bxor, 3), gate(a, b, band, 1) end
  local function full(a, b, c)
    local s1, c1 = half(a, b)
    local s2, c2 = half(s1, c)
    return s2, gate(c1, c2, bor, 2)
  end
  local function multiplier(as, bs)
    local out = bundle(#as + #bs)
    for j = 0, #bs - 1 do
      local carry = wire()
      for i = 1, #as do out[i + j], carry = full(out[i + j], gate(as[i], bs[j + 1], band, 1), carry) end
      out[j + #as + 1] = carry
    end
    return out
  end
  local function write(wires, n) for i = 1, #wires do plan(wires[i], n % 2, 1); n = floor(n / 2) end end
  local function read(wires)
    local n, unit = 0, 1
    for i = 1, #wires do n, unit = n + wires[i].level * unit, unit * 2 end
    return n
  end
  local as, bs = bundle(10), bundle(10)
  local product = multiplier(as, bs)
  for _ = 1, rounds do
    write(as, roll(1024)); write(bs, roll(1024))
    settle()
    note(read(product) + time)
  end
  note(seen)
end

programs[arg[1]](io.read("*n"))
print(string.format("%d", sum))
