local ROUNDS = 100

local function place(n, row, columns, rising, falling)
  if row == n then return 1 end
  local found = 0
  for c = 1, n do
    if not columns[c] and not rising[row + c] and not falling[row - c + n + 1] then
      columns[c] = true; rising[row + c] = true; falling[row - c + n + 1] = true
      found = found + place(n, row + 1, columns, rising, falling)
      columns[c] = false; rising[row + c] = false; falling[row - c + n + 1] = false
    end
  end
  return found
end

local function flags(n)
  local out = {}
  for i = 1, n do out[i] = false end
  return out
end

local total = 0
for _ = 1, ROUNDS do total = total + place(9, 0, flags(9), flags(18), flags(19)) end
print(total)
