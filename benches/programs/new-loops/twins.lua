-- Twins of the twenty programs: luajit twins.lua NAME, with the size on standard input.
local floor, sqrt, abs, max, min = math.floor, math.sqrt, math.abs, math.max, math.min
local seed = 2024
local function uniform() seed = seed * 48271 % 2147483647; return seed / 2147483647 end
local function draw(limit) seed = seed * 48271 % 2147483647; return seed % limit end
local function filled(count, value) local xs = {}; for i = 1, count do xs[i] = value end; return xs end
local function filled0(last, value) local xs = {}; for i = 0, last do xs[i] = value end; return xs end
local function round(x) return floor(x + 0.5) end
local programs = {}

function programs.argon(steps)
  local atoms, box, dt = 64, 10, 0.004
  local x, y, vx, vy = {}, {}, {}, {}
  for k = 0, atoms - 1 do
    x[k + 1] = (k % 8) * 1.25 + 0.5
    y[k + 1] = floor(k / 8) * 1.25 + 0.5
    vx[k + 1] = (k * 7 % 11 - 5) * 0.2
    vy[k + 1] = (k * 5 % 13 - 6) * 0.2
  end
  local function wrap(d)
    if d > box * 0.5 then return d - box elseif d < box * -0.5 then return d + box else return d end
  end
  local kinetic = 0
  for _ = 1, steps do
    for i = 1, atoms do
      for j = i + 1, atoms do
        local dx, dy = wrap(x[i] - x[j]), wrap(y[i] - y[j])
        local r2 = dx * dx + dy * dy
        if r2 < 6.25 then
          local inv6 = 1 / (r2 * r2 * r2)
          local kick = dt * 24 * inv6 * (2 * inv6 - 1) / r2
          vx[i] = vx[i] + kick * dx; vy[i] = vy[i] + kick * dy
          vx[j] = vx[j] - kick * dx; vy[j] = vy[j] - kick * dy
        end
      end
    end
    for i = 1, atoms do
      local u, v = vx[i], vy[i]
      x[i] = wrap(x[i] + dt * u)
      y[i] = wrap(y[i] + dt * v)
      kinetic = kinetic + 0.5 * (u * u + v * v)
    end
  end
  return round(kinetic / steps * 1e6)
end

function programs.orthobasis(trials)
  local function dot(a, b) local sum = 0; for i = 1, #a do sum = sum + a[i] * b[i] end; return sum end
  local function takeAway(a, factor, b) for i = 1, #a do a[i] = a[i] - factor * b[i] end end
  local height, width, total = 150, 40, 0
  for _ = 1, trials do
    local basis = {}
    for c = 1, width do
      local column = {}
      for i = 1, height do column[i] = uniform() - 0.5 end
      for k = 1, c - 1 do takeAway(column, dot(column, basis[k]), basis[k]) end
      local norm = sqrt(dot(column, column))
      for i = 1, height do column[i] = column[i] / norm end
      basis[c] = column
      total = total + norm
    end
  end
  return round(total * 1e4)
end

function programs.tomograph(passes)
  local side, bins, angles = 48, 72, 30
  local function sweep(image, shadow, c, s, forward)
    for y = 0, side - 1 do
      for x = 0, side - 1 do
        local t = (x - 23.5) * c + (y - 23.5) * s + 35.5
        local bin = floor(t)
        local part, p = t - bin, y * side + x + 1
        if forward then
          shadow[bin + 1] = shadow[bin + 1] + (1 - part) * image[p]
          shadow[bin + 2] = shadow[bin + 2] + part * image[p]
        else
          image[p] = image[p] + (1 - part) * shadow[bin + 1] + part * shadow[bin + 2]
        end
      end
    end
  end
  local phantom, guess = filled(side * side, 0), filled(side * side, 0)
  for p = 0, side * side - 1 do
    local dx, dy = p % side - 22, floor(p / side) - 26
    if dx * dx + dy * dy < 30 then phantom[p + 1] = 2
    elseif dx * dx + 2 * dy * dy < 400 then phantom[p + 1] = 1 end
  end
  local misfit = 0
  for _ = 1, passes do
    for a = 0, angles - 1 do
      local slope = 2 * a / angles - 1
      local c, s = (1 - slope * slope) / (1 + slope * slope), 2 * slope / (1 + slope * slope)
      local measured, shadow = filled(bins, 0), filled(bins, 0)
      sweep(phantom, measured, c, s, true)
      sweep(guess, shadow, c, s, true)
      for b = 1, bins do
        local gap = measured[b] - shadow[b]
        misfit = misfit + gap * gap
        shadow[b] = gap * 0.01
      end
      sweep(guess, shadow, c, s, false)
    end
  end
  return round(misfit * 1e6)
end

function programs.bakery(days)
  local stocks, goods = 30, 45
  local last = goods + stocks + 1
  local function solve(tableau)
    local profit = tableau[stocks + 1]
    while true do
      local enter = 1
      for j = 2, last - 1 do if profit[j] < profit[enter] then enter = j end end
      if profit[enter] > -1e-9 then return profit[last] end
      local leave, tightest = 1, math.huge
      for i = 1, stocks do
        local row = tableau[i]
        if row[enter] > 1e-9 then
          local ratio = row[last] / row[enter]
          if ratio < tightest then tightest, leave = ratio, i end
        end
      end
      local pivotRow = tableau[leave]
      local pivot = pivotRow[enter]
      for j = 1, last do pivotRow[j] = pivotRow[j] / pivot end
      for i = 1, stocks + 1 do
        if i ~= leave then
          local row = tableau[i]
          local factor = row[enter]
          for k = 1, last do row[k] = row[k] - factor * pivotRow[k] end
        end
      end
    end
  end
  local takings = 0
  for _ = 1, days do
    local tableau = {}
    for i = 1, stocks do
      local row = {}
      for j = 1, goods do row[j] = 0.1 + uniform() end
      for j = goods + 1, last - 1 do row[j] = 0 end
      row[goods + i] = 1
      row[last] = 90 + 20 * uniform()
      tableau[i] = row
    end
    local prices = {}
    for j = 1, goods do prices[j] = -1 - 0.2 * uniform() end
    for j = goods + 1, last do prices[j] = 0 end
    tableau[stocks + 1] = prices
    takings = takings + solve(tableau)
  end
  return round(takings * 1000)
end

function programs.deblur(scans)
  local size, reach, kernel = 1000, 6, {}
  for k = -reach, reach do kernel[#kernel + 1] = (49 - k * k) / 455 end
  local function blur(source, target)
    for i = 1, size do
      local sum = 0
      for j = max(i - reach, 1), min(i + reach, size) do sum = sum + source[j] * kernel[j - i + reach + 1] end
      target[i] = sum
    end
  end
  local seen, ratio, gain, err = filled(size, 0), filled(size, 0), filled(size, 0), 0
  for _ = 1, scans do
    local truth = {}
    for i = 1, size do truth[i] = uniform() < 0.03 and 5 + 50 * uniform() or 1 end
    blur(truth, seen)
    local guess = filled(size, 1)
    for _ = 1, 25 do
      blur(guess, ratio)
      for i = 1, size do ratio[i] = seen[i] / ratio[i] end
      blur(ratio, gain)
      for i = 1, size do guess[i] = guess[i] * gain[i] end
    end
    for i = 1, size do local gap = guess[i] - truth[i]; err = err + gap * gap end
  end
  return round(err * 1000)
end

function programs.backprop(epochs)
  local function noise(count) local xs = {}; for i = 1, count do xs[i] = uniform() - 0.5 end; return xs end
  local inputs, units, rate, weights, samples = 8, 16, 0.05, {}, {}
  for h = 1, units do weights[h] = noise(inputs) end
  local bias = noise(units)
  local outer = noise(units)
  local hidden = noise(units)
  for s = 1, 200 do samples[s] = noise(inputs) end
  local function learn(x, target)
    local output = 0
    for h = 1, units do
      local w, sum = weights[h], bias[h]
      for i = 1, inputs do sum = sum + w[i] * x[i] end
      hidden[h] = sum / (1 + abs(sum))
      output = output + outer[h] * hidden[h]
    end
    local miss = output - target
    for h = 1, units do
      local w, slack = weights[h], 1 - abs(hidden[h])
      local delta = rate * miss * outer[h] * slack * slack
      outer[h] = outer[h] - rate * miss * hidden[h]
      bias[h] = bias[h] - delta
      for i = 1, inputs do w[i] = w[i] - delta * x[i] end
    end
    return miss * miss
  end
  local loss = 0
  for _ = 1, epochs do
    for s = 1, #samples do
      local x = samples[s]
      loss = loss + learn(x, 4 * x[1] * x[2] + abs(x[3]) - x[4])
    end
  end
  return round(loss * 1e6)
end

function programs.regularity(n)
  local beats, level, sum, squares = {}, 0, 0, 0
  for i = 1, n do
    level = 0.9 * level + uniform() - 0.5
    local beat = 0.8 + 0.05 * level
    beats[i] = beat
    sum = sum + beat
    squares = squares + beat * beat
  end
  local mean = sum / n
  local tolerance = 0.2 * sqrt(squares / n - mean * mean)
  local doubles, triples = 0, 0
  for i = 1, n - 2 do
    for j = i + 1, n - 2 do
      local run = 0
      while run < 3 and abs(beats[i + run] - beats[j + run]) <= tolerance do run = run + 1 end
      if run >= 2 then doubles = doubles + 1 end
      if run == 3 then triples = triples + 1 end
    end
  end
  return doubles * 1000003 + triples
end

function programs.opticflow(frames)
  local w, h = 80, 60
  local function render(time)
    local image, cx, cy = {}, 20 + 0.5 * (time % 80), 18 + 0.4 * (time % 57)
    for p = 0, w * h - 1 do
      local dx, dy = p % w - cx, floor(p / w) - cy
      image[p + 1] = 200 / (1 + 0.02 * (dx * dx + dy * dy))
    end
    return image
  end
  local function around(field, p) return 0.25 * (field[p - 1] + field[p + 1] + field[p - w] + field[p + w]) end
  local motion, before = 0, render(0)
  for frame = 1, frames do
    local after, u, v = render(frame), filled(w * h, 0), filled(w * h, 0)
    for _ = 1, 20 do
      for y = 1, h - 2 do
        for x = 2, w - 1 do
          local p = y * w + x
          local gx, gy = 0.5 * (before[p + 1] - before[p - 1]), 0.5 * (before[p + w] - before[p - w])
          local gt, meanU, meanV = after[p] - before[p], around(u, p), around(v, p)
          local pull = (gx * meanU + gy * meanV + gt) / (4 + gx * gx + gy * gy)
          u[p] = meanU - gx * pull
          v[p] = meanV - gy * pull
        end
      end
    end
    for p = 1, w * h do motion = motion + sqrt(u[p] * u[p] + v[p] * v[p]) end
    before = after
  end
  return round(motion * 1000)
end

function programs.whitedwarf(stars)
  local step = 0.001
  local function curvature(radius, warmth, slope, spin)
    local density = warmth > 0 and warmth * sqrt(warmth) or 0
    return spin - density - 2 * slope / radius
  end
  local total = 0
  for star = 0, stars - 1 do
    local spin, radius, warmth, slope = 0.02 * star / stars, step, 1, 0
    while warmth > 0 do
      local half = 0.5 * step
      local midWarmth = warmth + half * slope
      local midSlope = slope + half * curvature(radius, warmth, slope, spin)
      warmth = warmth + step * midSlope
      slope = slope + step * curvature(radius + half, midWarmth, midSlope, spin)
      radius = radius + step
    end
    local surface = radius - warmth / slope
    local mass = -surface * surface * slope
    total = total + surface + mass
  end
  return round(total * 1e6)
end

function programs.hungarian(shifts)
  local n, huge = 60, 1000000000
  local function cheapest(cost)
    local wage, price, owner, way = filled0(n, 0), filled0(n, 0), filled0(n, 0), filled0(n, 0)
    for worker = 1, n do
      owner[0] = worker
      local job, slack, used = 0, filled0(n, huge), filled0(n, false)
      while owner[job] ~= 0 do
        used[job] = true
        local i, delta, nextJob = owner[job], huge, 0
        for j = 1, n do
          if not used[j] then
            local reduced = cost[i][j] - wage[i] - price[j]
            if reduced < slack[j] then slack[j] = reduced; way[j] = job end
            if slack[j] < delta then delta = slack[j]; nextJob = j end
          end
        end
        for j = 0, n do
          if used[j] then
            wage[owner[j]] = wage[owner[j]] + delta
            price[j] = price[j] - delta
          else
            slack[j] = slack[j] - delta
          end
        end
        job = nextJob
      end
      while job ~= 0 do owner[job] = owner[way[job]]; job = way[job] end
    end
    return -price[0]
  end
  local total = 0
  for _ = 1, shifts do
    local cost = {}
    for i = 0, n do
      local row = {}
      for j = 0, n do row[j] = draw(1000) end
      cost[i] = row
    end
    total = total + cheapest(cost)
  end
  return total
end

function programs.linebreak(paragraphs)
  local function raggedness(words, width)
    local count = #words
    local best = filled(count + 1, 0)
    for first = count, 1, -1 do
      local least, used = 1000000000, -1
      for last = first, count do
        used = used + 1 + words[last]
        if used > width then break end
        local cost = best[last + 1]
        if last < count then cost = cost + (width - used) * (width - used) end
        if cost < least then least = cost end
      end
      best[first] = least
    end
    return best[1]
  end
  local total = 0
  for _ = 1, paragraphs do
    local count, words = 100 + draw(200), {}
    for i = 1, count do words[i] = 1 + draw(5) + draw(7) end
    for width = 40, 100, 10 do total = total + raggedness(words, width) end
  end
  return total
end

function programs.ulam(limit)
  local terms, ways, total = {}, filled(limit, 0), 0
  ways[1], ways[2] = 1, 1
  for candidate = 1, limit do
    if ways[candidate] == 1 then
      for k = 1, #terms do
        local sum = candidate + terms[k]
        if sum > limit then break end
        ways[sum] = ways[sum] + 1
      end
      terms[#terms + 1] = candidate
      total = total + candidate
    end
  end
  return total
end

function programs.patience(decks)
  local function pileFor(tops, card)
    local low, high = 1, #tops + 1
    while low < high do
      local middle = floor((low + high) / 2)
      if tops[middle] < card then low = middle + 1 else high = middle end
    end
    return low
  end
  local total = 0
  for _ = 1, decks do
    local tops = {}
    for _ = 1, 5000 do local card = draw(1000000); tops[pileFor(tops, card)] = card end
    total = total + #tops
  end
  return total
end

function programs.percolate(trials)
  local side = 64
  local cells = side * side
  local top, bottom, parent = cells + 1, cells + 2, {}
  local function find(a)
    while parent[a] ~= a do parent[a] = parent[parent[a]]; a = parent[a] end
    return a
  end
  local function join(cell, other)
    if parent[other] ~= 0 then
      local a, b = find(cell), find(other)
      if a < b then parent[a] = b else parent[b] = a end
    end
  end
  local total = 0
  for _ = 1, trials do
    for c = 1, cells do parent[c] = 0 end
    parent[top] = top
    parent[bottom] = bottom
    repeat
      local c
      repeat c = draw(cells) + 1 until parent[c] == 0
      parent[c] = c
      total = total + 1
      local column = c % side
      if column ~= 1 then join(c, c - 1) end
      if column ~= 0 then join(c, c + 1) end
      join(c, c > side and c - side or top)
      join(c, c + side < top and c + side or bottom)
    until find(top) == find(bottom)
  end
  return total
end

function programs.billboard(courses)
  local function largest(heights)
    local stack, depth, best = {}, 0, 0
    for column = 1, #heights do
      while depth > 0 do
        local height = heights[stack[depth]]
        if height < heights[column] then break end
        depth = depth - 1
        local left = depth > 0 and stack[depth] or 0
        local area = height * (column - left - 1)
        if area > best then best = area end
      end
      depth = depth + 1
      stack[depth] = column
    end
    return best
  end
  local width = 500
  local heights, total = filled(width + 1, 0), 0
  for _ = 1, courses do
    for c = 1, width do heights[c] = draw(25) == 0 and 0 or heights[c] + 1 end
    total = total + largest(heights)
  end
  return total
end

function programs.goldbach(limit)
  local isPrime, primes = filled(limit, 1), {}
  isPrime[1] = 0
  for p = 2, limit do
    if isPrime[p] == 1 then
      primes[#primes + 1] = p
      for m = p * p, limit, p do isPrime[m] = 0 end
    end
  end
  local function ways(even)
    local half, count, k = even / 2, 0, 1
    while primes[k] <= half do count = count + isPrime[even - primes[k]]; k = k + 1 end
    return count
  end
  local checksum = 0
  for even = 4, limit, 2 do checksum = (checksum * 31 + ways(even)) % 1000000007 end
  return checksum
end

function programs.strands(count)
  local function strand(length) local s = {}; for i = 1, length do s[i] = draw(4) end; return s end
  local total = 0
  for _ = 1, count do
    local a = strand(200)
    local b = strand(300)
    local row, best = filled(#b, 0), 0
    for i = 1, #a do
      local diagonal, left = 0, 0
      for j = 1, #b do
        local up = row[j]
        local matched = a[i] == b[j] and diagonal + 3 or diagonal - 2
        left = max(max(matched, 0), max(up, left) - 4)
        row[j] = left
        best = max(best, left)
        diagonal = up
      end
    end
    total = total + best
  end
  return total
end

function programs.abundant(limit)
  local total = 0
  for candidate = 2, limit do
    local divisors, trial = 1, 2
    while trial * trial <= candidate do
      if candidate % trial == 0 then
        divisors = divisors + trial
        if trial * trial ~= candidate then divisors = divisors + candidate / trial end
      end
      trial = trial + 1
    end
    if divisors > candidate then total = total + divisors - candidate end
  end
  return total
end

function programs.binomials(rows)
  local prime, row = 1000003, { 1 }
  for _ = 1, rows do
    row[#row + 1] = 0
    local left = 0
    for k = 1, #row do local old = row[k]; row[k] = (old + left) % prime; left = old end
  end
  local total = 0
  for k = 1, #row do total = (total * 31 + row[k]) % 1000000007 end
  return total
end

function programs.warehouse(days)
  local threshold, ceiling = 40, 120
  local state, stock, wait, batch, total = 2024, ceiling, 0, 0, 0
  for _ = 1, days do
    state = state * 48271 % 2147483647
    local demand = state % 20
    if demand > stock then
      total = total + (demand - stock) * 25
      stock = 0
    else
      stock = stock - demand
      total = total + stock
    end
    if wait > 0 then
      wait = wait - 1
      if wait == 0 then stock = stock + batch end
    elseif stock < threshold then
      batch = ceiling - stock
      wait = state % 7 + 1
      total = total + 300
    end
  end
  return total
end

print(string.format("%.0f", programs[arg[1]](io.read("*n"))))
