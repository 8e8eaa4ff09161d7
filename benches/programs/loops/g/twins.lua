-- LuaJIT twins of the programs here. Usage: echo SIZE | luajit twins.lua NAME
local floor, ceil, sqrt, abs, min, max = math.floor, math.ceil, math.sqrt, math.abs, math.min, math.max
local programs = {}

local function generator(seed)
  return function()
    seed = seed * 48271 % 2147483647
    return seed / 2147483647
  end
end
-- Indexed from 0.
local function filled(n, value)
  local xs = {}
  for i = 0, n - 1 do xs[i] = value end
  return xs
end

function programs.savgol(scans)
  local uniform, n = generator(11), 3000
  local taps, clean, noise, raw, smooth = {}, {}, {}, filled(n, 0), filled(n, 0)
  for k = -5, 5 do taps[k + 5] = (89 - 5 * k * k) / 429 end
  for i = 0, n - 1 do
    local d = (i % 150 - 75) / 9
    clean[i] = 1 / (1 + d * d)
  end
  for i = 0, 2 * n - 1 do noise[i] = uniform() - 0.5 end
  local total = 0
  for scan = 0, scans - 1 do
    local shift, gain = scan * 37 % n, 0.1 + 0.4 * uniform()
    for i = 0, n - 1 do raw[i] = clean[i] + gain * noise[i + shift] end
    for i = 5, n - 6 do
      local sum = 0
      for j = 0, 10 do sum = sum + taps[j] * raw[i + j - 5] end
      smooth[i] = sum
    end
    for i = 6, n - 7 do
      local y = smooth[i]
      if y > 0.6 and y > smooth[i - 1] and y >= smooth[i + 1] then total = total + i end
    end
  end
  return total
end

function programs.sinkhorn(days)
  local uniform, farms, markets = generator(23), 80, 110
  local function randoms(count)
    local xs = {}
    for i = 1, count do xs[i] = uniform() end
    return xs
  end
  local function dot(a, b)
    local sum = 0
    for k = 1, #a do sum = sum + a[k] * b[k] end
    return sum
  end
  local fx, fy, mx, my = randoms(farms), randoms(farms), randoms(markets), randoms(markets)
  local cost, kernel = {}, {}
  for i = 1, farms do
    local costs, row = {}, {}
    for j = 1, markets do
      local dx, dy = fx[i] - mx[j], fy[i] - my[j]
      local d = sqrt(dx * dx + dy * dy)
      costs[j], row[j] = d, 1 / (1 + 400 * d * d * d)
    end
    cost[i], kernel[i] = costs, row
  end
  local total = 0
  for _ = 1, days do
    local demand, v, haul = randoms(markets), {}, 0
    for m = 1, markets do v[m] = demand[m] end
    for pass = 1, 20 do
      local arriving = {}
      for m = 1, markets do arriving[m] = 0 end
      for i = 1, farms do
        local row = kernel[i]
        local u = 1 / dot(row, v)
        for j = 1, markets do
          arriving[j] = arriving[j] + u * row[j]
          if pass == 20 then haul = haul + u * row[j] * v[j] * cost[i][j] end
        end
      end
      for m = 1, markets do v[m] = demand[m] / arriving[m] end
    end
    total = total + floor(haul * 1000000)
  end
  return total
end

function programs.eikonal(shots)
  local uniform, w, far = generator(37), 82, 1000000
  local slowness, times = {}, filled(w * w, far)
  for p = 0, w * w - 1 do slowness[p] = 1 / (1.5 + 0.03 * floor(p / w) + 0.5 * uniform()) end
  local function sweep(x0, dx, y0, dy)
    for y = y0, w - 1 - y0, dy do
      for x = x0, w - 1 - x0, dx do
        local at = y * w + x
        local a, b = min(times[at - 1], times[at + 1]), min(times[at - w], times[at + w])
        local s, gap = slowness[at], a - b
        local t = min(a, b) + s
        if gap * gap < s * s then t = (a + b + sqrt(2 * s * s - gap * gap)) * 0.5 end
        if t < times[at] then times[at] = t end
      end
    end
  end
  local total = 0
  for shot = 0, shots - 1 do
    for p = 0, w * w - 1 do times[p] = far end
    times[(1 + shot * 7 % 79) * w + 1 + shot * 13 % 80] = 0
    for _ = 1, 2 do
      sweep(1, 1, 1, 1)
      sweep(w - 2, -1, 1, 1)
      sweep(w - 2, -1, w - 2, -1)
      sweep(1, 1, w - 2, -1)
    end
    for sensor = 1, w - 2 do total = total + floor(times[w + sensor] * 1000) end
  end
  return total
end

function programs.weiszfeld(weeks)
  local uniform, n, xs, ys, orders = generator(41), 1500, {}, {}, {}
  for i = 1, n do
    xs[i] = 100 * uniform()
    ys[i] = 60 * uniform()
    orders[i] = 1 + 9 * uniform()
  end
  local total = 0
  for week = 0, weeks - 1 do
    orders[week * 31 % n + 1] = 1 + 49 * uniform()
    local x, y, moved = 0, 0, 1
    while moved > 1e-12 do
      local sumX, sumY, sumW = 0, 0, 0
      for i = 1, n do
        local dx, dy = xs[i] - x, ys[i] - y
        local pull = orders[i] / sqrt(dx * dx + dy * dy + 0.01)
        sumX, sumY, sumW = sumX + pull * dx, sumY + pull * dy, sumW + pull
      end
      local stepX, stepY = sumX / sumW, sumY / sumW
      x, y, moved = x + stepX, y + stepY, stepX * stepX + stepY * stepY
    end
    total = total + floor(x * 10000) + floor(y * 10000)
  end
  return total
end

function programs.isotonic(trials)
  local uniform, n, noise, weights = generator(53), 2000, {}, {}
  local response, level, mass, last = filled(n, 0), filled(n, 0), filled(n, 0), filled(n, 0)
  for i = 0, n - 1 do
    noise[2 * i] = uniform() - 0.5
    noise[2 * i + 1] = uniform() - 0.5
    weights[i] = 0.5 + uniform()
  end
  local total = 0
  for trial = 0, trials - 1 do
    local half, shift, blocks = 200 + 800 * uniform(), trial * 61 % n, 0
    for i = 0, n - 1 do response[i] = i / (i + half) + 0.1 * noise[i + shift] end
    for i = 0, n - 1 do
      local y, w = response[i], weights[i]
      while blocks > 0 and level[blocks - 1] >= y do
        blocks = blocks - 1
        local m = mass[blocks]
        y = (y * w + level[blocks] * m) / (w + m)
        w = w + m
      end
      level[blocks], mass[blocks], last[blocks] = y, w, i
      blocks = blocks + 1
    end
    local err, b = 0, 0
    for i = 0, n - 1 do
      if i > last[b] then b = b + 1 end
      local d = response[i] - level[b]
      err = err + weights[i] * d * d
    end
    total = total + blocks + floor(err * 100000)
  end
  return total
end

function programs.twostream(steps)
  local uniform, n, cells, dt, pos, vel = generator(67), 5000, 64, 0.1, {}, {}
  for i = 0, n - 1 do
    pos[i] = cells * uniform()
    vel[i] = (i % 2 * 2 - 1) * 3 + uniform() - 0.5
  end
  local density, field, charge, total = filled(cells + 1, 0), filled(cells + 1, 0), cells / n, 0
  for _ = 1, steps do
    for c = 0, cells do density[c] = 0 end
    for i = 0, n - 1 do
      local cell = floor(pos[i])
      local part = pos[i] - cell
      density[cell] = density[cell] + (1 - part)
      density[cell + 1] = density[cell + 1] + part
    end
    density[0] = density[0] + density[cells]
    density[cells] = density[0]
    field[0] = 0
    local mean, energy = 0, 0
    for c = 1, cells do
      field[c] = field[c - 1] + 1 - 0.5 * charge * (density[c - 1] + density[c])
      mean = mean + field[c] / cells
    end
    for c = 0, cells do
      local e = field[c] - mean
      field[c] = e
      energy = energy + e * e
    end
    for i = 0, n - 1 do
      local x = pos[i]
      local cell = floor(x)
      local part = x - cell
      local v = vel[i] - dt * (field[cell] * (1 - part) + field[cell + 1] * part)
      x = x + dt * v
      if x < 0 then x = x + cells elseif x >= cells then x = x - cells end
      vel[i], pos[i] = v, x
    end
    total = total + floor(energy * 1000)
  end
  return total
end

function programs.bilateral(frames)
  local uniform, w, h, image, nearness = generator(71), 96, 64, {}, {}
  for p = 0, w * h - 1 do image[p] = 60 + 100 * ((floor(p % w / 16) + floor(p / w / 16)) % 2) + 30 * uniform() end
  for dy = -2, 2 do
    for dx = -2, 2 do nearness[dy * 5 + dx + 12] = 1 / (1 + 0.5 * (dx * dx + dy * dy)) end
  end
  local function filtered(x, y, sharpness)
    local centre, sum, norm = image[y * w + x], 0, 0
    for j = 0, 4 do
      for i = 0, 4 do
        local grey = image[(y + j - 2) * w + x + i - 2]
        local d = grey - centre
        local weight = nearness[j * 5 + i] / (1 + sharpness * d * d)
        sum, norm = sum + weight * grey, norm + weight
      end
    end
    return sum / norm
  end
  local total = 0
  for frame = 0, frames - 1 do
    image[frame * 97 % (w * h)] = 255 * uniform()
    local sharpness = 0.002 + 0.01 * uniform()
    for y = 2, h - 3 do
      for x = 2, w - 3 do total = total + floor(filtered(x, y, sharpness) + 0.5) end
    end
  end
  return total
end

function programs.leslie(policies)
  local uniform, ages, size = generator(83), 30, 0.1
  local weight, eggs, survival, netted, weather, stock = {}, {}, {}, {}, {}, filled(ages, 0)
  for a = 0, ages - 1 do
    size = size + 0.18 * (1 - size)
    weight[a] = 12 * size * size * size
    eggs[a] = weight[a] * a * a / (25 + a * a)
    survival[a] = 0.88 - 0.3 / (1 + a)
    netted[a] = a * a / (16 + a * a)
  end
  for year = 1, 200 do weather[year] = 0.5 + uniform() end
  local function project(rate)
    for age = 0, ages - 1 do stock[age] = 1000 / (1 + age) end
    local landed = 0
    for year = 1, 200 do
      local spawn = 0
      for age = 0, ages - 1 do
        local caught = rate * netted[age] * stock[age]
        landed = landed + caught * weight[age]
        stock[age] = stock[age] - caught
        spawn = spawn + stock[age] * eggs[age]
      end
      for age = ages - 1, 1, -1 do stock[age] = stock[age - 1] * survival[age - 1] end
      stock[0] = weather[year] * 1.5 * spawn / (1 + 0.001 * spawn)
    end
    return landed
  end
  local total = 0
  for policy = 1, policies do total = total + floor(project(0.5 * policy / policies)) end
  return total
end

function programs.seamcarve(pictures)
  local width, height, seed, total, image, cost = 120, 80, 97, 0, {}, {}
  for y = 0, height - 1 do image[y], cost[y] = filled(width, 0), filled(width, 0) end
  local function cheapest(row, from, to)
    local best = from
    for k = from + 1, to do
      if row[k] < row[best] then best = k end
    end
    return best
  end
  for _ = 1, pictures do
    for y = 0, height - 1 do
      for x = 0, width - 1 do
        seed = seed * 48271 % 2147483647
        image[y][x] = x + y + seed % 56
      end
    end
    for w = width, 81, -1 do
      for y = 1, height - 1 do
        local row, upper, here, before = image[y], image[y - 1], cost[y], cost[y - 1]
        here[0], here[w - 1] = 1000000, 1000000
        for x = 1, w - 2 do
          here[x] = min(before[x], before[x - 1], before[x + 1]) + abs(row[x + 1] - row[x - 1]) + abs(row[x] - upper[x])
        end
      end
      local seam = cheapest(cost[height - 1], 1, w - 2)
      total = total + cost[height - 1][seam]
      for y = height - 1, 0, -1 do
        seam = cheapest(cost[y], seam - 1, seam + 1)
        local row = image[y]
        for x = seam, w - 2 do row[x] = row[x + 1] end
      end
    end
  end
  return total
end

function programs.classnumber(limit)
  local function gcd(a, b)
    while b ~= 0 do a, b = b, a % b end
    return a
  end
  local function classes(d)
    local count, b = 0, d % 2
    while 3 * b * b <= d do
      local product, a = (b * b + d) / 4, max(b, 1)
      while a * a <= product do
        if product % a == 0 then
          local c = product / a
          if gcd(gcd(a, b), c) == 1 then count = count + ((b == 0 or a == b or a == c) and 1 or 2) end
        end
        a = a + 1
      end
      b = b + 2
    end
    return count
  end
  local total = 0
  for d = 3, limit do
    if d % 4 == 0 or d % 4 == 3 then total = total + classes(d) end
  end
  return total
end

function programs.kendall(days)
  local window, wheat, barley, seed, trend, total = 60, {}, {}, 101, 1000, 0
  local function roll(sides)
    seed = seed * 48271 % 2147483647
    return seed % sides
  end
  for i = 1, days + window do
    trend = floor(trend * 49 / 50) + roll(41)
    wheat[i] = trend + roll(30)
    barley[i] = trend + roll(50)
  end
  local function score(from, to)
    local sum = 0
    for i = from, to do
      for j = i + 1, to do
        local agree = (wheat[i] - wheat[j]) * (barley[i] - barley[j])
        if agree > 0 then sum = sum + 1 elseif agree < 0 then sum = sum - 1 end
      end
    end
    return sum
  end
  for day = 1, days do
    local s = score(day, day + window - 1)
    total = total + s * s
  end
  return total
end

function programs.berlekamp(sequences)
  local P, n, seed, total = 10007, 400, 7, 0
  local function inverse(x)
    local r, e = 1, P - 2
    while e > 0 do
      if e % 2 == 1 then r = r * x % P end
      x, e = x * x % P, floor(e / 2)
    end
    return r
  end
  for _ = 1, sequences do
    local terms, current, previous, saved = {}, filled(n + 1, 0), filled(n + 1, 0), filled(n + 1, 0)
    for i = 0, n - 1 do
      seed = seed * 48271 % 2147483647
      terms[i] = seed % P
    end
    current[0], previous[0] = 1, 1
    local degree, oldDegree, shift, scale = 0, 0, 1, 1
    for i = 0, n - 1 do
      local d = 0
      for j = 0, degree do d = d + current[j] * terms[i - j] end
      d = d % P
      if d ~= 0 then
        local grows, factor = 2 * degree <= i, P - d * scale % P
        if grows then
          for j = 0, n do saved[j] = current[j] end
        end
        for j = 0, oldDegree do current[j + shift] = (current[j + shift] + factor * previous[j]) % P end
        if grows then
          previous, saved = saved, previous
          oldDegree, degree, scale, shift = degree, i + 1 - degree, inverse(d), 0
        end
      end
      shift = shift + 1
    end
    total = total + degree + current[degree]
  end
  return total
end

function programs.otsu(pages)
  local n, original, histogram, seed, total = 4096, {}, {}, 13, 0
  for i = 1, n do
    seed = seed * 48271 % 2147483647
    original[i] = seed % 47 + seed % 53 + (seed % 4 ~= 0 and 110 or 0)
  end
  for _ = 1, pages do
    seed = seed * 48271 % 2147483647
    local exposure, glare = 150 + seed % 107, seed % 41
    for t = 1, 256 do histogram[t] = 0 end
    local sum, dark, darkSum, best, threshold = 0, 0, 0, 0, 0
    for i = 1, n do
      local level = floor(original[i] * exposure / 256) + glare + 1
      histogram[level] = histogram[level] + 1
      sum = sum + level
    end
    for t = 1, 256 do
      dark, darkSum = dark + histogram[t], darkSum + t * histogram[t]
      local both = dark * (n - dark)
      if both ~= 0 then
        local gap = floor((sum * dark - darkSum * n) / 64)
        local spread = floor(gap * gap / both)
        if spread > best then best, threshold = spread, t end
      end
    end
    total = total + best + threshold
  end
  return total
end

function programs.ranksum(largest)
  local P, ways, used, total = 1000000007, { 1 }, 1, 0
  for rank = 1, largest do
    for s = used + 1, used + rank do ways[s] = 0 end
    used = used + rank
    for s = used, rank + 1, -1 do ways[s] = (ways[s] + ways[s - rank]) % P end
    local tail = 0
    for s = floor(used / 3) + 1, 1, -1 do tail = tail + ways[s] end
    total = total + tail % P
  end
  return total
end

function programs.frobenius(sets)
  local smallest, seed, total = 1009, 19, 0
  local least = filled(smallest, 0)
  for _ = 1, sets do
    for r = 1, smallest - 1 do least[r] = 1000000000 end
    for _ = 1, 5 do
      seed = seed * 48271 % 2147483647
      local crate, order = 1010 + seed % 1008, 0
      for _ = 1, smallest - 1 do
        order = order + crate
        local r = order % smallest
        if least[r] < order then order = least[r] else least[r] = order end
      end
    end
    local most = 0
    for r = 0, smallest - 1 do most = max(most, least[r]) end
    total = total + most - smallest
  end
  return total
end

function programs.lifting(blocks)
  local recording, x, seed, level, total = {}, filled(1025, 0), 29, 2000, 0
  local function trunc(v) return floor(max(v, 0)) + ceil(min(v, 0)) end
  for i = 0, 8191 do
    seed = seed * 48271 % 2147483647
    level = floor(level * 15 / 16) + seed % 256
    recording[i] = level
  end
  for block = blocks, 1, -1 do
    local start, gap = block * 53 % 7000, 1
    for i = 0, 1024 do x[i] = recording[i + start] end
    while gap < 32 do
      local step = gap * 2
      for i = gap, 1023, step do
        -- The samples stay positive, so floor truncates here.
        local detail = x[i] - floor((x[i - gap] + x[i + gap]) / 2)
        x[i] = detail
        total = total + abs(detail)
      end
      for i = step, 1023, step do x[i] = x[i] + trunc((x[i - gap] + x[i + gap]) / 4) end
      gap = step
    end
  end
  return total
end

function programs.carwash(cars)
  local free, base = { 0, 0, 0, 0, 0, 0, 0, 0 }, { 30, 42, 25, 38, 45, 28, 35, 40 }
  local seed, total, arrival = 31, 0, 0
  local function roll(sides)
    seed = (seed * 1021 + 24631) % 1048573
    return seed % sides
  end
  for _ = 1, cars do
    arrival = arrival + 10 + roll(120)
    local mud, clock = roll(16), arrival
    for bay = 1, 8 do
      clock = max(clock, free[bay]) + (base[bay] + floor(mud * base[bay] / 16))
      free[bay] = clock
    end
    total = total + clock - arrival
  end
  return total
end

function programs.jacobi(limit)
  local total = 0
  for modulus = 3, limit, 2 do
    for candidate = 1, modulus - 1 do
      local upper, lower, sign = candidate, modulus, 1
      while upper ~= 0 do
        if upper % 2 == 0 then
          upper = upper / 2
          local residue = lower % 8
          if residue == 3 or residue == 5 then sign = -sign end
        else
          if upper % 4 == 3 and lower % 4 == 3 then sign = -sign end
          upper, lower = lower % upper, upper
        end
      end
      if lower == 1 and sign == 1 then total = total + candidate end
    end
  end
  return total
end

function programs.sigmadelta(plays)
  local wave, inner, outer, total = {}, 0, 0, 0
  for place = 0, 499 do wave[place + 1] = (500 - place) * place - 31000 end
  for play = plays, 1, -1 do
    local bias = play % 1000
    for i = 1, #wave do
      local sample, pulses = wave[i], 0
      for _ = 1, 16 do
        inner = inner + (sample + bias)
        if outer < 0 then
          inner, outer = inner + 60000, outer + 60000
        else
          inner, outer, pulses = inner - 60000, outer - 60000, pulses + 1
        end
        outer = outer + inner
      end
      total = total + pulses * pulses
    end
  end
  return total
end

function programs.globe(radius)
  local total = 0
  for level = -radius, radius do
    local room, quarter, across, reach = radius * radius - level * level, 0, 0, radius
    while reach > 0 do
      if across * across + reach * reach > room then
        reach = reach - 1
      else
        quarter, across = quarter + reach, across + 1
      end
    end
    total = total + 4 * quarter + 1
  end
  return total
end

print(string.format("%.0f", programs[arg[1]](io.read("*n"))))
