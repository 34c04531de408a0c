--[==[ A queue that drops its oldest item when it is full.
Brackets such as ]] may stand in this comment. ]==]
local Queue = {}
Queue.__index = Queue

local DEFAULT_SIZE = 1 << 4

function Queue.new(size)
  local self = { first = 1, last = 0, size = size or DEFAULT_SIZE }
  return setmetatable(self, Queue)
end

function Queue:push(item)
  self.last = self.last + 1
  self[self.last] = item
  if self.last - self.first >= self.size then -- It is full.
    self:pop()
  end
end

function Queue:pop()
  local item, first = self[self.first], self.first
  self[first], self.first = nil, first + 1
  return item
end

function Queue:describe(--[[ optional ]] separator)
  local parts = {}
  for index = self.first, self.last do
    parts[#parts + 1] = ("%q"):format(self[index])
  end
  return "[" .. table.concat(parts, separator or ", ") .. "]"
end

return Queue
