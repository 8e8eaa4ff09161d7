-- LuaJIT twins of the twenty programs. Usage: echo SIZE | luajit twins.lua NAME
local bit = require("bit")
local band, bxor, lshift, rshift = bit.band, bit.bxor, bit.lshift, bit.rshift
local floor, ceil, sqrt, min, huge = math.floor, math.ceil, math.sqrt, math.min, math.huge
local programs = {}

local seed = 12345
local function random()
  seed = seed * 48271 % 2147483647
  return seed
end
local function uniform() return random() / 2147483647 end
local function filled(count, value)
  local xs = {}
  for i = 1, count do xs[i] = value end
  return xs
end

function programs.cholesky(n)
  local a, lower = {}, {}
  for i = 1, n do
    local row = {}
    for j = 1, n do row[j] = 1 / (1 + 0.01 * (i - j) * (i - j)) end
    row[i] = row[i] + 0.5
    a[i] = row
  end
  for i = 1, n do
    local row = filled(n, 0)
    lower[i] = row
    for j = 1, i do
      local other, sum = lower[j], a[i][j]
      for k = 1, j - 1 do sum = sum - row[k] * other[k] end
      row[j] = i == j and sqrt(sum) or sum / other[j]
    end
  end
  local total = 0
  for i = 1, n do
    for j = 1, i do total = total + lower[i][j] end
  end
  return floor(total * 1000)
end

function programs.pagerank(n)
  local starts, sources, weights, degree, edges = {}, {}, {}, filled(n, 0), 0
  for i = 1, n do
    starts[i] = edges + 1
    for _ = 1, 4 + random() % 17 do
      local from = (i - 1 + random() % 2000) % n + 1
      edges = edges + 1
      sources[edges] = from
      degree[from] = degree[from] + 1
    end
  end
  starts[n + 1] = edges + 1
  for e = 1, edges do weights[e] = 1 / degree[sources[e]] end
  local rank, fresh = filled(n, 1), filled(n, 0)
  for _ = 1, 200 do
    for page = 1, n do
      local sum = 0
      for e = starts[page], starts[page + 1] - 1 do sum = sum + weights[e] * rank[sources[e]] end
      fresh[page] = 0.15 + 0.85 * sum
    end
    rank, fresh = fresh, rank
  end
  local total = 0
  for i = 1, n do total = total + rank[i] * ((i - 1) % 10 + 1) end
  return floor(total * 1000)
end

local function dot(xs, ys)
  local sum = 0
  for k = 1, #xs do sum = sum + xs[k] * ys[k] end
  return sum
end

function programs.echocancel(n)
  local taps = 64
  local room, weights, recent, total = {}, filled(taps, 0), filled(taps, 0), 0
  for k = 1, taps do room[k] = (uniform() - 0.5) / k end
  for _ = 1, n do
    for k = taps, 2, -1 do recent[k] = recent[k - 1] end
    recent[1] = uniform() - 0.5
    local heard = dot(room, recent) + 0.01 * (uniform() - 0.5)
    local err = heard - dot(weights, recent)
    local step = 0.02 * err
    for k = 1, taps do weights[k] = weights[k] + step * recent[k] end
    total = total + err * err
  end
  return floor(total * 1e6)
end

local function walk(n)
  local xs, x = {}, 0
  for i = 1, n do
    x = 0.99 * x + uniform() - 0.5
    xs[i] = x
  end
  return xs
end

function programs.timewarp(n)
  local a = walk(n)
  local b = walk(n)
  local previous, current = filled(n + 1, huge), filled(n + 1, huge)
  previous[1] = 0
  for i = 1, n do
    current[1] = huge
    for j = 1, n do
      local gap = a[i] - b[j]
      current[j + 1] = gap * gap + min(previous[j + 1], previous[j], current[j])
    end
    previous, current = current, previous
  end
  return floor(previous[n + 1] * 1000)
end

function programs.dambreak(n)
  local gravity, ratio = 9.81, 0.05
  local depth, flow, flux = filled(n + 2, 1), filled(n + 2, 0), filled(n + 2, 0)
  local new_depth, new_flow = filled(n + 2, 0), filled(n + 2, 0)
  for i = 1, n do depth[i + 1] = 1 + 0.05 * (i % 40) / 40 + (i <= n / 3 and 2 or 0) end
  for _ = 1, n do
    depth[1], flow[1] = depth[2], -flow[2]
    depth[n + 2], flow[n + 2] = depth[n + 1], -flow[n + 1]
    for i = 1, n + 2 do
      local h, q = depth[i], flow[i]
      flux[i] = q * q / h + 0.5 * gravity * h * h
    end
    for i = 2, n + 1 do
      new_depth[i] = 0.5 * (depth[i - 1] + depth[i + 1]) - ratio * (flow[i + 1] - flow[i - 1])
      new_flow[i] = 0.5 * (flow[i - 1] + flow[i + 1]) - ratio * (flux[i + 1] - flux[i - 1])
    end
    depth, new_depth = new_depth, depth
    flow, new_flow = new_flow, flow
  end
  local total = 0
  for i = 1, n do total = total + depth[i + 1] * i end
  return floor(total * 10)
end

function programs.kmeans(n)
  local k, xs, ys, zs, cx, cy, cz, total = 24, {}, {}, {}, {}, {}, {}, 0
  for i = 1, n do
    xs[i] = uniform()
    ys[i] = uniform()
    zs[i] = uniform()
  end
  for c = 1, k do cx[c], cy[c], cz[c] = xs[c], ys[c], zs[c] end
  for _ = 1, 40 do
    local sx, sy, sz, members, spread = filled(k, 0), filled(k, 0), filled(k, 0), filled(k, 0), 0
    for i = 1, n do
      local x, y, z, best, nearest = xs[i], ys[i], zs[i], 1, huge
      for c = 1, k do
        local dx, dy, dz = x - cx[c], y - cy[c], z - cz[c]
        local d = dx * dx + dy * dy + dz * dz
        if d < nearest then nearest, best = d, c end
      end
      sx[best], sy[best], sz[best] = sx[best] + x, sy[best] + y, sz[best] + z
      members[best] = members[best] + 1
      spread = spread + nearest
    end
    for c = 1, k do
      local count = members[c]
      if count > 0 then cx[c], cy[c], cz[c] = sx[c] / count, sy[c] / count, sz[c] / count end
    end
    total = total + spread
  end
  return floor(total * 1000)
end

local function stochastic(rows, columns)
  local matrix = {}
  for i = 1, rows do
    local row, sum = {}, 0
    for j = 1, columns do
      row[j] = 0.05 + uniform()
      sum = sum + row[j]
    end
    for j = 1, columns do row[j] = row[j] / sum end
    matrix[i] = row
  end
  return matrix
end

function programs.markov(n)
  local states = 16
  local move = stochastic(states, states)
  local emit = stochastic(states, 6)
  local belief, ahead, total = filled(states, 1 / states), filled(states, 0), 0
  for _ = 1, n do
    local seen, likelihood = random() % 6 + 1, 0
    for j = 1, states do
      local p = 0
      for i = 1, states do p = p + belief[i] * move[i][j] end
      p = p * emit[j][seen]
      ahead[j] = p
      likelihood = likelihood + p
    end
    for j = 1, states do belief[j] = ahead[j] / likelihood end
    total = total + likelihood
  end
  return floor(total * 1000)
end

local function evaluate(control, work, t)
  for i = 1, #control do work[i] = control[i] end
  for count = #control - 1, 1, -1 do
    for i = 1, count do work[i] = (1 - t) * work[i] + t * work[i + 1] end
  end
  return work[1]
end

function programs.bezier(n)
  local xs, ys, work = {}, {}, filled(12, 0)
  for i = 1, 12 do
    xs[i] = 100 * uniform()
    ys[i] = 100 * uniform()
  end
  local last_x, last_y, total = xs[1], ys[1], 0
  for step = 1, n do
    local t = step / n
    local x, y = evaluate(xs, work, t), evaluate(ys, work, t)
    total = total + sqrt((x - last_x) * (x - last_x) + (y - last_y) * (y - last_y))
    last_x, last_y = x, y
  end
  return floor(total * 1e6)
end

local function hare_rate(hares, foxes) return 1.1 * hares - 0.4 * hares * foxes end
local function fox_rate(hares, foxes) return 0.1 * hares * foxes - 0.4 * foxes end

function programs.foxes(n)
  local dt = 0.001
  local half, x, y, total = dt / 2, 10, 5, 0
  for _ = 1, n do
    local a1, b1 = hare_rate(x, y), fox_rate(x, y)
    local a2, b2 = hare_rate(x + half * a1, y + half * b1), fox_rate(x + half * a1, y + half * b1)
    local a3, b3 = hare_rate(x + half * a2, y + half * b2), fox_rate(x + half * a2, y + half * b2)
    local a4, b4 = hare_rate(x + dt * a3, y + dt * b3), fox_rate(x + dt * a3, y + dt * b3)
    x = x + dt / 6 * (a1 + 2 * a2 + 2 * a3 + a4)
    y = y + dt / 6 * (b1 + 2 * b2 + 2 * b3 + b4)
    total = total + y * dt
  end
  return floor(total * 1000)
end

function programs.chainorder(n)
  local dims, cost = {}, {}
  for i = 1, n + 1 do dims[i] = 5 + random() % 60 end
  for i = 1, n do cost[i] = filled(n, 0) end
  for span = 1, n - 1 do
    for i = 1, n - span do
      local j = i + span
      local row, ends, best = cost[i], dims[i] * dims[j + 1], 1000000000
      for k = i, j - 1 do best = min(best, row[k] + cost[k + 1][j] + ends * dims[k + 1]) end
      row[j] = best
    end
  end
  return cost[1][n]
end

local function truncate(x) return x < 0 and ceil(x) or floor(x) end

function programs.dither(n)
  local checksum, here, under = 0, filled(n + 1, 0), filled(n + 1, 0)
  here[0], under[0] = 0, 0
  for y = 0, n - 1 do
    for x = 1, n do
      local level = band(rshift(x * x + y * y, 9), 255) + truncate(here[x] / 16)
      here[x] = 0
      if level >= 128 then
        level = level - 255
        checksum = (checksum + x + 3 * y) % 1000000007
      end
      here[x + 1] = here[x + 1] + 7 * level
      under[x - 1] = under[x - 1] + 3 * level
      under[x] = under[x] + 5 * level
      under[x + 1] = under[x + 1] + level
    end
    here[0], here[n + 1] = 0, 0
    here, under = under, here
  end
  return checksum
end

function programs.minhash(n)
  local prime, hashes, slopes, offsets = 1000003, 32, {}, {}
  for h = 1, hashes do
    slopes[h] = 1 + random() % (prime - 1)
    offsets[h] = random() % prime
  end
  local function sign(words)
    local signature = filled(hashes, prime)
    for _ = 1, words do
      local word = random() % 2000
      for h = 1, hashes do
        local value = (slopes[h] * word + offsets[h]) % prime
        if value < signature[h] then signature[h] = value end
      end
    end
    return signature
  end
  local matches, before = 0, sign(300)
  for _ = 2, n do
    local signature = sign(300)
    for h = 1, hashes do
      if signature[h] == before[h] then matches = matches + 1 end
    end
    before = signature
  end
  return matches
end

function programs.spigot(n)
  local size = floor(n / 2) + 30
  local places, checksum = filled(size, 1), 2
  for _ = 1, n do
    local carry = 0
    for i = size, 2, -1 do
      local x = places[i] * 10 + carry
      places[i] = x % i
      carry = floor(x / i)
    end
    checksum = (checksum * 31 + carry) % 1000000007
  end
  return checksum
end

function programs.crc(n)
  local lookup = {}
  for i = 0, 255 do
    local c = lshift(i, 16)
    for _ = 1, 8 do
      c = lshift(c, 1)
      if band(c, 0x1000000) ~= 0 then c = bxor(c, 0x1864CFB) end
    end
    lookup[i] = c
  end
  local register, state = 0xB704CE, 1
  for _ = 1, n do
    state = (state * 75 + 74) % 65537
    register = bxor(lshift(band(register, 0xFFFF), 8), lookup[bxor(rshift(register, 16), band(state, 255))])
  end
  return register
end

function programs.warshall(n)
  local dist = {}
  for i = 1, n do
    local row = {}
    for j = 1, n do row[j] = random() % 10000 + 1 end
    row[i] = 0
    dist[i] = row
  end
  for k = 1, n do
    local via = dist[k]
    for i = 1, n do
      local row = dist[i]
      local first = row[k]
      for j = 1, n do
        local trial = first + via[j]
        if trial < row[j] then row[j] = trial end
      end
    end
  end
  local total = 0
  for i = 1, n do
    for j = 1, n do total = total + dist[i][j] end
  end
  return total
end

local function power(base, exponent, modulus)
  local result = 1
  while exponent > 0 do
    if band(exponent, 1) == 1 then result = result * base % modulus end
    base = base * base % modulus
    exponent = rshift(exponent, 1)
  end
  return result
end

function programs.fermat(n)
  local count = 0
  for m = 5, n, 2 do
    if power(2, m - 1, m) == 1 and power(3, m - 1, m) == 1 then count = count + 1 end
  end
  return count
end

function programs.traffic(n)
  local cars, road = 1000, 7000
  local positions, speeds, distance = {}, filled(cars, 0), 0
  for i = 1, cars do positions[i] = (i - 1) * 7 end
  for _ = 1, n do
    positions[cars + 1] = positions[1]
    for i = 1, cars do
      local gap = positions[i + 1] - positions[i] - 1
      if gap < 0 then gap = gap + road end
      local speed, roll = min(speeds[i] + 1, 5, gap), random()
      if speed > 0 and roll < 400000000 then speed = speed - 1 end
      speeds[i] = speed
      positions[i] = (positions[i] + speed) % road
      distance = distance + speed
    end
  end
  return distance
end

function programs.surds(n)
  local total, root, next_square = 0, 1, 4
  for radicand = 2, n do
    if radicand == next_square then
      root = root + 1
      next_square = next_square + 2 * root + 1
    else
      local offset, divisor, term = 0, 1, root
      while term ~= 2 * root do
        offset = term * divisor - offset
        divisor = (radicand - offset * offset) / divisor
        term = floor((root + offset) / divisor)
        total = total + 1
      end
    end
  end
  return total
end

function programs.stirling(n)
  local row = { [0] = 1 }
  for level = 1, n do
    row[level] = 0
    local left = 0
    for column = 0, level do
      local former = row[column]
      row[column] = (former * column + left) % 1000003
      left = former
    end
  end
  local total = 0
  for column = 0, n do total = total + row[column] end
  return total % 1000003
end

function programs.lattice(n)
  local centres, quarter = 0, 0
  for height = -n, n do
    local room, across, upward = n * n - height * height, 0, n
    centres = centres + 1
    while upward > 0 do
      if across * across + upward * upward > room then
        upward = upward - 1
      else
        quarter, across = quarter + upward, across + 1
      end
    end
  end
  return centres + 4 * quarter
end

print(string.format("%.0f", programs[arg[1]](io.read("*n"))))
