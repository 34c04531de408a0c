local ROUNDS = 32

local function quicksort(xs, low, high)
  if low >= high then return end
  local pivot = xs[(low + high) // 2]
  local i, j = low, high
  while i <= j do
    while xs[i] < pivot do i = i + 1 end
    while xs[j] > pivot do j = j - 1 end
    if i <= j then xs[i], xs[j] = xs[j], xs[i]; i = i + 1; j = j - 1 end
  end
  quicksort(xs, low, j)
  quicksort(xs, i, high)
end

local seed, total = 1, 0
for _ = 1, ROUNDS do
  local xs = {}
  for i = 1, 20000 do seed = seed * 48271 % 2147483647; xs[i] = seed % 100000 end
  quicksort(xs, 1, #xs)
  total = total + xs[10001]
end
print(total)
