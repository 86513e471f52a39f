/** Running totals wrap around here, so that a key that is never idle stays exact in Lua's doubles. */
export const TOTAL_MODULUS = 2 ** 52;

/**
 * One decision, on Redis's clock. The key is a list with an entry for each grant, oldest first: its time
 * in microseconds, and the key's running total before and after it. So the first and last entries give
 * the count, whatever the weights. As doubles, they cost Redis a quarter less time than as text. It replies with whether the count fits, the room that is left, and
 * the microseconds until it would fit, or -1 for never.
 */
export const SCRIPT = `
local key = KEYS[1]
local maxCount, window, count = tonumber(ARGV[1]), tonumber(ARGV[2]), tonumber(ARGV[3])
local commits = ARGV[4] == "1"
local modulus = ${TOTAL_MODULUS}

local function grantAt(index)
  local entry = redis.call("LINDEX", key, index)
  if not entry then return nil end
  local time, before, after = struct.unpack(">ddd", entry)
  return time, before, after
end

-- The first index from "low" on whose grant passes, in steps that double and then halve.
local function search(low, passes)
  local function isPast(index)
    local time, _, after = grantAt(index)
    return not time or passes(time, after)
  end
  local high, step = low, 1
  while not isPast(high) do low, high, step = high + 1, high + step, step * 2 end
  while low < high do
    local middle = math.floor((low + high) / 2)
    if isPast(middle) then high = middle else low = middle + 1 end
  end
  return low
end

local clock = redis.call("TIME")
local now = clock[1] * 1000000 + clock[2]
local start, total = 0, 0

local newest, _, newestTotal = grantAt(-1)
if newest and newest + window <= now then
  redis.call("DEL", key)
elseif newest then
  -- Should the clock step back, the list stays in order.
  now = math.max(now, newest)
  total = newestTotal
  local oldest
  oldest, start = grantAt(0)
  if oldest + window <= now then
    redis.call("LTRIM", key, search(1, function(time) return time + window > now end), -1)
    oldest, start = grantAt(0)
  end
end

local room = maxCount - (total - start) % modulus
if count > maxCount then return { 0, room, -1 } end
if count > room then
  local freeing = search(0, function(_, after) return (after - start) % modulus >= count - room end)
  return { 0, room, grantAt(freeing) + window - now }
end
if not commits or count == 0 then return { 1, room, 0 } end

redis.call("RPUSH", key, struct.pack(">ddd", now, total, (total + count) % modulus))
redis.call("PEXPIREAT", key, string.format("%d", math.ceil((now + window) / 1000)))
return { 1, room - count, 0 }
`;

/** The name by which Redis knows the script. A test holds it to the text above. */
export const SCRIPT_SHA1 = "d55eb0a87aa31e5a77f0d43a3cf03793df6590e0";
