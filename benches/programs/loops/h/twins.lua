-- The same programs in Lua: the first argument is the name, and standard input holds the size.
local floor, sqrt, abs, min = math.floor, math.sqrt, math.abs, math.min
local band, bxor, rshift = bit.band, bit.bxor, bit.rshift
local function dice(seed)
  return function(n) seed = seed * 48271 % 2147483647; return seed % n end
end
local function filled(last, value)
  local xs = {}
  for i = 0, last do xs[i] = value end
  return xs
end
local programs = {}

function programs.moods(diaries)
  local days, states, roll = 365, 12, dice(1871)
  local function matrix(rows)
    local t = {}
    for r = 1, rows do
      local row = {}
      for s = 1, states do row[s] = 0.01 + roll(100) / 100 end
      t[r] = row
    end
    return t
  end
  local move, emit, ahead, behind = matrix(states), matrix(7), matrix(days), matrix(days)
  local function advance(from, into, weights, forwards)
    local total = 0
    for j = 1, states do
      local sum = 0
      if forwards then
        for i = 1, states do sum = sum + from[i] * move[i][j] * weights[j] end
      else
        for i = 1, states do sum = sum + from[i] * move[j][i] * weights[i] end
      end
      into[j] = sum
      total = total + sum
    end
    for j = 1, states do into[j] = into[j] / total end
  end
  local check = 0
  for _ = 1, diaries do
    local diary = {}
    for t = 1, days do diary[t] = roll(7) + 1 end
    for t = 1, days - 1 do
      advance(ahead[t], ahead[t + 1], emit[diary[t + 1]], true)
      advance(behind[days - t + 1], behind[days - t], emit[diary[days - t + 1]], false)
    end
    for t = 1, days do
      local best, top, a, b = 0, 0, ahead[t], behind[t]
      for s = 1, states do
        local p = a[s] * b[s]
        if p > top then top, best = p, s - 1 end
      end
      check = (check * 13 + best) % 1000000007
    end
  end
  return check
end

function programs.tastes(epochs)
  local rank, rate, decay, roll = 16, 0.005, 0.04, dice(5309)
  local function vectors(count)
    local all = {}
    for i = 1, count do
      local v = {}
      for k = 1, rank do v[k] = (roll(201) - 100) / 500 end
      all[i] = v
    end
    return all
  end
  local function dot(a, b)
    local sum = 0
    for k = 1, rank do sum = sum + a[k] * b[k] end
    return sum
  end
  local readers, books, who, what, stars = vectors(400), vectors(250), {}, {}, {}
  for i = 1, 12000 do
    local r, b = roll(400), roll(250)
    who[i], what[i], stars[i] = r + 1, b + 1, 1 + r * b % 4 + roll(3) / 2
  end
  local loss = 0
  for _ = 1, epochs do
    for i = 1, #stars do
      local reader, book = readers[who[i]], books[what[i]]
      local miss = stars[i] - 3 - dot(reader, book)
      loss = loss + miss * miss
      for k = 1, rank do
        local p, q = reader[k], book[k]
        reader[k] = p + rate * (miss * q - decay * p)
        book[k] = q + rate * (miss * p - decay * q)
      end
    end
  end
  return floor(loss * 1000)
end

function programs.banner(frames)
  local wide, high = 40, 24
  local knots, xs, ys, zs, oldx, oldy, oldz = wide * high, {}, {}, {}, {}, {}, {}
  for k = 0, knots - 1 do
    xs[k], ys[k], zs[k] = k % wide, floor(k / wide), k * 7 % 11 / 100
    oldx[k], oldy[k], oldz[k] = xs[k], ys[k], zs[k]
  end
  local function fly(now, old, force)
    for i = wide, knots - 1 do
      local here = now[i]
      now[i] = here + (here - old[i]) * 0.99 + force
      old[i] = here
    end
  end
  local function tighten(a, b)
    local dx, dy, dz = xs[b] - xs[a], ys[b] - ys[a], zs[b] - zs[a]
    local span = sqrt(dx * dx + dy * dy + dz * dz)
    if span <= 1 then return end
    local pull = 0.5 * (span - 1) / span
    if a >= wide then xs[a], ys[a], zs[a] = xs[a] + dx * pull, ys[a] + dy * pull, zs[a] + dz * pull end
    xs[b], ys[b], zs[b] = xs[b] - dx * pull, ys[b] - dy * pull, zs[b] - dz * pull
  end
  local travel, corner = 0, knots - 1
  for frame = 0, frames - 1 do
    fly(xs, oldx, (frame % 70 - 35) * 0.0001)
    fly(ys, oldy, 0.01)
    fly(zs, oldz, (frame % 200 - 60) * 0.00005)
    for _ = 1, 5 do
      for i = wide, knots - 1 do
        tighten(i - wide, i)
        if i % wide > 0 then tighten(i - 1, i) end
      end
    end
    travel = travel + xs[corner] + ys[corner] + zs[corner] * zs[corner]
  end
  return floor(travel * 1000)
end

function programs.spikes(ticks)
  local cells, fanout, roll = 1000, 40, dice(7717)
  local volts, recovery, pace, drive, input, target, weight, fired = {}, {}, {}, {}, {}, {}, {}, {}
  for c = 0, cells - 1 do
    volts[c], recovery[c], input[c] = -65, -13, 0
    pace[c] = 0.02 + roll(60) / 1000
    drive[c] = 3 + roll(400) / 100
    local sign = c % 5 == 0 and -3 or 1
    for s = c * fanout, (c + 1) * fanout - 1 do
      target[s] = roll(cells)
      weight[s] = sign * roll(100) / 100
    end
  end
  local check = 0
  for _ = 1, ticks do
    local count = 0
    for i = 0, cells - 1 do
      local v, u, current = volts[i], recovery[i], drive[i] + input[i]
      v = v + 0.5 * (0.04 * v * v + 5 * v + 140 - u + current)
      v = v + 0.5 * (0.04 * v * v + 5 * v + 140 - u + current)
      if v >= 30 then
        count = count + 1
        fired[count], volts[i], recovery[i] = i, -65, u + 8
      else
        volts[i], recovery[i] = v, u + pace[i] * (0.2 * v - u)
      end
      input[i] = input[i] * 0.8 + 0.01
    end
    for f = count, 1, -1 do
      local cell = fired[f]
      check = (check * 31 + cell) % 1000000007
      for s = cell * fanout, (cell + 1) * fanout - 1 do
        local t = target[s]
        input[t] = input[t] + weight[s]
      end
    end
  end
  return check
end

function programs.sawmill(weeks)
  local limits, products, roll = 60, 90, dice(2203)
  local last = products + limits + 1
  local function tableau()
    local rows = {}
    for r = 1, limits + 1 do
      local row = {}
      for j = 1, products do row[j] = r <= limits and 1 + roll(900) / 100 or -20 - roll(300) / 100 end
      for j = products + 1, last do row[j] = 0 end
      if r <= limits then row[products + r], row[last] = 1, 1000 + roll(100) end
      rows[r] = row
    end
    return rows
  end
  local function pivot(rows, leave, enter)
    local lead = rows[leave]
    local scale = lead[enter]
    for j = 1, last do lead[j] = lead[j] / scale end
    for i = 1, limits + 1 do
      if i ~= leave then
        local row = rows[i]
        local factor = row[enter]
        for j = 1, last do row[j] = row[j] - factor * lead[j] end
      end
    end
  end
  local function solve(rows)
    while true do
      local profit, enter, leave, tightest = rows[limits + 1], 1, 1, math.huge
      for j = 2, last - 1 do
        if profit[j] < profit[enter] then enter = j end
      end
      if profit[enter] > -0.000001 then return profit[last] end
      for i = 1, limits do
        local use = rows[i][enter]
        if use > 0.000001 and rows[i][last] < tightest * use then tightest, leave = rows[i][last] / use, i end
      end
      pivot(rows, leave, enter)
    end
  end
  local total = 0
  for _ = 1, weeks do total = total + solve(tableau()) end
  return floor(total * 1000)
end

function programs.tuner(frames)
  local window, lags = 512, 300
  local seed, phase = 4409, 0
  local function record(period)
    local samples = {}
    for i = 1, window + lags do
      phase = phase + 1 / period
      phase = phase - floor(phase)
      seed = seed * 48271 % 2147483647
      samples[i] = 10 * phase * (phase - 0.5) * (phase - 1) + 0.1 * (seed / 2147483647 - 0.5)
    end
    return samples
  end
  local function estimate(samples)
    local score, running = {}, 0
    for lag = 1, lags - 1 do
      local sum = 0
      for i = 1, window do
        local gap = samples[i] - samples[i + lag]
        sum = sum + gap * gap
      end
      running = running + sum
      score[lag] = sum * lag / running
    end
    for lag = 2, lags - 2 do
      local left, middle, right = score[lag - 1], score[lag], score[lag + 1]
      if middle < 0.15 and middle < right then return lag + 0.5 * (left - right) / (left - 2 * middle + right) end
    end
    return 0
  end
  local total = 0
  for frame = 0, frames - 1 do total = total + estimate(record(40 + frame * 37 % 800 / 4)) end
  return floor(total * 10000)
end

function programs.clouds(sweeps)
  local wide, high, smooth = 128, 96, 40
  local function ripple(t)
    local f = t - floor(t)
    return 20 * f * (f - 0.5) * (f - 1)
  end
  local function sky(x, y) return 50 * ripple(x / 23 + y / 61) + 40 * ripple(y / 17 - x / 47) end
  local function around(field, i) return (field[i - 1] + field[i + 1] + field[i - wide] + field[i + wide]) * 0.25 end
  local slopex, slopey, change, u, v, nextu, nextv = {}, {}, {}, {}, {}, {}, {}
  for p = 0, wide * high - 1 do
    local x, y = p % wide, floor(p / wide)
    slopex[p] = (sky(x + 1, y) - sky(x - 1, y)) / 2
    slopey[p] = (sky(x, y + 1) - sky(x, y - 1)) / 2
    change[p] = sky(x - y / 100, y + x / 200) - sky(x, y)
    u[p], v[p], nextu[p], nextv[p] = 0, 0, 0, 0
  end
  local energy = 0
  for sweep = sweeps, 1, -1 do
    for y = 1, high - 2 do
      for i = y * wide + 1, y * wide + wide - 2 do
        local meanu, meanv, gx, gy = around(u, i), around(v, i), slopex[i], slopey[i]
        local miss = (gx * meanu + gy * meanv + change[i]) / (smooth + gx * gx + gy * gy)
        nextu[i], nextv[i] = meanu - gx * miss, meanv - gy * miss
      end
    end
    u, nextu, v, nextv = nextu, u, nextv, v
    local probe = sweep * 389 % (wide * high)
    energy = energy + u[probe] * u[probe] + v[probe] * v[probe]
  end
  return floor(energy * 1000000)
end

function programs.pension(years)
  local levels, step, patience = 200, 0.5, 0.96
  local growth, chance, worth, choices = {}, {}, {}, 0
  for k = 0, 4 do growth[k + 1], chance[k + 1] = 0.87 + 0.08 * k, (5 + k * (4 - k)) / 35 end
  local function lookup(grid, wealth)
    local place = wealth / step
    local cell = floor(place)
    if cell >= levels - 1 then return grid[levels - 1] end
    return grid[cell] + (place - cell) * (grid[cell + 1] - grid[cell])
  end
  for i = 0, levels - 1 do worth[i] = sqrt(i * step) end
  for year = 0, years - 1 do
    local wage, earlier = 1 + year % 9 * 0.25, {}
    for have = 0, levels - 1 do
      local best, choice = -1, 0
      for keep = 0, have do
        local hope = 0
        for s = 1, #growth do hope = hope + chance[s] * lookup(worth, keep * step * growth[s] + wage) end
        local value = sqrt((have - keep) * step) + patience * hope
        if value > best then best, choice = value, keep end
      end
      earlier[have] = best
      choices = choices + choice
    end
    worth = earlier
  end
  return choices + floor(worth[100] * 1000000)
end

function programs.couriers(days)
  local n, huge, roll = 150, 1000000000, dice(3301)
  local function places()
    local xs = {}
    for i = 0, n do xs[i] = roll(1000) end
    return xs
  end
  local total = 0
  for _ = 1, days do
    local fromx, fromy, tox, toy = places(), places(), places(), places()
    local wage, price, owner, via = filled(n, 0), filled(n, 0), filled(n, 0), filled(n, 0)
    for courier = 1, n do
      owner[0] = courier
      local slack, seen, at = filled(n, huge), filled(n, false), 0
      while owner[at] ~= 0 do
        seen[at] = true
        local i, least, nearest = owner[at], huge, 0
        for j = 1, n do
          if not seen[j] then
            local cost = abs(fromx[i] - tox[j]) + abs(fromy[i] - toy[j]) - wage[i] - price[j]
            if cost < slack[j] then slack[j], via[j] = cost, at end
            if slack[j] < least then least, nearest = slack[j], j end
          end
        end
        for j = 0, n do
          if seen[j] then
            wage[owner[j]] = wage[owner[j]] + least
            price[j] = price[j] - least
          else
            slack[j] = slack[j] - least
          end
        end
        at = nearest
      end
      while at ~= 0 do
        owner[at] = owner[via[at]]
        at = via[at]
      end
    end
    total = total - price[0]
  end
  return total
end

function programs.parallax(lines)
  local wide, shifts, roll, check = 320, 32, dice(6101), 0
  for line = 0, lines - 1 do
    local right, left = {}, {}
    for x = 0, wide + shifts - 1 do right[x] = roll(256) end
    for x = 0, wide - 1 do left[x] = right[x + (floor(x / 40) * 5 + line) % shifts] + roll(9) end
    local before, after, lowest = filled(shifts - 1, 0), filled(shifts - 1, 0), 0
    for x = 0, wide - 1 do
      local best, depth = 1000000, 0
      for d = 0, shifts - 1 do
        local path = min(before[d], lowest + 120)
        if d > 0 then path = min(path, before[d - 1] + 25) end
        if d < shifts - 1 then path = min(path, before[d + 1] + 25) end
        local cost = abs(left[x] - right[x + d]) + path - lowest
        after[d] = cost
        if cost < best then best, depth = cost, d end
      end
      before, after, lowest = after, before, best
      check = check + depth * x + best
    end
  end
  return check
end

function programs.stadium(bounces)
  local half, x, y, dx, dy, rolled, curved = 1.5, 0.1, 0.2, 0.6, 0.8, 0, 0
  for _ = 1, bounces do
    local wall = dy < 0 and -1 or 1
    local time = (wall - y) / dy
    local reach = x + time * dx
    if reach * reach <= half * half then
      x, y, dy = reach, wall, -dy
    else
      local centre = reach < 0 and -half or half
      local offset = x - centre
      local along = offset * dx + y * dy
      time = sqrt(along * along + 1 - offset * offset - y * y) - along
      x, y = x + time * dx, y + time * dy
      local outward = x - centre
      local kick = 2 * (dx * outward + dy * y)
      dx, dy = dx - kick * outward, dy - kick * y
      local speed = sqrt(dx * dx + dy * dy)
      dx, dy, curved = dx / speed, dy / speed, curved + 1
    end
    rolled = rolled + time
  end
  return floor(rolled * 1000) + curved
end

function programs.primetally(limit)
  local root, small, large = 1, {}, {}
  while (root + 1) * (root + 1) <= limit do root = root + 1 end
  for i = 1, root do small[i], large[i] = i - 1, floor(limit / i) - 1 end
  local function strike(p)
    local below, square = small[p - 1], p * p
    for i = 1, min(root, floor(limit / square)) do
      local d = i * p
      large[i] = large[i] - ((d > root and small[floor(limit / d)] or large[d]) - below)
    end
    for i = root, square, -1 do small[i] = small[i] - (small[floor(i / p)] - below) end
  end
  for p = 2, root do
    if small[p - 1] < small[p] then strike(p) end
  end
  return large[1]
end

function programs.evictions(accesses)
  local tags, used = filled(511, -1), filled(511, 0)
  local function touch(address, clock)
    local line = rshift(address, 6)
    local tag, first = rshift(line, 6), band(line, 63) * 8
    local stalest = first
    for way = first, first + 7 do
      if tags[way] == tag then
        used[way] = clock
        return 0
      end
      if used[way] < used[stalest] then stalest = way end
    end
    tags[stalest], used[stalest] = tag, clock
    return 1
  end
  local seed, address, misses = 9173, 0, 0
  for clock = 1, accesses do
    if clock % 6 == 0 then
      seed = seed * 48271 % 2147483647
      address = seed % 60000
    else
      address = address + 24
    end
    misses = misses + touch(address, clock)
  end
  return misses
end

function programs.curvepoints(curves)
  local prime = 10007
  local roots = filled(prime - 1, 0)
  for y = 0, prime - 1 do roots[y * y % prime] = roots[y * y % prime] + 1 end
  local function points(a, b)
    local count = 1
    for x = 0, prime - 1 do count = count + roots[((x * x + a) % prime * x + b) % prime] end
    return count
  end
  local sum = 0
  for c = 0, curves - 1 do
    local trace = prime + 1 - points(c % 97, floor(c / 97) + 1)
    local square = trace * trace
    sum = sum + square * square
  end
  return sum
end

function programs.porous(filters)
  local side = 64
  local pores = side * side
  local water, drain, parent = pores + 1, pores + 2, {}
  local function find(p)
    while parent[p] ~= p do
      parent[p] = parent[parent[p]]
      p = parent[p]
    end
    return p
  end
  local function join(a, b)
    if parent[b] == 0 then return end
    a, b = find(a), find(b)
    if a < b then parent[a] = b else parent[b] = a end
  end
  local seed, opened = 8221, 0
  for _ = 1, filters do
    for p = 1, pores do parent[p] = 0 end
    parent[water], parent[drain] = water, drain
    repeat
      local p
      repeat
        seed = seed * 48271 % 2147483647
        p = seed % pores + 1
      until parent[p] == 0
      parent[p], opened = p, opened + 1
      local column = p % side
      if column ~= 1 then join(p, p - 1) end
      if column ~= 0 then join(p, p + 1) end
      join(p, p > side and p - side or water)
      join(p, p > pores - side and drain or p + side)
    until find(water) == find(drain)
  end
  return opened
end

function programs.parquet(rows)
  local edges, modulus = 4096, 1000000007
  local now, later = filled(edges - 1, 0), filled(edges - 1, 0)
  now[0] = 1
  local function add(counts, edge, ways) counts[edge] = (counts[edge] + ways) % modulus end
  for _ = 1, rows do
    local mask = 1
    for column = 1, 12 do
      for edge = 0, edges - 1 do
        local ways = now[edge]
        if ways ~= 0 then
          now[edge] = 0
          add(later, bxor(edge, mask), ways)
          if column < 12 and band(edge, mask) == 0 and band(edge, mask * 2) == 0 then
            add(later, bxor(edge, mask * 2), ways)
          end
        end
      end
      now, later, mask = later, now, mask * 2
    end
  end
  return now[0]
end

function programs.hedgerow(fields)
  local roll, before, cost = dice(3571), {0}, {0}
  for i = 1, fields do
    local sum = before[i] + roll(90) + 10
    before[i + 1], cost[i + 1] = sum, sum * sum
  end
  local function cheapest(hedge)
    local best = cost[hedge]
    for i = 1, hedge - 1 do
      local plot = before[hedge] - before[i]
      best = min(best, cost[i] + plot * plot)
    end
    return best
  end
  for _ = 2, 20 do
    for hedge = fields + 1, 1, -1 do cost[hedge] = cheapest(hedge) end
  end
  return cost[fields + 1]
end

function programs.wagers(evenings)
  local seed, tally = 4007, 0
  for _ = 1, evenings do
    local purse = 20
    while purse ~= 0 do
      seed = seed * 48271 % 2147483647
      if seed % 100 < 49 then purse = purse + 1 else purse = purse - 1 end
      tally = tally + 1
      if purse == 40 then break end
    end
    tally = tally + purse
  end
  return tally
end

function programs.cistern(days)
  local brim, staircase, seed, tally = 700, filled(499, 0), 601, 0
  for _ = 1, days do
    seed = seed * 48271 % 2147483647
    local flow = seed % 170
    for i = 0, 499 do
      local level = staircase[i] + flow
      if level > brim then tally, level = tally + level - brim, brim end
      flow = rshift(level, 3)
      staircase[i] = level - flow
    end
  end
  for i = 0, 499 do tally = tally + staircase[i] end
  return tally
end

function programs.hypotenuse(limit)
  local root, next_square, tally = 0, 1, 0
  for number = 1, limit do
    if number == next_square then
      root = root + 1
      next_square = (root + 1) * (root + 1)
    end
    local short, long, ways = 0, root, 0
    while short <= long do
      local sum = short * short + long * long
      if sum < number then
        short = short + 1
      else
        if sum == number then ways = ways + 1 end
        long = long - 1
      end
    end
    tally = tally + ways * ways
  end
  return tally
end

print(string.format("%.0f", programs[arg[1]](io.read("*n"))))
