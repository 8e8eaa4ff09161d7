-- The twenty programs in Lua: twins.lua NAME, with the size on standard input.
local floor, sqrt, min, max, abs = math.floor, math.sqrt, math.min, math.max, math.abs
local function dice(seed)
  return function(n) seed = seed * 48271 % 2147483647; return seed % n end
end
local function filled(n, value)
  local t = {}
  for i = 1, n do t[i] = value end
  return t
end
local function clamp(v, low, high) return min(max(v, low), high) end
local P = {}

local function power(audio, start, coeff)
  local s1, s2 = 0, 0
  for i = start + 1, start + 205 do s1, s2 = audio[i] + coeff * s1 - s2, s1 end
  return s1 * s1 + s2 * s2 - coeff * s1 * s2
end
function P.goertzel(size)
  local roll, audio, total = dice(11), {}, 0
  local tones = {1.7077, 1.6453, 1.5687, 1.4782, 1.1641, 0.9964, 0.7986, 0.5685}
  for i = 1, 8000 do audio[i] = roll(2001) / 1000 - 1 end
  for _ = 1, size do
    local start, best, loudest = roll(7795), 0, 0
    for t = 1, 8 do
      local p = power(audio, start, tones[t])
      if p > loudest then loudest, best = p, t - 1 end
    end
    total = total + best + floor(loudest)
  end
  return total
end
function P.spline(size)
  local roll, n, gap, height, bending = dice(12), 500, {}, {}, 0
  local upper, rhs, curve = filled(n, 0), filled(n, 0), filled(n, 0)
  for i = 1, n do gap[i] = 1 + roll(100) / 50; height[i] = roll(1000) / 100 end
  for _ = 1, size do
    local knot = roll(n) + 1
    height[knot] = roll(1000) / 100
    gap[knot] = 1 + roll(100) / 50
    for i = 2, n - 1 do
      local left, right = gap[i - 1], gap[i]
      local kink = (height[i + 1] - height[i]) / right - (height[i] - height[i - 1]) / left
      local pivot = 2 * (left + right) - left * upper[i - 1]
      upper[i] = right / pivot
      rhs[i] = (6 * kink - left * rhs[i - 1]) / pivot
    end
    for i = n - 1, 2, -1 do
      local m = rhs[i] - upper[i] * curve[i + 1]
      curve[i] = m
      bending = bending + m * m * gap[i]
    end
  end
  return floor(bending)
end
function P.ladder(size)
  local roll, n, games, total = dice(13), 80, {}, 0
  local wins, strength = filled(n, 1), filled(n, 1)
  for i = 1, n do games[i] = filled(n, 0) end
  for evening = 0, size - 1 do
    for _ = 1, 10 do
      local a = roll(n) + 1
      local b = (a + roll(n - 1)) % n + 1
      games[a][b] = games[a][b] + 1
      games[b][a] = games[b][a] + 1
      if roll(a + b + 18) < a + 9 then wins[a] = wins[a] + 1 else wins[b] = wins[b] + 1 end
    end
    for i = 1, n do
      local row, mine = games[i], strength[i]
      local sum = 2 / (mine + 1)
      for j = 1, n do sum = sum + row[j] / (mine + strength[j]) end
      strength[i] = wins[i] / sum
    end
    total = total + floor(1000 * strength[evening % n + 1])
  end
  return total
end
local function contains(xs, ys, x, y)
  local inside, j = false, #xs
  for i = 1, #xs do
    local yi, yj = ys[i], ys[j]
    if (yi > y) ~= (yj > y) and x < (xs[j] - xs[i]) * (y - yi) / (yj - yi) + xs[i] then inside = not inside end
    j = i
  end
  return inside
end
function P.geofence(size)
  local roll, xs, ys, dx, dy, count = dice(14), {}, {}, 1, 0, 0
  for i = 1, 120 do
    local radius = 300 + roll(200)
    xs[i], ys[i] = radius * dx, radius * dy
    dx, dy = dx * 0.99863 - dy * 0.052336, dx * 0.052336 + dy * 0.99863
  end
  for _ = 1, size do
    local x = roll(100000) / 100 - 500
    local y = roll(100000) / 100 - 500
    if contains(xs, ys, x, y) then count = count + 1 end
  end
  return count
end
function P.raking(size)
  local roll, rows, cols, total = dice(15), 40, 60, 0
  local cells, factor = filled(rows * cols, 0), filled(cols, 0)
  for survey = 0, size - 1 do
    for k = 1, rows * cols do cells[k] = 1 + roll(50) end
    for _ = 1, 20 do
      for c = 1, cols do factor[c] = 0 end
      for r = 0, rows - 1 do
        local base, sum = r * cols, 0
        for c = 1, cols do sum = sum + cells[base + c] end
        local scale = (1305 + 10 * r) / sum
        for c = 1, cols do
          local cell = cells[base + c] * scale
          cells[base + c] = cell
          factor[c] = factor[c] + cell
        end
      end
      for c = 1, cols do factor[c] = (695 + 10 * c) / factor[c] end
      for r = 0, rows - 1 do
        local base = r * cols
        for c = 1, cols do cells[base + c] = cells[base + c] * factor[c] end
      end
    end
    total = total + floor(1000 * cells[survey % (rows * cols) + 1])
  end
  return total
end
function P.dive(size)
  local roll, rate, offset, slope, load = dice(16), {}, {}, {}, filled(16, 0.79)
  local half, total, depth = 240, 0, 0
  for k = 1, 16 do
    rate[k], offset[k], slope[k] = 0.693 / half, 1.25 - 0.065 * (k - 1), 0.52 + 0.029 * (k - 1)
    half = half * 1.4
  end
  for _ = 1, size do
    local target = roll(40)
    for _ = 1, 300 do
      depth = depth + (target - depth) * 0.02
      local breathed, ceiling = 0.79 * (1 + depth * 0.1), 1
      for k = 1, 16 do
        local p = load[k] + (breathed - load[k]) * rate[k]
        load[k] = p
        ceiling = max(ceiling, (p - offset[k]) * slope[k])
      end
      total = total + (ceiling - 1) * 10
    end
  end
  return floor(total)
end
function P.rope(size)
  local roll, n, total = dice(17), 64, 0
  local x, y, oldx, oldy = {}, filled(n, 0), {}, filled(n, 0)
  for i = 1, n do x[i] = 0.25 * (i - 1); oldx[i] = x[i] end
  for _ = 1, size do
    local wind = roll(100) / 100000
    for i = 2, n do
      local px, py = x[i], y[i]
      x[i] = px + (px - oldx[i]) * 0.99 + wind
      y[i] = py + (py - oldy[i]) * 0.99 + 0.002
      oldx[i], oldy[i] = px, py
    end
    for _ = 1, 8 do
      for i = 2, n do
        local dx, dy = x[i] - x[i - 1], y[i] - y[i - 1]
        local d = sqrt(dx * dx + dy * dy)
        local pull = 0.5 * (d - 0.25) / d
        x[i - 1], y[i - 1] = x[i - 1] + dx * pull, y[i - 1] + dy * pull
        x[i], y[i] = x[i] - dx * pull, y[i] - dy * pull
      end
      x[1], y[1] = 0, 0
    end
    total = total + x[n] + y[n]
  end
  return floor(total)
end
function P.panjer(size)
  local roll, largest, limit, total = dice(18), 200, 4000, 0
  local severity, chance = filled(largest, 0), filled(limit, 0)
  for _ = 1, size do
    local claims, weight, none, s = 5 + roll(15), 0, 1, 0
    for j = 1, largest do severity[j] = (1 + roll(100)) / (j + 20); weight = weight + severity[j] end
    for _ = 1, claims do none = none / 2.718281828459045 end
    chance[0] = none
    local covered = none
    while covered < 0.995 and s < limit do
      s = s + 1
      local sum = 0
      for j = 1, min(s, largest) do sum = sum + j * severity[j] * chance[s - j] end
      chance[s] = claims * sum / (s * weight)
      covered = covered + chance[s]
    end
    total = total + s
  end
  return total
end
function P.adpcm(size)
  local roll, steps, wave, nextstep, level = dice(19), {}, {}, 7, 0
  while nextstep < 32768 do steps[#steps + 1] = nextstep; nextstep = nextstep + floor(nextstep / 10) + 1 end
  for i = 1, 22050 do level = clamp(level + roll(2001) - 1000, -32768, 32767); wave[i] = level end
  local last, hash, guess, index = #steps, 0, 0, 1
  for _ = 1, size do
    for i = 1, #wave do
      local step, diff, sign = steps[index], wave[i] - guess, 0
      if diff < 0 then sign, diff = 8, -diff end
      local nibble = clamp(floor(diff * 4 / step), 0, 7)
      local delta = floor((2 * nibble + 1) * step / 8)
      guess = clamp(sign == 8 and guess - delta or guess + delta, -32768, 32767)
      index = clamp(nibble < 4 and index - 1 or index + 2 * nibble - 6, 1, last)
      hash = (hash * 31 + sign + nibble) % 1000003
    end
  end
  return hash
end
function P.hough(size)
  local roll, bins, cosines, sines, c, s, total = dice(20), 640, {}, {}, 1, 0, 0
  local votes = filled(180 * bins, 0)
  for a = 1, 180 do
    cosines[a], sines[a] = c, s
    c, s = c * 0.9998477 - s * 0.0174524, c * 0.0174524 + s * 0.9998477
  end
  for _ = 1, size do
    for _ = 1, 2000 do
      local x = roll(256)
      local y = roll(256)
      for a = 1, 180 do
        local cell = (a - 1) * bins + floor(x * cosines[a] + y * sines[a] + 260) + 1
        votes[cell] = votes[cell] + 1
      end
    end
    local best, most = 0, 0
    for k = 1, #votes do
      if votes[k] > most then most, best = votes[k], k - 1 end
      votes[k] = 0
    end
    total = total + best + most
  end
  return total
end
function P.chamfer(size)
  local roll, w, h, total = dice(21), 200, 150, 0
  local dist = filled(w * h, 0)
  for _ = 1, size do
    for y = 1, h - 2 do
      for x = 2, w - 1 do dist[y * w + x] = 9999 end
    end
    for _ = 1, 60 do dist[roll(w * h) + 1] = 0 end
    for y = 1, h - 2 do
      for x = 2, w - 1 do
        local p = y * w + x
        local straight, slant = min(dist[p - 1], dist[p - w]), min(dist[p - w - 1], dist[p - w + 1])
        dist[p] = min(dist[p], min(straight + 3, slant + 4))
      end
    end
    for y = h - 2, 1, -1 do
      for x = w - 1, 2, -1 do
        local p = y * w + x
        local straight, slant = min(dist[p + 1], dist[p + w]), min(dist[p + w + 1], dist[p + w - 1])
        local d = min(dist[p], min(straight + 3, slant + 4))
        dist[p] = d
        total = total + d
      end
    end
  end
  return total
end
local function lines_for(traffic)
  local blocked, lines = 1, 0
  while blocked > 0.01 do
    lines = lines + 1
    blocked = traffic * blocked / (lines + traffic * blocked)
  end
  return lines
end
function P.erlang(size)
  local roll, total = dice(22), 0
  for _ = 1, size do total = total + lines_for(2 + roll(3000) / 10) end
  return total
end
local function check_digit(number)
  local sum, twice = 0, true
  while number > 0 do
    local digit = number % 10
    if twice then
      digit = digit * 2
      if digit > 9 then digit = digit - 9 end
    end
    sum, twice, number = sum + digit, not twice, floor(number / 10)
  end
  return sum * 9 % 10
end
function P.luhn(size)
  local total = 0
  for card = 0, size - 1 do total = total + check_digit(210000000 + card * 37) end
  return total
end
function P.pentagonal(size)
  local counts = {[0] = 1}
  for n = 1, size do
    local sum, k, g, sign = 0, 1, 1, 1
    while g <= n do
      local term = counts[n - g]
      if k <= n - g then term = term + counts[n - g - k] end
      sum = sum + sign * term
      g, k, sign = g + 3 * k + 1, k + 1, -sign
    end
    counts[n] = sum % 1000000007
  end
  return counts[size]
end
function P.checkout(size)
  local roll, work, total = dice(23), filled(6, 0), 0
  for _ = 1, size do
    local gap, best = roll(40), 1
    for till = 1, 6 do
      local left = max(work[till] - gap, 0)
      work[till] = left
      if left < work[best] then best = till end
    end
    total = total + work[best]
    work[best] = work[best] + 20 + roll(170)
  end
  return total
end
function P.plotter(size)
  local roll, sheet, x, y, hash = dice(24), filled(40000, 0), 0, 0, 0
  for _ = 1, size do
    local tx = roll(200)
    local ty = roll(200)
    local dx, dy, sx, sy = abs(tx - x), abs(ty - y), tx < x and -1 or 1, ty < y and -1 or 1
    local err = dx - dy
    while x ~= tx or y ~= ty do
      local p, twice = y * 200 + x + 1, 2 * err
      sheet[p] = sheet[p] + 1
      if twice > -dy then err, x = err - dy, x + sx end
      if twice < dx then err, y = err + dx, y + sy end
    end
  end
  for k = 1, #sheet do hash = (hash * 31 + sheet[k]) % 1000000007 end
  return hash
end
local widths, rates = {9000, 6000, 12000, 20000, 30000, 50000, 1000000}, {0, 10, 18, 25, 33, 40, 47}
local function tax(income)
  local due, band = 0, 1
  while income > 0 do
    local part = min(income, widths[band])
    due = due + floor(part * rates[band] / 100)
    income, band = income - part, band + 1
  end
  return due
end
function P.taxbands(size)
  local roll, total = dice(25), 0
  for _ = 1, size do total = total + tax(roll(160000)) end
  return total
end
function P.countout(size)
  local total = 0
  for rhyme = 1, size do
    local seat = 0
    for ring = 1, 1000 do seat = (seat + rhyme) % ring end
    total = total + seat
  end
  return total
end
function P.farey(order)
  local a, b, c, d, total = 0, 1, 1, order, 0
  while c < d do
    total = total + c + d
    local k = floor((order + b) / d)
    a, b, c, d = c, d, k * c - a, k * d - b
  end
  return total
end
function P.reservoir(size)
  local roll, river, total = dice(26), {}, 0
  for day = 1, 3650 do river[day] = roll(200) end
  for design = 1, size do
    local capacity, demand = design % 5000, design % 41 + 80
    local level = capacity
    for day = 1, #river do
      level = level + river[day] - demand
      if level > capacity then total, level = total + level - capacity, capacity end
      if level < 0 then total, level = total + 1, 0 end
    end
  end
  return total
end

print(string.format("%.0f", P[arg[1]](io.read("*n"))))
