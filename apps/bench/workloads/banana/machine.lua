local ROUNDS = 430000
local code = { {"load", "i"}, {"load", "i"}, {"mul"}, {"load", "sum"}, {"add"}, {"push", 9973}, {"mod"}, {"store", "sum"} }
local pop = table.remove

local function run(code, names)
  local stack = {}
  for i = 1, #code do
    local instruction = code[i]
    local op = instruction[1]
    if op == "push" then stack[#stack + 1] = instruction[2]
    elseif op == "load" then stack[#stack + 1] = names[instruction[2]]
    elseif op == "store" then names[instruction[2]] = pop(stack)
    else
      local b = pop(stack)
      local a = pop(stack)
      stack[#stack + 1] = op == "add" and a + b or op == "mul" and a * b or a % b
    end
  end
end

local names = { sum = 0 }
for i = 0, ROUNDS - 1 do names.i = i; run(code, names) end
print(names.sum)
