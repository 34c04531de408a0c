local ROUNDS = 82
local text = string.rep("rate = base_2 * (140 + bonus) - tax / 12; ", 500)
local sub, upper = string.sub, string.upper

local function isWord(c) return c >= "a" and c <= "z" or c >= "0" and c <= "9" or c == "_" end

local function scan(text)
  local tokens, at = {}, 1
  while at <= #text do
    local start = at
    while at <= #text and isWord(sub(text, at, at)) do at = at + 1 end
    if at == start then at = at + 1 end
    if sub(text, start, start) ~= " " then tokens[#tokens + 1] = upper(sub(text, start, at - 1)) end
  end
  return tokens
end

local total = 0
for _ = 1, ROUNDS do total = total + #table.concat(scan(text), "|") end
print(total)
