-- The twenty programs in Lua; the first argument picks one.
local floor, sqrt, min, max, abs = math.floor, math.sqrt, math.min, math.max, math.abs
local seed = 2024
local function roll(n) seed = seed * 48271 % 2147483647; return seed % n end
local function samples(n, low, high)
  local xs = {}
  for i = 1, n do xs[i] = low + (high - low) * roll(10000) / 10000 end
  return xs
end
local P = {}
function P.skinning(size)
  local count, total = 1500, 0
  local xs, ys, weights = samples(count, -1, 1), samples(count, 0, 4), samples(count, 0, 1)
  local outX, outY = samples(count, 0, 0), samples(count, 0, 0)
  for frame = 0, size - 1 do
    local t = frame % 120 / 120
    local c, s = (1 - t * t) / (1 + t * t), 2 * t / (1 + t * t)
    for i = 1, count do
      local x, y, w = xs[i], ys[i], weights[i]
      outX[i] = (1 - w) * x + w * (c * x - s * (y - 2))
      outY[i] = (1 - w) * y + w * (s * x + c * (y - 2) + 2)
    end
    local reach = 0
    for i = 1, count do reach = max(reach, outX[i] * outX[i] + outY[i] * outY[i]) end
    total = total + sqrt(reach)
  end
  return floor(total * 1000)
end
function P.gauges(size)
  local count, total = 80, 0
  local east, north, rain = samples(count, 0, 50), samples(count, 0, 50), samples(count, 2, 40)
  for row = 0, size - 1 do
    for col = 0, 499 do
      local x, y, top, bottom = col * 0.1, 50 * row / size, 0, 0
      for g = 1, count do
        local dx, dy = x - east[g], y - north[g]
        local w = 1 / (dx * dx + dy * dy + 0.01)
        top, bottom = top + w * rain[g], bottom + w
      end
      total = total + top / bottom
    end
  end
  return floor(total)
end
function P.strengths(size)
  local players, games, total = 120, 2000, 0
  for _ = 1, size do
    local winner, loser = {}, {}
    local wins, power, load = samples(players, 0.5, 0.5), samples(players, 1, 1), samples(players, 0, 0)
    for g = 1, games do
      local a = roll(players) + 1
      winner[g], loser[g] = a, (a + roll(players - 1)) % players + 1
      wins[a] = wins[a] + 1
    end
    for _ = 1, 60 do
      for p = 1, players do load[p] = 1 / (power[p] + 1) end
      for g = 1, games do
        local a, b = winner[g], loser[g]
        local share = 1 / (power[a] + power[b])
        load[a] = load[a] + share
        load[b] = load[b] + share
      end
      for p = 1, players do power[p] = wins[p] / load[p] end
    end
    for p = 1, players do total = total + power[p] end
  end
  return floor(total * 1000)
end
function P.roots(size)
  local degree, total = 12, 0
  for _ = 1, size do
    local coef, re, im = samples(degree, -1, 1), samples(degree, -1.5, 1.5), samples(degree, -1.5, 1.5)
    for _ = 1, 40 do
      for i = 1, degree do
        local x, y, pr, pi, qr, qi = re[i], im[i], 1, 0, 1, 0
        for j = 1, degree do
          pr, pi = pr * x - pi * y + coef[j], pr * y + pi * x
          if j ~= i then
            local dx, dy = x - re[j], y - im[j]
            qr, qi = qr * dx - qi * dy, qr * dy + qi * dx
          end
        end
        local norm = qr * qr + qi * qi + 1e-12
        re[i], im[i] = x - (pr * qr + pi * qi) / norm, y - (pi * qr - pr * qi) / norm
      end
    end
    for i = 1, degree do total = total + sqrt(re[i] * re[i] + im[i] * im[i]) end
  end
  return floor(total * 1000)
end
function P.flood(size)
  local reaches, hours, total = 40, 240, 0
  local lag = samples(reaches, 0.8, 2.2)
  for _ = 1, size do
    local flow = samples(hours, 20, 300)
    for r = 1, reaches do
      local k, before = lag[r], flow[1]
      local d = 1.6 * k + 1
      local c0, c1, c2 = (1 - 0.4 * k) / d, (1 + 0.4 * k) / d, (1.6 * k - 1) / d
      for h = 2, hours do
        local now = flow[h]
        flow[h] = c0 * now + c1 * before + c2 * flow[h - 1]
        before = now
      end
    end
    local peak = 0
    for h = 1, hours do peak = max(peak, flow[h]) end
    total = total + peak
  end
  return floor(total * 100)
end
function P.variogram(size)
  local count, bins, total = 600, 30, 0
  for _ = 1, size do
    local xs, ys, clay = samples(count, 0, 100), samples(count, 0, 100), samples(count, 10, 45)
    local sums, counts = samples(bins, 0, 0), samples(bins, 0, 0)
    for i = 2, count do
      for j = 1, i - 1 do
        local dx, dy = xs[i] - xs[j], ys[i] - ys[j]
        local bin = floor(sqrt(dx * dx + dy * dy) / 2.5) + 1
        if bin <= bins then
          local gap = clay[i] - clay[j]
          sums[bin], counts[bin] = sums[bin] + gap * gap, counts[bin] + 1
        end
      end
    end
    for b = 1, bins do total = total + sums[b] / (2 * counts[b]) end
  end
  return floor(total * 100)
end
function P.rope(size)
  local knots, total, xs, ys, oldX, oldY = 50, 0, {}, {}, {}, {}
  for i = 1, knots do xs[i], ys[i], oldX[i], oldY[i] = (i - 1) * 0.1, 0, (i - 1) * 0.1, 0 end
  for _ = 1, size do
    local gust = (roll(200) - 80) * 0.00001
    for i = 2, knots do
      local x, y = xs[i], ys[i]
      xs[i], ys[i] = x + 0.99 * (x - oldX[i]) + gust, y + 0.99 * (y - oldY[i]) + 0.002
      oldX[i], oldY[i] = x, y
    end
    for _ = 1, 8 do
      for i = 2, knots do
        local dx, dy = xs[i] - xs[i - 1], ys[i] - ys[i - 1]
        local pull = 0.5 - 0.05 / sqrt(dx * dx + dy * dy)
        xs[i - 1], ys[i - 1] = xs[i - 1] + dx * pull, ys[i - 1] + dy * pull
        xs[i], ys[i] = xs[i] - dx * pull, ys[i] - dy * pull
      end
      xs[1], ys[1] = 0, 0
    end
    total = total + ys[knots]
  end
  return floor(total * 100)
end
local function dot(a, b)
  local sum = 0
  for i = 1, #a do sum = sum + a[i] * b[i] end
  return sum
end
function P.lasso(size)
  local rows, features, total, columns, norms = 300, 24, 0, {}, {}
  for f = 1, features do columns[f] = samples(rows, -1, 1); norms[f] = dot(columns[f], columns[f]) end
  for _ = 1, size do
    local residual, beta = samples(rows, -5, 5), samples(features, 0, 0)
    for _ = 1, 15 do
      for f = 1, features do
        local column = columns[f]
        local rho, new = dot(column, residual) + norms[f] * beta[f], 0
        if rho > 12 then new = (rho - 12) / norms[f] elseif rho < -12 then new = (rho + 12) / norms[f] end
        local change = new - beta[f]
        if change ~= 0 then
          for i = 1, rows do residual[i] = residual[i] - change * column[i] end
          beta[f] = new
        end
      end
    end
    for f = 1, features do total = total + beta[f] * beta[f] end
  end
  return floor(total * 10000)
end
function P.lotsize(size)
  local weeks, total = 104, 0
  for _ = 1, size do
    local setup, holding, demand, cost = 200 + roll(2000), 1 + roll(3), {}, {0}
    for w = 1, weeks do demand[w] = roll(90) end
    for last = 1, weeks do
      local best, stock, carried = 1000000000, 0, 0
      for first = last, 1, -1 do
        best = min(best, cost[first] + setup + carried)
        stock = stock + demand[first]
        carried = carried + holding * stock
      end
      cost[last + 1] = best
    end
    total = total + cost[weeks + 1]
  end
  return total
end
function P.deadlines(size)
  local tasks, total = 24, 0
  for _ = 1, size do
    local period, work, p = {}, {}, 100
    for i = 1, tasks do p = p + roll(600); period[i], work[i] = p, 1 + roll(floor(p / 14)) end
    for i = 1, tasks do
      local response = work[i]
      while response <= period[i] do
        local busy = work[i]
        for j = 1, i - 1 do busy = busy + floor((response + period[j] - 1) / period[j]) * work[j] end
        if busy == response then total = total + response; break end
        response = busy
      end
    end
  end
  return total
end
local function energy(pulse, chips)
  local sum = 0
  for shift = 1, chips - 1 do
    local c = 0
    for i = 1, chips - shift do c = c + pulse[i] * pulse[i + shift] end
    sum = sum + c * c
  end
  return sum
end
function P.sidelobes(size)
  local chips, pulse, total = 63, {}, 0
  for i = 1, chips do pulse[i] = 2 * roll(2) - 1 end
  local current = energy(pulse, chips)
  for _ = 1, size do
    local k = roll(chips) + 1
    pulse[k] = -pulse[k]
    local new = energy(pulse, chips)
    if new <= current + roll(120) then current = new else pulse[k] = -pulse[k] end
    total = total + current
  end
  return total
end
function P.golf(size)
  local dt, total = 0.005, 0
  for _ = 1, size do
    local vx, vy, wind = 45 + roll(250) * 0.1, 8 + roll(140) * 0.1, roll(100) * 0.1 - 5
    local lift, x, y = 0.003 + roll(20) * 0.0001, 0, 0
    while y >= 0 do
      local air = vx - wind
      local speed = sqrt(air * air + vy * vy)
      local ax, ay = speed * (-0.0048 * air - lift * vy), speed * (lift * air - 0.0048 * vy) - 9.81
      vx, vy = vx + ax * dt, vy + ay * dt
      x, y, lift = x + vx * dt, y + vy * dt, lift * 0.9998
    end
    total = total + floor(x * 100)
  end
  return total
end
function P.surds(size)
  local root, total = 1, 0
  for n = 2, size do
    if (root + 1) * (root + 1) == n then root = root + 1 else
      local m, d, a = 0, 1, root
      repeat
        m = d * a - m
        d = (n - m * m) / d
        a = floor((root + m) / d)
        total = total + 1
      until d == 1
    end
  end
  return total
end
function P.bowling(size)
  local balls, total = {}, 0
  for _ = 1, size do
    local n = 1
    while n < 22 do
      local first = min(roll(14), 10)
      balls[n] = first; n = n + 1
      if first < 10 then balls[n] = min(roll(14), 10 - first); n = n + 1 end
    end
    local b = 1
    for _ = 1, 10 do
      local score = balls[b] + balls[b + 1]
      if score > 9 then score = score + balls[b + 2] end
      total = total + score
      b = b + (balls[b] == 10 and 1 or 2)
    end
  end
  return total
end
function P.payroll(size)
  local widths, rates, total = {9000, 7000, 14000, 22000, 35000, 50000, 1000000}, {0, 9, 17, 24, 33, 41, 46}, 0
  for _ = 1, size do
    local pay, band = 6000 + roll(180000), 1
    while pay > 0 do
      local part = min(pay, widths[band])
      total = total + floor(part * rates[band] / 100)
      pay, band = pay - part, band + 1
    end
  end
  return total
end
function P.gears(size)
  local teeth, total = {20, 24, 25, 30, 35, 40, 45, 48, 50, 55, 57, 60, 63, 65, 72, 80}, 0
  for n = size, 1, -1 do
    local want, best = 200000 + n * 7919 % 2000000, 1000000000
    for a = 1, 16 do for b = 1, 16 do
      local top = teeth[a] * teeth[b] * 1000000
      for c = 1, 16 do for d = 1, 16 do
        best = min(best, abs(floor(top / (teeth[c] * teeth[d])) - want))
      end end
    end end
    total = total + best
  end
  return total
end
function P.persistence(size)
  local total = 0
  for n = size, 1, -1 do
    local x = n
    while x > 9 do
      local product = 1
      while x > 0 do product, x = product * (x % 10), floor(x / 10) end
      x, total = product, total + 1
    end
    total = total + x
  end
  return total
end
function P.recurring(size)
  local total = 0
  for d = 3, size - 1, 2 do
    if d % 5 ~= 0 then
      local rest = 10 % d
      total = total + 1
      while rest ~= 1 do rest, total = rest * 10 % d, total + 1 end
    end
  end
  return total
end
function P.thermostat(size)
  local room, outside, heater, total = 15000, 2000, false, 0
  for minute = 0, size - 1 do
    outside = outside + (minute % 1440 < 720 and 15 or -15)
    if room < 17000 then heater = true end
    if room > 19000 then heater = false end
    if heater then room, total = room + 400, total + 1 end
    room = room - floor((room - outside) / 50)
  end
  return total
end
function P.stamps(size)
  local ways = 0
  for postage = size, 1, -1 do
    for owed = postage, 0, -37 do
      for rest = owed, 0, -23 do
        if rest % 7 == 0 then ways = ways + 1 end
      end
    end
  end
  return ways
end
print(string.format("%.0f", P[arg[1]](io.read("*n"))))
