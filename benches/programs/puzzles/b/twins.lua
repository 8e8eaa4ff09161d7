-- The programs of this folder for LuaJIT. Usage: luajit twins.lua NAME, with the size on standard input.
local floor, sqrt = math.floor, math.sqrt
local programs = {}
local function generator(seed)
  return function(limit) seed = seed * 48271 % 2147483647; return seed % limit end
end

function programs.sudoku(n)
  local rand, tried, solutions = generator(31), 0, 0
  local inrow, incol, inbox, blanks
  local function grid()
    local rows = {}
    for i = 1, 9 do rows[i] = {}; for d = 1, 9 do rows[i][d] = false end end
    return rows
  end
  local function mark(cell, d, used) inrow[cell.row][d] = used; incol[cell.col][d] = used; inbox[cell.box][d] = used end
  local function allowed(cell, d) return not (inrow[cell.row][d] or incol[cell.col][d] or inbox[cell.box][d]) end
  local function solve(k)
    if k > #blanks then return 1 end
    local cell, found = blanks[k], 0
    for d = 1, 9 do
      if allowed(cell, d) then
        tried = tried + 1
        mark(cell, d, true); found = found + solve(k + 1); mark(cell, d, false)
      end
    end
    return found
  end
  for _ = 1, n do
    inrow, incol, inbox, blanks = grid(), grid(), grid(), {}
    local names = {1, 2, 3, 4, 5, 6, 7, 8, 9}
    for i = 9, 2, -1 do local j = rand(i) + 1; names[i], names[j] = names[j], names[i] end
    for r = 0, 8 do
      for c = 0, 8 do
        local here = {row = r + 1, col = c + 1, box = floor(r / 3) * 3 + floor(c / 3) + 1}
        if rand(100) < 54 then blanks[#blanks + 1] = here else mark(here, names[(r * 3 + floor(r / 3) + c) % 9 + 1], true) end
      end
    end
    solutions = solutions + solve(1)
  end
  return tried * 1000 + solutions
end

function programs.seepage(n)
  local SIDE, CELLS, TOP, BOTTOM, rand = 100, 10000, 10001, 10002, generator(77)
  local function find(sets, x)
    local parent = sets.parent
    while parent[x] ~= x do parent[x] = parent[parent[x]]; x = parent[x] end
    return x
  end
  local function union(sets, a, b)
    a, b = find(sets, a), find(sets, b)
    if a == b then return end
    if sets.weight[a] < sets.weight[b] then a, b = b, a end
    sets.parent[b] = a; sets.weight[a] = sets.weight[a] + sets.weight[b]
  end
  local function trial()
    local sets, opened, count = {parent = {}, weight = {}}, {}, 0
    for i = 1, BOTTOM do sets.parent[i] = i; sets.weight[i] = 1 end
    for i = 1, CELLS do opened[i] = false end
    while find(sets, TOP) ~= find(sets, BOTTOM) do
      local row, col = rand(SIDE), rand(SIDE)
      local cell = row * SIDE + col + 1
      if not opened[cell] then
        opened[cell] = true; count = count + 1
        if row == 0 then union(sets, cell, TOP) elseif opened[cell - SIDE] then union(sets, cell, cell - SIDE) end
        if row == SIDE - 1 then union(sets, cell, BOTTOM) elseif opened[cell + SIDE] then union(sets, cell, cell + SIDE) end
        if col > 0 and opened[cell - 1] then union(sets, cell, cell - 1) end
        if col < SIDE - 1 and opened[cell + 1] then union(sets, cell, cell + 1) end
      end
    end
    return count + sets.weight[find(sets, TOP)]
  end
  local total = 0
  for _ = 1, n do total = total + trial() end
  return total
end

function programs.abacus(n)
  local PUSH, LOAD, STORE, ADD, MOD, LESS, JUMP, UNLESS, CALL, BACK, HALT = 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11
  local function run(code, memory)
    local stack, returns, sp, rp, pc = {}, {}, 0, 0, 1
    while true do
      local op, arg = code[pc][1], code[pc][2]
      pc = pc + 1
      if op == PUSH then sp = sp + 1; stack[sp] = arg
      elseif op == LOAD then sp = sp + 1; stack[sp] = memory[arg]
      elseif op == STORE then memory[arg] = stack[sp]; sp = sp - 1
      elseif op == ADD then sp = sp - 1; stack[sp] = stack[sp] + stack[sp + 1]
      elseif op == MOD then sp = sp - 1; stack[sp] = stack[sp] % stack[sp + 1]
      elseif op == LESS then sp = sp - 1; stack[sp] = stack[sp] < stack[sp + 1] and 1 or 0
      elseif op == JUMP then pc = arg
      elseif op == UNLESS then if stack[sp] == 0 then pc = arg end; sp = sp - 1
      elseif op == CALL then rp = rp + 1; returns[rp] = pc; pc = arg
      elseif op == BACK then pc = returns[rp]; rp = rp - 1
      else return stack[sp] end
    end
  end
  return run({
    {LOAD, 2}, {LOAD, 1}, {LESS, 0}, {UNLESS, 18}, {LOAD, 2}, {PUSH, 1}, {ADD, 0}, {STORE, 2}, {LOAD, 2}, {STORE, 4},
    {PUSH, 720720}, {STORE, 5}, {CALL, 20}, {LOAD, 3}, {ADD, 0}, {STORE, 3}, {JUMP, 1}, {LOAD, 3}, {HALT, 0}, {LOAD, 5},
    {UNLESS, 29}, {LOAD, 4}, {LOAD, 5}, {MOD, 0}, {LOAD, 5}, {STORE, 4}, {STORE, 5}, {JUMP, 20}, {LOAD, 4}, {BACK, 0}},
    {n, 0, 0, 0, 0})
end

function programs.patterns(n)
  local rand = generator(3)
  local function range(low, high)
    low, high = low:byte(), high:byte()
    return function(s, i, next)
      if i > #s then return false end
      local c = s:byte(i)
      return c >= low and c <= high and next(i + 1)
    end
  end
  local function letter(c) return range(c, c) end
  local function both(a, b) return function(s, i, next) return a(s, i, function(j) return b(s, j, next) end) end end
  local function either(a, b) return function(s, i, next) return a(s, i, next) or b(s, i, next) end end
  local function many(a)
    local function loop(s, i, next) return a(s, i, function(j) return loop(s, j, next) end) or next(i) end
    return loop
  end
  local function some(a) return both(a, many(a)) end
  local function accept() return true end
  local function hits(pattern, s)
    local count = 0
    for i = 1, #s do if pattern(s, i, accept) then count = count + 1 end end
    return count
  end
  local word, digits = some(range("a", "z")), some(range("0", "9"))
  local address = both(word, both(letter("@"), both(word, both(letter("."), word))))
  local decimal = both(digits, both(letter("."), digits))
  local chant = both(many(either(letter("a"), both(letter("b"), letter("c")))), letter("d"))
  local alphabet, total = "aaabbccdexyz0123..@ ", 0
  for _ = 1, n do
    local parts = {}
    for i = 1, 60 do local c = rand(20) + 1; parts[i] = alphabet:sub(c, c) end
    local line = table.concat(parts)
    total = total + 10000 * hits(address, line) + 100 * hits(decimal, line) + hits(chant, line)
  end
  return total
end

function programs.factors(n)
  local function gcd(a, b) if b == 0 then return a end; return gcd(b, a % b) end
  local function power(base, e, m)
    local result = 1
    while e > 0 do
      if e % 2 == 1 then result = result * base % m end
      base = base * base % m; e = floor(e / 2)
    end
    return result
  end
  local function passes(m, witness)
    local d, twos = m - 1, 0
    while d % 2 == 0 do d = d / 2; twos = twos + 1 end
    local x = power(witness, d, m)
    if x == 1 then return true end
    for _ = 1, twos do
      if x == m - 1 then return true end
      x = x * x % m
    end
    return false
  end
  local function prime(m) return m < 9 or passes(m, 2) and passes(m, 3) and passes(m, 5) and passes(m, 7) end
  local function step(x, c, m) return (x * x + c) % m end
  local function split(m, c)
    local slow, fast, d = 2, 2, 1
    while d == 1 do slow = step(slow, c, m); fast = step(step(fast, c, m), c, m); d = gcd(math.abs(slow - fast), m) end
    return d == m and split(m, c + 1) or d
  end
  local function largest(m)
    if m == 2 then return 2 end
    if m % 2 == 0 then return largest(m / 2) end
    if prime(m) then return m end
    local d = split(m, 1)
    return math.max(largest(d), largest(m / d))
  end
  local total = 0
  for k = 0, n - 1 do total = total + largest(60000000 + k) end
  return total
end

function programs.bakery(n)
  local rand, Queue, Till = generator(19), {}, {}
  Queue.__index, Till.__index = Queue, Till
  function Queue:put(item) self.back = {item = item, next = self.back}; self.size = self.size + 1 end
  function Queue:take()
    if not self.front then
      while self.back do self.front = {item = self.back.item, next = self.front}; self.back = self.back.next end
    end
    local item = self.front.item
    self.front = self.front.next; self.size = self.size - 1
    return item
  end
  function Till.new(speed)
    return setmetatable({speed = speed, busy = 0, waited = 0, queue = setmetatable({front = false, back = false, size = 0}, Queue)}, Till)
  end
  function Till:tick(now)
    if self.busy > 0 then self.busy = self.busy - self.speed
    elseif self.queue.size > 0 then
      local customer = self.queue:take()
      self.waited = self.waited + now - customer.arrived; self.busy = customer.basket
    end
  end
  local function shorter(a, b) return b.queue.size < a.queue.size and b or a end
  local quick, steady, slow, lost = Till.new(3), Till.new(2), Till.new(1), 0
  for now = 0, n - 1 do
    if rand(100) < 65 then
      local till = shorter(shorter(quick, steady), slow)
      if till.queue.size >= 8 then lost = lost + 1 else till.queue:put({arrived = now, basket = 1 + rand(12)}) end
    end
    quick:tick(now); steady:tick(now); slow:tick(now)
  end
  return quick.waited + steady.waited + slow.waited + 1000 * lost
end

function programs.tickets(n)
  local serial, valid, lucky, digits = 1000000000, 0, 0, {}
  for _ = 1, n do
    serial = serial + 7919
    local rest, count, sum, balance = serial, 0, 0, 0
    while rest > 0 do count = count + 1; digits[count] = rest % 10; rest = floor(rest / 10) end
    for i = 1, count do
      local worth = digits[i]
      if i % 2 == 0 then
        worth = worth * 2
        if worth > 9 then worth = worth - 9 end
      end
      sum = sum + worth
    end
    if sum % 10 == 0 then valid = valid + 1 end
    for i = 1, count do balance = balance + (i <= 5 and digits[i] or -digits[i]) end
    if balance == 0 then lucky = lucky + 1 end
  end
  return valid * 1000000 + lucky
end

function programs.foothills(n)
  local WIDTH, FAR, rand, costs, ways, total = 400, 1000000000, generator(808), {0}, {1}, 0
  for i = 2, WIDTH do costs[i] = FAR; ways[i] = 0 end
  for _ = 1, n do
    local left = FAR
    for i = 1, WIDTH do left = math.min(left, costs[i]) + rand(9) + 1; costs[i] = left end
    total = total + left
    left = 1
    for i = 1, WIDTH do left = rand(12) == 0 and 0 or (ways[i] + left) % 1000000007; ways[i] = left end
    total = total + left
  end
  return total
end

print(string.format("%.0f", programs[arg[1]](io.read("*n"))))
