local ROUNDS = 13
local n = 100

local function multiply(a, b)
  local out = {}
  for i = 1, n do
    local left, row = a[i], {}
    for j = 1, n do
      local total = 0.0
      for k = 1, n do total = total + left[k] * b[k][j] end
      row[j] = total / 50.0
    end
    out[i] = row
  end
  return out
end

local base = {}
for i = 0, n - 1 do
  base[i + 1] = {}
  for j = 0, n - 1 do base[i + 1][j + 1] = (i * j + i) % 3 / 2.0 end
end
local power = base
for _ = 1, ROUNDS do power = multiply(power, base) end
print(math.floor(math.log(power[2][4]) * 1000000.0))
