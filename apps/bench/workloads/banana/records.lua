local ROUNDS = 1300

local function vector(x, y) return { x = x, y = y } end
local function plus(a, b) return vector(a.x + b.x, a.y + b.y) end
local balls = {}
for i = 0, 999 do balls[i + 1] = { at = vector(i % 97, i % 89), speed = vector(i % 7 - 3, i % 5 - 2), hits = 0 } end

for _ = 1, ROUNDS do
  for i = 1, #balls do
    local ball = balls[i]
    local at = plus(ball.at, ball.speed)
    if at.x < 0 or at.x > 100 then ball.speed.x = -ball.speed.x; ball.hits = ball.hits + 1 end
    if at.y < 0 or at.y > 100 then ball.speed.y = -ball.speed.y; ball.hits = ball.hits + 1 end
    ball.at = at
  end
end
local total = 0
for i = 1, #balls do total = total + balls[i].hits end
print(total)
