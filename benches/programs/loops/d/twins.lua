-- The twenty programs for LuaJIT. Usage: echo SIZE | luajit twins.lua NAME
local floor, sqrt, abs, min, max, PI = math.floor, math.sqrt, math.abs, math.min, math.max, math.pi
local band, lshift, rshift = bit.band, bit.lshift, bit.rshift
local seed = 12345
local function draw() seed = seed * 48271 % 2147483647; return seed end
local function uniform() return draw() / 2147483647 end
local function filled(count, value)
  local xs = {}
  for i = 1, count do xs[i] = value end
  return xs
end
local P = {}

local function sine(x)
  local term, sum = x, x
  for k = 2, 24, 2 do term = term * x * x / -(k * (k + 1)); sum = sum + term end
  return sum
end
local function cosine(x) return sine(PI / 2 - x) end
function P.kepler(n)
  local axis, ecc, anomaly, total = {}, {}, {}, 0
  for i = 1, 200 do axis[i] = 2 + 1.5 * uniform(); ecc[i] = 0.6 * uniform(); anomaly[i] = PI * (2 * uniform() - 1) end
  for _ = 1, n do
    for i = 1, 200 do
      local a, e = axis[i], ecc[i]
      local m = anomaly[i] + 0.0172 / (a * sqrt(a))
      if m > PI then m = m - 2 * PI end
      anomaly[i] = m
      local u, step = m, 1
      while step * step > 1e-12 do step = (u - e * sine(u) - m) / (1 - e * cosine(u)); u = u - step end
      total = total + a * (1 - e * cosine(u))
    end
  end
  return floor(total * 1000)
end

local K1, K2, K3, KW = 7.4e-4, 1.7e-5, 4e-7, 1e-14
local function charge(h)
  local one, two, three = K1 * h * h, K1 * K2 * h, K1 * K2 * K3
  return (one + 2 * two + 3 * three) / (h * h * h + one + two + three)
end
function P.titration(n)
  local total = 0
  for i = 0, n - 1 do
    local added = 100 * i / n
    local acid, sodium, low, high = 2.5 / (25 + added), 0.1 * added / (25 + added), KW, 1
    while high > low * 1.000000001 do
      local h = sqrt(low * high)
      if h + sodium > KW / h + acid * charge(h) then high = h else low = h end
    end
    total = total + charge(low)
  end
  return floor(total * 1000)
end

function P.rainflow(n)
  local load, level, damage = {}, 0, 0
  for i = 1, 20000 do level = 0.8 * level + uniform() - 0.5; load[i] = level end
  for gauge = 0, n - 1 do
    local mix, peaks, top, before, slope = gauge / n, {}, 0, 0, 0
    for i = 1, 20000 do
      local stress = load[i] + mix * load[20001 - i]
      if (stress - before) * slope < 0 then
        while top >= 3 do
          local b, c = peaks[top - 1], peaks[top]
          local range = abs(c - b)
          if range > abs(before - c) or range > abs(b - peaks[top - 2]) then break end
          damage = damage + range * range * range; top = top - 2
        end
        top = top + 1; peaks[top] = before
      end
      slope = stress - before; before = stress
    end
  end
  return floor(damage * 100)
end

function P.league(n)
  local TEAMS, GAMES, total = 300, 6000, 0
  local home, away, wins, strength, weight = {}, {}, filled(TEAMS, 1), filled(TEAMS, 1), filled(TEAMS, 0)
  for g = 1, GAMES do
    local a = draw() % TEAMS + 1
    local b = (a + draw() % (TEAMS - 1)) % TEAMS + 1
    home[g], away[g] = a, b
    if uniform() * (a + b + 38) < a + 19 then wins[a] = wins[a] + 1 else wins[b] = wins[b] + 1 end
  end
  for _ = 1, n do
    for t = 1, TEAMS do weight[t] = 2 / (strength[t] + 1) end
    for g = 1, GAMES do
      local a, b = home[g], away[g]
      local w = 1 / (strength[a] + strength[b])
      weight[a] = weight[a] + w; weight[b] = weight[b] + w
    end
    for t = 1, TEAMS do strength[t] = wins[t] / weight[t]; total = total + strength[t] end
  end
  return floor(total * 100)
end

function P.viewshed(n)
  local W, seen = 128, 0
  local height = filled(W * W, 0)
  for y = 1, W - 1 do
    for x = 1, W - 1 do local at = y * W + x + 1; height[at] = (height[at - 1] + height[at - W]) * 0.5 + uniform() - 0.5 end
  end
  local function ground(x, y)
    local col, row = floor(x), floor(y)
    local fx, fy, at = x - col, y - row, row * W + col + 1
    local near, far = height[at] * (1 - fx) + height[at + 1] * fx, height[at + W] * (1 - fx) + height[at + W + 1] * fx
    return near * (1 - fy) + far * fy
  end
  for _ = 1, n do
    local tx, ty = 42 + 42 * uniform(), 42 + 42 * uniform()
    local eye, dx, dy = ground(tx, ty) + 3, 1, 0
    for _ = 1, 72 do
      local horizon = -1000
      for d = 1, 40 do
        local rise = (ground(tx + dx * d, ty + dy * d) - eye) / d
        if rise > horizon then horizon = rise; seen = seen + d end
      end
      dx, dy = dx * 0.9961947 - dy * 0.0871557, dx * 0.0871557 + dy * 0.9961947
    end
  end
  return seen
end

function P.zbuffer(n)
  local W = 256
  local depth, drawn = filled(W * W, 2), 0
  for t = 0, n - 1 do
    local left, top = draw() % (W - 32), draw() % (W - 32)
    local ax, ay = left + 32 * uniform(), top + 8 * uniform()
    local bx, by = left + 24 + 8 * uniform(), top + 16 + 16 * uniform()
    local cx, cy = left + 8 * uniform(), top + 16 + 16 * uniform()
    local az, bz, cz = uniform() - t * 0.001, uniform() - t * 0.001, uniform() - t * 0.001
    local area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax)
    for y = top, top + 31 do
      for x = left, left + 31 do
        local u, v = (cx - bx) * (y - by) - (cy - by) * (x - bx), (ax - cx) * (y - cy) - (ay - cy) * (x - cx)
        local w = area - u - v
        if u >= 0 and v >= 0 and w >= 0 then
          local z, at = (u * az + v * bz + w * cz) / area, y * W + x + 1
          if z < depth[at] then depth[at] = z; drawn = drawn + 1 end
        end
      end
    end
  end
  return drawn
end

local SITES = 40
local function advance(out, base, at, dt)
  for i = 1, SITES do
    local east, west, farWest = at[i % SITES + 1], at[(i - 2) % SITES + 1], at[(i - 3) % SITES + 1]
    out[i] = base[i] + dt * ((east - farWest) * west - at[i] + 8)
  end
end
function P.lorenz96(n)
  local DT, air, half, storms = 0.01, filled(SITES, 8), filled(SITES, 0), 0
  air[20] = 8.01
  for step = 0, n - 1 do
    advance(half, air, air, DT / 2)
    advance(air, air, half, DT)
    if air[step % SITES + 1] > 7 then storms = storms + 1 end
  end
  return storms
end

local function distance(xs, ys, a, b)
  local dx, dy = xs[a] - xs[b], ys[a] - ys[b]
  return sqrt(dx * dx + dy * dy)
end
function P.twoopt(n)
  local STOPS, total = 150, 0
  for _ = 1, n do
    local xs, ys, route = {}, {}, {}
    for i = 1, STOPS do xs[i] = 50 * uniform(); ys[i] = 50 * uniform(); route[i] = i end
    route[STOPS + 1] = 1
    repeat
      local improved = false
      for i = 2, STOPS - 1 do
        for j = i + 1, STOPS do
          local a, b, c, d = route[i - 1], route[i], route[j], route[j + 1]
          local gain = distance(xs, ys, a, b) + distance(xs, ys, c, d) - distance(xs, ys, a, c) - distance(xs, ys, b, d)
          if gain > 1e-6 then
            local lo, hi = i, j
            while lo < hi do route[lo], route[hi] = route[hi], route[lo]; lo = lo + 1; hi = hi - 1 end
            improved = true
          end
        end
      end
    until not improved
    for k = 1, STOPS do total = total + distance(xs, ys, route[k], route[k + 1]) end
  end
  return floor(total * 1000)
end

function P.rangecoder(n)
  local text, odds, low, range, check = {}, filled(255, 2048), 0, 16777216, 0
  for i = 1, 10000 do local r = draw() % 256; text[i] = rshift(r * r * r, 16) end
  for i = 0, n - 1 do
    local byte, node = text[i % 10000 + 1], 1
    while node < 256 do
      local p = odds[node]
      local bound = rshift(range, 12) * p
      if band(byte, 1) == 0 then range = bound; odds[node] = p + rshift(4096 - p, 5); node = node * 2
      else low = low + bound; range = range - bound; odds[node] = p - rshift(p, 5); node = node * 2 + 1 end
      byte = rshift(byte, 1)
      while range < 65536 do check = (check * 31 + rshift(low, 16)) % 1000003; low = lshift(band(low, 65535), 8); range = range * 256 end
    end
  end
  return check
end

function P.knight(n)
  local SIDE, W = 20, 24
  local jumps = { W + 2, 2 * W + 1, 2 * W - 1, W - 2, -W - 2, -2 * W - 1, 1 - 2 * W, 2 - W }
  local free, total = filled(W * W, 0), 0
  local function square(k) return (floor(k / SIDE) + 2) * W + k % SIDE + 3 end
  for tour = 0, n - 1 do
    for k = 0, SIDE * SIDE - 1 do free[square(k)] = 1 end
    local at, move = square(tour % (SIDE * SIDE)), 0
    while at > 0 do
      free[at] = 0; move = move + 1; total = total + move * (at - 1)
      local best, fewest = 0, 9
      for a = 0, 7 do
        local to = at + jumps[(a + tour) % 8 + 1]
        if free[to] == 1 then
          local exits = 0
          for b = 1, 8 do exits = exits + free[to + jumps[b]] end
          if exits < fewest then fewest, best = exits, to end
        end
      end
      at = best
    end
  end
  return total
end

function P.pluck(n)
  local energy = 0
  for _ = 1, n do
    local period, wire = 50 + draw() % 350, {}
    for i = 1, period do wire[i] = uniform() - 0.5 end
    local tuning, last, lastIn, lastOut = 0.1 + 0.8 * uniform(), 0, 0, 0
    for t = 0, 22049 do
      local at = t % period + 1
      local sample = wire[at]
      local damped = 0.498 * (sample + last)
      lastOut = tuning * (damped - lastOut) + lastIn
      lastIn = damped; last = sample; wire[at] = lastOut; energy = energy + sample * sample
    end
  end
  return floor(energy * 1000)
end

local PLOTS, SPECIES = 60, 120
local function brayCurtis(a, b)
  local shared, all = 0, 0
  for s = 1, SPECIES do local x, y = a[s], b[s]; shared = shared + min(x, y); all = all + (x + y) end
  return 1 - 2 * shared / all
end
function P.meadow(n)
  local cover, total = {}, 0
  for i = 1, PLOTS do
    cover[i] = {}
    for s = 1, SPECIES do local u = uniform(); cover[i][s] = 100 * u * u * u end
  end
  for _ = 1, n do
    for i = 1, PLOTS do
      local plot, changed = cover[i], draw() % SPECIES + 1
      plot[changed] = 50 * uniform()
      for j = 1, i - 1 do total = total + brayCurtis(plot, cover[j]) end
    end
  end
  return floor(total * 1000)
end

function P.dhondt(n)
  local votes, divisor, total = {}, {}, 0
  for _ = 1, n do
    for p = 1, 12 do votes[p] = 1000 + draw() % 90000; divisor[p] = 1 end
    for _ = 1, 150 do
      local best = 1
      for p = 2, 12 do if votes[best] * divisor[p] < votes[p] * divisor[best] then best = p end end
      divisor[best] = divisor[best] + 1; total = total + best
    end
  end
  return total
end

local function easterDay(year)
  local a, b, c = year % 19, floor(year / 100), year % 100
  local moon = (19 * a + b - floor(b / 4) - floor((8 * b + 13) / 25) + 15) % 30
  local sunday = (32 + 2 * (b % 4 + floor(c / 4)) - moon - c % 4) % 7
  return moon + sunday - 7 * floor((a + 11 * moon + 22 * sunday) / 451) + 22
end
function P.easter(n)
  local total = 0
  for year = 1583, 1582 + n do total = total + easterDay(year) end
  return total
end

function P.flowshop(n)
  local jobs, total = {}, 0
  for j = 1, 50 do
    jobs[j] = {}
    for m = 1, 10 do jobs[j][m] = 1 + draw() % 99 end
  end
  for _ = 1, n do
    local a, b = draw() % 50 + 1, draw() % 50 + 1
    jobs[a], jobs[b] = jobs[b], jobs[a]
    local freeAt = { 0, 0, 0, 0, 0, 0, 0, 0, 0, 0 }
    for j = 1, 50 do
      local job, ready = jobs[j], 0
      for m = 1, 10 do ready = max(ready, freeAt[m]) + job[m]; freeAt[m] = ready end
    end
    total = total + freeAt[10]
  end
  return total
end

function P.sandpile(n)
  local pile, topplings = filled(33 * 33, 0), 0
  for _ = 1, n, 100 do
    pile[545] = pile[545] + 100
    repeat
      local before = topplings
      for row = 1, 31 do
        for at = row * 33 + 2, row * 33 + 32 do
          if pile[at] > 3 then
            local q = rshift(pile[at], 2)
            pile[at] = band(pile[at], 3); topplings = topplings + q
            pile[at - 1] = pile[at - 1] + q; pile[at + 1] = pile[at + 1] + q
            pile[at - 33] = pile[at - 33] + q; pile[at + 33] = pile[at + 33] + q
          end
        end
      end
    until before == topplings
  end
  return topplings
end

function P.cordic(n)
  local angles, total = { 45000, 26565, 14036, 7125, 3576, 1790, 895, 448, 224, 112, 56, 28, 14, 7, 3, 2 }, 0
  for _ = 1, n do
    local r = draw()
    local x, y = 100000 + r % 900000, 100000 + floor(r / 2400)
    for k = 0, 15 do
      if y < 0 then x, y, total = x + rshift(-y, k), y + rshift(x, k), total - angles[k + 1]
      else x, y, total = x + rshift(y, k), y - rshift(x, k), total + angles[k + 1] end
    end
  end
  return total
end

function P.tennis(n)
  local total = 0
  for _ = 1, n do
    local server, receiver, lead = 0, 0, 0
    while lead <= 1 do
      if draw() % 100 < 62 then server = server + 1 else receiver = receiver + 1 end
      total = total + 1
      if server > receiver then
        if server > 3 then lead = server - receiver end
      elseif receiver > 3 then lead = receiver - server end
    end
    if server > receiver then total = total + 1 end
  end
  return total
end

function P.reservoir(n)
  local delivered, store = 0, 3000
  for day = 0, n - 1 do
    store = min(store + draw() % 400, 5000)
    local demand = day % 7 * 20 + 140
    if store < 1000 then demand = demand * 3 / 4 end
    demand = min(demand, store)
    store = store - demand; delivered = delivered + demand
  end
  return delivered
end

function P.plotter(n)
  local total = 0
  for radius = n, 1, -1 do
    local x, y, err = radius, 0, 1 - radius
    while y <= x do
      total = total + x; y = y + 1
      if err < 0 then err = err + 2 * y + 1
      else x = x - 1; err = err + 2 * (y - x) + 1 end
    end
  end
  return total
end

print(string.format("%.0f", P[arg[1]](io.read("*n"))))
