local ROUNDS = 24

local function escape(cx, cy)
  local x, y = 0.0, 0.0
  for n = 0, 99 do
    if x * x + y * y > 4.0 then return n end
    x, y = x * x - y * y + cx, 2.0 * x * y + cy
  end
  return 100
end

local total = 0
for zoom = 1, ROUNDS do
  for row = 0, 119 do
    for column = 0, 119 do total = total + escape(column / 48.0 - 2.0, (row - 60) / (48.0 + zoom)) end
  end
end
print(total)
