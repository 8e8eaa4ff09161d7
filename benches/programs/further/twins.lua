-- The benchmark programs as plain Lua.
local all = {}
local floor, sqrt = math.floor, math.sqrt

local function square(x) return x * x end
local function curve(x) return x / (1 + square(x)) end
local function slope(x) return (curve(x + 0.001) - curve(x - 0.001)) / 0.002 end
local function stretch(x) return sqrt(1 + square(slope(x))) end

local function simpson(f, from, to, steps)
  local width, sum = (to - from) / steps, 0
  for i = 0, steps - 1 do
    local x = from + i * width
    sum = sum + f(x) + 4 * f(x + width / 2) + f(x + width)
  end
  return sum * width / 6
end

function all.integrate(n) return floor(1000000 * simpson(stretch, 0, 10, n)) end

local function spell(number)
  local word = ""
  while number > 0 do
    local consonant, vowel = number % 9 + 1, number % 5 + 1
    word = word .. ("bdklmnrst"):sub(consonant, consonant) .. ("aeiou"):sub(vowel, vowel)
    number = floor(number / 9)
  end
  return word
end

local function reverse(word)
  local reversed = ""
  for i = #word, 1, -1 do reversed = reversed .. word:sub(i, i) end
  return reversed
end

local function count(word, letter)
  local found = 0
  for i = 1, #word do
    if word:sub(i, i) == letter then found = found + 1 end
  end
  return found
end

function all.strings(n)
  local total = 0
  for i = 0, n - 1 do
    local word = spell(i)
    if word < reverse(word) then total = total + 1 end
    total = total + count(word, "a")
  end
  return total
end

-- LuaJIT cannot compile the making of a closure, so the two pickers are made only once.
local function pick_first(first, _) return first end
local function pick_rest(_, rest) return rest end
local function pair(first, rest) return function(pick) return pick(first, rest) end end
local function head(list) return list(pick_first) end
local function tail(list) return list(pick_rest) end
local function compose(f, g) return function(x) return f(g(x)) end end

local function range(from, to)
  if from > to then return nil end
  return pair(from, range(from + 1, to))
end

local function map(f, list)
  if list == nil then return nil end
  return pair(f(head(list)), map(f, tail(list)))
end

local function filter(keep, list)
  if list == nil then return nil end
  if keep(head(list)) then return pair(head(list), filter(keep, tail(list))) end
  return filter(keep, tail(list))
end

local function fold(f, sum, list)
  if list == nil then return sum end
  return fold(f, f(sum, head(list)), tail(list))
end

function all.lists(n)
  local numbers, total = range(1, 500), 0
  for shift = n, 1, -1 do
    local change = compose(function(x) return x * x % 1009 end, function(x) return x + shift end)
    local evens = filter(function(x) return x % 2 == 0 end, map(change, numbers))
    total = fold(function(a, b) return a + b end, total, evens)
  end
  return total
end

local function counter(value, step)
  return function()
    value = value + step
    return value
  end
end

local function tally()
  local sum = 0
  return function(amount)
    sum = (sum + amount) % 1000003
    return sum
  end
end

function all.counters(n)
  local record, tickets = tally(), counter(0, 1)
  while tickets() <= n do
    local slow, fast = counter(record(0) % 100, 3), counter(0, 7)
    while fast() < 200 do record(slow()) end
  end
  return record(0)
end

local function tak(x, y, z)
  if y < x then return tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y)) end
  return z
end

function all.tak(n) return tak(n, floor(2 * n / 3), floor(n / 3)) end

function all.sort(size)
  local rope, seed, total = {}, 1, 0
  for i = 1, size do
    seed = seed * 75 % 65537
    rope[i] = seed
  end
  for i = 1, #rope do
    for j = 1, #rope do
      if rope[i] < rope[j] then rope[i], rope[j] = rope[j], rope[i] end
    end
  end
  for i = 1, #rope do
    rope[i] = rope[i] * i
    total = total + rope[i]
  end
  return total
end

function all.digits(limit)
  local found = 0
  for candidate = 1, limit do
    local rest = candidate
    while rest ~= 4 do
      if rest == 1 then found = found + 1 break end
      local sum = 0
      while rest > 0 do
        local digit = rest % 10
        rest = (rest - digit) / 10
        sum = sum + digit * digit
      end
      rest = sum
    end
  end
  return found
end

function all.matrix(n)
  local left, right, product, diagonal = {}, {}, {}, 0
  for i = 1, n do
    left[i], right[i] = {}, {}
    for j = 1, n do left[i][j], right[i][j] = i * j % 1009, (i + j * 7) % 997 end
  end
  for i = 1, n do
    product[i] = {}
    for j = 1, n do
      local sum = 0
      for k = 1, n do sum = sum + left[i][k] * right[k][j] end
      product[i][j] = sum
    end
    diagonal = diagonal + product[i][i]
  end
  return diagonal
end

local function insert(tree, key)
  if not tree then return { key = key, left = false, right = false } end
  if key < tree.key then tree.left = insert(tree.left, key) else tree.right = insert(tree.right, key) end
  return tree
end

local function depths(tree, depth)
  if not tree then return 0 end
  return depth + depths(tree.left, depth + 1) + depths(tree.right, depth + 1)
end

function all.search(rounds)
  local seed, total = 1, 0
  for _ = 1, rounds do
    local tree = false
    for _ = 1, 1000 do
      seed = seed * 75 % 65537
      tree = insert(tree, seed)
    end
    total = total + depths(tree, 1)
  end
  return total
end

function all.random(draws)
  local seed, rises = 42, 0
  for _ = 1, draws do
    local drawn = seed * 185852 % 34359738337
    if seed < drawn then rises = rises + 1 end
    seed = drawn
  end
  return rises
end

local function check(x)
  if x % 7 == 0 then error(x, 0) end
  return x % 100
end

local function score(x) return check(x) * 2 end

function all.throws(n)
  local total = 0
  for x = n, 1, -1 do
    local fine, result = pcall(score, x)
    total = total + (fine and result or result % 10)
  end
  return total
end

print(string.format("%d", all[arg[1]](io.read("*n"))))
