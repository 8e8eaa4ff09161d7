-- The twenty programs for LuaJIT. Usage: echo SIZE | luajit twins.lua NAME
local floor, ceil, abs, min, max, bxor = math.floor, math.ceil, math.abs, math.min, math.max, bit.bxor
local MOD = 1000000007
local programs = {}

local seed = 20240611
local function rand()
  seed = seed * 48271 % 2147483647
  return seed
end

local function filled(first, last, value)
  local xs = {}
  for i = first, last do xs[i] = value end
  return xs
end

function programs.panjer(n)
  local largest, limit, severity, mass = 250, 4000, {}, 0
  for j = 1, largest do
    severity[j] = 1 / ((j + 10) * (j + 10))
    mass = mass + severity[j]
  end
  for j = 1, largest do severity[j] = severity[j] / mass end
  local function premium(r, q, retention)
    local b, none, cost = (r - 1) * q, 1, 0
    for _ = 1, r do none = none * (1 - q) end
    local chance = { [0] = none }
    for s = 1, limit do
      local slope, p = b / s, 0
      for c = 1, min(s, largest) do p = p + (q + slope * c) * severity[c] * chance[s - c] end
      chance[s] = p
      if s > retention then cost = cost + (s - retention) * p end
    end
    return cost
  end
  local total = 0
  for book = 0, n - 1 do total = total + premium(3 + book % 7, 0.6 + book % 23 * 0.01, 200 + book) end
  return floor(total * 1000)
end

function programs.atkinson(n)
  local width, height = 400, 300
  local stride = width + 3
  local image = filled(0, stride * (height + 2), 0)
  local function paint(cx, cy)
    for y = 0, height - 1 do
      for x = 0, width - 1 do
        local dx, dy = x - cx, y - cy
        image[y * stride + x + 1] = 9000 / (9000 + dx * dx + dy * dy)
      end
    end
  end
  local function spill(at, amount) image[at] = image[at] + amount end
  local function dither()
    local sum = 0
    for y = 0, height - 1 do
      for x = 0, width - 1 do
        local at = y * stride + x + 1
        local err = image[at]
        if err >= 0.5 then err, sum = err - 1, sum + x + y end
        local share = err / 8
        spill(at + 1, share)
        spill(at + 2, share)
        spill(at + stride - 1, share)
        spill(at + stride, share)
        spill(at + stride + 1, share)
        spill(at + 2 * stride, share)
      end
    end
    return sum
  end
  local check = 0
  for frame = 0, n - 1 do
    paint(frame * 7 % width, frame * 3 % height)
    check = (check * 31 + dither()) % MOD
  end
  return check
end

function programs.levinson(n)
  local size, order, window = 240, 16, {}
  local frame, corr, coef, old = filled(1, size, 0), filled(0, order, 0), filled(1, order, 0), filled(1, order, 0)
  for i = 1, size do
    local t = (i - 120.5) / 120.5
    window[i] = 1 - t * t
  end
  local function correlate()
    for lag = 0, order do
      local sum = 0
      for i = lag + 1, size do sum = sum + frame[i] * frame[i - lag] end
      corr[lag] = sum
    end
  end
  local function residual()
    local err = corr[0]
    for m = 1, order do
      local acc = corr[m]
      for j = 1, m - 1 do
        acc = acc - coef[j] * corr[m - j]
        old[j] = coef[j]
      end
      local k = acc / err
      for j = 1, m - 1 do coef[j] = old[j] - k * old[m - j] end
      coef[m] = k
      err = err * (1 - k * k)
    end
    return err
  end
  local y1, y2, total = 0, 0, 0
  for f = 0, n - 1 do
    local formant = 1 + f % 50 * 0.015
    for i = 1, size do
      y1, y2 = rand() / 2147483647 - 0.5 + formant * y1 - 0.9 * y2, y1
      frame[i] = y1 * window[i]
    end
    correlate()
    total = total + corr[0] / residual()
  end
  return floor(total * 100)
end

function programs.muskingum(n)
  local reaches, c0, c1, c2, bank = 120, {}, {}, {}, {}
  for r = 1, reaches do
    local k = 1 + rand() % 100 / 100
    local x = 0.1 + rand() % 15 / 100
    local d = 2 * k * (1 - x) + 1
    c0[r], c1[r], c2[r] = (1 - 2 * k * x) / d, (1 + 2 * k * x) / d, (d - 2) / d
    bank[r] = 60 + (r - 1) * 0.5
  end
  local inflow, outflow, peak = filled(1, reaches, 10), filled(1, reaches, 10), filled(1, reaches, 0)
  local runoff, flooded, total = 0, 0, 0
  for _ = 1, n do
    runoff = runoff * 0.95
    if rand() % 60 == 0 then runoff = runoff + rand() % 120 end
    local flow = 10 + runoff
    for r = 1, reaches do
      local out = c0[r] * flow + c1[r] * inflow[r] + c2[r] * outflow[r]
      inflow[r], outflow[r] = flow, out
      if out > peak[r] then peak[r] = out end
      if out > bank[r] then flooded = flooded + 1 end
      flow = out + 0.3
    end
  end
  for r = 1, reaches do total = total + peak[r] end
  return flooded + floor(total * 100)
end

local function misfit(series, alpha, beta, gamma)
  local season, level, trend, squares = filled(0, 6, 0), series[1], 0, 0
  for t = 2, #series do
    local y, s = series[t], season[t % 7]
    local miss = y - (level + trend + s)
    squares = squares + miss * miss
    local new = alpha * (y - s) + (1 - alpha) * (level + trend)
    trend = beta * (new - level) + (1 - beta) * trend
    season[t % 7] = gamma * (y - new) + (1 - gamma) * s
    level = new
  end
  return squares
end
function programs.holtwinters(n)
  local sales, base, best, choice = {}, 200, math.huge, 0
  for day = 0, n - 1 do
    base = base + (rand() % 201 - 100) / 50 + (200 - base) * 0.001
    sales[day + 1] = base + day % 7 * 6 + rand() % 1000 / 50
  end
  for a = 1, 9 do
    for b = 1, 9 do
      for g = 1, 9 do
        local score = misfit(sales, a * 0.05, b * 0.005, g * 0.02)
        if score < best then best, choice = score, a * 100 + b * 10 + g end
      end
    end
  end
  return floor(best) * 1000 + choice
end

function programs.raking(n)
  local function column(levels)
    local answers = {}
    for i = 1, n do answers[i] = 1 + min(rand() % levels, rand() % levels) end
    return answers
  end
  local age, region, schooling, weights = column(8), column(12), column(5), filled(1, n, 1)
  local function rake(answers, levels)
    local totals, target = filled(1, levels, 0), n / levels
    for i = 1, n do
      local level = answers[i]
      totals[level] = totals[level] + weights[i]
    end
    for i = 1, n do weights[i] = max(0.25, min(8, weights[i] * target / totals[answers[i]])) end
  end
  for _ = 1, 200 do
    rake(age, 8)
    rake(region, 12)
    rake(schooling, 5)
  end
  local sum, squares = 0, 0
  for _, w in ipairs(weights) do sum, squares = sum + w, squares + w * w end
  return floor(sum * sum / squares * 1000)
end

function programs.pigdice(n)
  local win, rolls = filled(0, n * n * n - 1, 0), 0
  local function chance(mine, theirs, turn)
    if mine + turn >= n then return 1 end
    return win[(mine * n + theirs) * n + turn]
  end
  for _ = 1, 40 do
    for mine = n - 1, 0, -1 do
      for theirs = n - 1, 0, -1 do
        for turn = n - mine - 1, 0, -1 do
          local roll = 1 - chance(theirs, mine, 0)
          for face = 2, 6 do roll = roll + chance(mine, theirs, turn + face) end
          roll = roll / 6
          local hold, at = 1 - chance(theirs, mine + turn, 0), (mine * n + theirs) * n + turn
          if roll > hold then win[at], rolls = roll, rolls + 1 else win[at] = hold end
        end
      end
    end
  end
  return rolls + floor(win[0] * 1e9)
end

local function damage(stress)
  local stack, top, harm = {}, 0, 0
  for i = 2, #stress - 1 do
    local here = stress[i]
    if (here - stress[i - 1]) * (stress[i + 1] - here) < 0 then
      while top >= 2 do
        local range = abs(stack[top] - stack[top - 1])
        if abs(here - stack[top]) < range then break end
        harm = harm + range * range * range
        top = top - 2
      end
      top = top + 1
      stack[top] = here
    end
  end
  return harm
end
function programs.rainflow(n)
  local stress, total = {}, 0
  for _ = 1, n do
    local load = 0
    for i = 1, 10000 do
      load = 0.9 * load + rand() / 2147483647 - 0.5
      stress[i] = load
    end
    total = total + damage(stress)
  end
  return floor(total * 100)
end

function programs.nussinov(n)
  local size, best = 200, {}
  for i = 1, size + 1 do best[i] = filled(1, size + 1, 0) end
  local function fold(bases)
    for i = size - 4, 1, -1 do
      local row, inner = best[i], best[i + 1]
      for j = i + 5, size + 1 do
        local most = inner[j]
        for k = i + 4, j - 1 do
          local pair = bases[i] + bases[k]
          if pair == 3 or pair == 5 then most = max(most, 1 + inner[k] + best[k + 1][j]) end
        end
        row[j] = most
      end
    end
    return best[1][size + 1]
  end
  local check = 0
  for _ = 1, n do
    local bases = {}
    for i = 1, size do bases[i] = rand() % 4 end
    check = (check * 131 + fold(bases)) % MOD
  end
  return check
end

function programs.flowshop(n)
  local jobs, machines, minutes, order = 50, 10, {}, {}
  for j = 1, jobs do
    local row = {}
    for m = 1, machines do row[m] = 1 + rand() % 99 end
    minutes[j], order[j] = row, j
  end
  local function makespan()
    local free = { 0, 0, 0, 0, 0, 0, 0, 0, 0, 0 }
    for j = 1, jobs do
      local row, time = minutes[order[j]], 0
      for m = 1, machines do
        time = max(time, free[m]) + row[m]
        free[m] = time
      end
    end
    return free[machines]
  end
  local current, total = makespan(), 0
  for _ = 1, n do
    local a, b = rand() % jobs + 1, rand() % jobs + 1
    order[a], order[b] = order[b], order[a]
    local span = makespan()
    if span <= current + 2 then current = span else order[a], order[b] = order[b], order[a] end
    total = total + current
  end
  return total
end

function programs.creutz(n)
  local side, spins = 96, {}
  for y = 0, side - 1 do spins[y] = filled(0, side - 1, 1) end
  local demon, magnet, total = 0, side * side, 0
  for sweep = 0, n - 1 do
    if sweep < 100 then demon = demon + 64 end
    for y = 0, side - 1 do
      local row, north, south = spins[y], spins[(y - 1) % side], spins[(y + 1) % side]
      for step = 0, side - 1 do
        local x = (step * 37 + sweep + y * 11) % side
        local spin = row[x]
        local cost = 2 * spin * (north[x] + south[x] + row[(x - 1) % side] + row[(x + 1) % side])
        if cost <= demon then demon, magnet, row[x] = demon - cost, magnet - 2 * spin, -spin end
        total = total + demon
      end
    end
    total = total + magnet + side * side
  end
  return total
end

function programs.seats(n)
  local parties, house = 9, 151
  local function apportion(votes)
    local won = filled(1, parties, 0)
    for _ = 1, house do
      local winner, highest = 1, 0
      for p = 1, parties do
        local quotient = floor(votes[p] / (2 * won[p] + 1))
        if quotient > highest then highest, winner = quotient, p end
      end
      won[winner] = won[winner] + 1
    end
    return won
  end
  local check, majorities = 0, 0
  for _ = 1, n do
    local votes = {}
    for p = 1, parties do votes[p] = floor(1800000 / (p + 1)) + rand() % 150000 end
    local won = apportion(votes)
    local coalition = won[1] + won[3] + won[4]
    if 2 * coalition > house then majorities = majorities + 1 end
    check = (check * 31 + coalition) % MOD
  end
  return check + majorities
end

function programs.syndromes(n)
  local powers, logs, block, x = filled(0, 509, 0), filled(1, 255, 0), {}, 1
  for i = 0, 254 do
    powers[i], powers[i + 255], logs[x] = x, x, i
    x = x * 2
    if x > 255 then x = bxor(x, 285) end
  end
  local function evaluate(bytes, root)
    local value = 0
    for i = 1, 255 do
      if value ~= 0 then value = powers[logs[value] + root] end
      value = bxor(value, bytes[i])
    end
    return value
  end
  local check = 0
  for _ = 1, n do
    for i = 1, 255 do block[i] = rand() % 256 end
    for root = 0, 15 do check = (check * 257 + evaluate(block, root)) % MOD end
  end
  return check
end

function programs.ringroad(n)
  local cars, road, position, speed, distance = 300, 2000, {}, {}, 0
  for i = 1, cars do position[i], speed[i] = i * 6, 0 end
  for _ = 1, n do
    for i = 1, cars do
      local gap = position[i % cars + 1] - position[i] - 1
      if gap < 0 then gap = gap + road end
      local v, luck = min(speed[i] + 1, 5, gap), rand()
      if v > 0 and luck % 100 < 15 then v = v - 1 end
      speed[i] = v
    end
    for i = 1, cars do
      position[i] = (position[i] + speed[i]) % road
      distance = distance + speed[i]
    end
  end
  return distance
end

function programs.deadlines(n)
  local periods, costs, total = {}, {}, 0
  local function response(task)
    local time = costs[task]
    while true do
      local demand = costs[task]
      for j = 1, task - 1 do demand = demand + ceil(time / periods[j]) * costs[j] end
      if demand > periods[task] then return 0 end
      if demand == time then return time end
      time = demand
    end
  end
  for _ = 1, n do
    local period = 100
    for task = 1, 16 do
      period = period + rand() % period
      periods[task], costs[task] = period, 1 + rand() % floor(period / 10)
      total = total + response(task)
    end
  end
  return total
end

function programs.grundy(n)
  local values, seen, check = {}, filled(0, 1023, 0), 0
  for heap = 1, n do
    for part = 1, floor((heap - 1) / 2) do seen[bxor(values[part], values[heap - part])] = heap end
    local least = 0
    while seen[least] == heap do least = least + 1 end
    values[heap] = least
    check = (check * 31 + least) % MOD
  end
  return check
end

function programs.drift(n)
  local copies, generations, fixed = 200, 0, 0
  local function breed(carriers)
    local share = carriers * 101
    local pool, born = share + (copies - carriers) * 100, 0
    for _ = 1, copies do
      if rand() % pool < share then born = born + 1 end
    end
    return born
  end
  for _ = 1, n do
    local carriers = 40
    repeat
      carriers, generations = breed(carriers), generations + 1
    until carriers == 0 or carriers == copies
    if carriers == copies then fixed = fixed + 1 end
  end
  return generations * 10000 + fixed
end

function programs.mortgage(n)
  local total = 0
  for _ = 1, n do
    local draw = rand()
    local payment, rate = draw % 400000 + 50000, draw % 601 + 150
    local balance = payment * 100
    while balance > 0 do
      local interest = floor(balance * rate / 120000)
      total = total + interest
      balance = balance + interest - payment
    end
    total = total % MOD
  end
  return total
end

function programs.clinic(n)
  local sooner, later, total = 0, 0, 0
  for _ = 1, n do
    local gap = rand() % 601
    sooner, later = max(sooner - gap, 0), max(later - gap, 0)
    if sooner < 3600 then
      total = total + sooner
      sooner = sooner + rand() % 901 + 140
      if sooner > later then sooner, later = later, sooner end
    end
  end
  return total
end

function programs.cusum(n)
  local weights, total = {}, 0
  for i = 1, 20000 do weights[i] = rand() % 41 + 430 end
  for trial = 0, n - 1 do
    local limit, heavy, light = trial % 400 + 20, 0, 0
    for i = 1, #weights do
      heavy, light = max(heavy + weights[i] - 451, 0), max(light + 449 - weights[i], 0)
      if heavy > limit then total, heavy = total + heavy, 0 end
      if light > limit then total, light = total + light, 0 end
    end
  end
  return total
end

print(string.format("%.0f", programs[arg[1]](io.read("*n"))))
