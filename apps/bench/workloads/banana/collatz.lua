local ROUNDS = 21

local function chain(n, known)
  if known[n] then return known[n] end
  local steps = 1 + chain(n % 2 == 0 and n // 2 or 3 * n + 1, known)
  known[n] = steps
  return steps
end

local total = 0
for turn = 0, ROUNDS - 1 do
  local known = { 0 }
  for n = 1, 29999 do total = total + chain(n + turn, known) end
end
print(total)
