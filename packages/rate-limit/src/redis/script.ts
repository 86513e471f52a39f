/** Running totals wrap around here, so that a key that is never idle stays exact in Lua's doubles. */
export const TOTAL_MODULUS = 2 ** 52;

/**
 * Times are in microseconds, on Redis's clock. A command that is past its deadline gives the time alone.
 *
 * - `room` is what is left, or for a refusal its complement, `-1 - room`.
 * - `wait` is for a refusal how long until the count would fit, or -1 for never; and for a grant of the
 *   last of the room, how long until there is more.
 * - `grantedAt` tells a reserved grant from the key's others.
 */
export type Reply = [time: number, room: number, wait?: number, grantedAt?: number];

export type Action = "take" | "reserve" | "peek" | "refund" | "reset";

/**
 * One action on a key, which is a list with an entry for each grant, oldest first: its time, and the
 * key's running total before and after it. So the first and last entries give the count, whatever the
 * weights. As doubles, they cost Redis a quarter less time than as text.
 *
 * Its arguments are the deadline, the action, `maxCount`, the window, the count, and last the key's
 * lifetime in milliseconds, or for a refund the time of the grant. Turning a number into an argument is
 * slow, so the usual path passes strings. A 32-bit Redis formats "%d" in 32 bits. Its replies and its arithmetic have the full range.
 */
export const SCRIPT = `
local key, action = KEYS[1], ARGV[2]
local maxCount, window, count = tonumber(ARGV[3]), tonumber(ARGV[4]), tonumber(ARGV[5])
local modulus = ${TOTAL_MODULUS}

local clock = redis.call("TIME")
local time = clock[1] * 1000000 + clock[2]
if time >= tonumber(ARGV[1]) then return { time } end

local function grantAt(index)
  local entry = redis.call("LINDEX", key, index)
  if not entry then return nil end
  local at, before, after = struct.unpack(">ddd", entry)
  return at, before, after
end

-- The first index from "low" on whose grant passes, in steps that double and then halve.
local function search(low, passes)
  local function isPast(index)
    local at, _, after = grantAt(index)
    return not at or passes(at, after)
  end
  local high, step = low, 1
  while not isPast(high) do low, high, step = high + 1, high + step, step * 2 end
  while low < high do
    local middle = math.floor((low + high) / 2)
    if isPast(middle) then high = middle else low = middle + 1 end
  end
  return low
end

local function expireAfter(newest)
  redis.call("PEXPIREAT", key, string.format("%.0f", math.ceil((newest + window) / 1000)))
end

if action == "reset" then
  redis.call("DEL", key)
  return { time, maxCount }
end

-- The grant leaves the list, and those after it close the gap in the totals.
if action == "refund" then
  local grantedAt = tonumber(ARGV[6])
  local index = search(0, function(at) return at >= grantedAt end)
  local found, before, after = grantAt(index)
  if found == grantedAt and (after - before) % modulus == count and found + window > time then
    local later = redis.call("LRANGE", key, index + 1, -1)
    if index > 0 then redis.call("LTRIM", key, 0, index - 1) else redis.call("DEL", key) end
    for _, entry in ipairs(later) do
      local at, from, to = struct.unpack(">ddd", entry)
      redis.call("RPUSH", key, struct.pack(">ddd", at, (from - count) % modulus, (to - count) % modulus))
    end
    local newest = grantAt("-1")
    if newest then expireAfter(newest) end
  end
  return { time, 0 }
end

local now, oldest, start, total = time, time, 0, 0
local newest, _, newestTotal = grantAt("-1")
if newest and newest + window <= now then
  redis.call("DEL", key)
elseif newest then
  -- Should the clock step back, the list stays in order, and each grant has a time of its own.
  now = math.max(now, newest + 1)
  total = newestTotal
  oldest, start = grantAt("0")
  if oldest + window <= now then
    redis.call("LTRIM", key, search(1, function(at) return at + window > now end), -1)
    oldest, start = grantAt("0")
  end
end

local room = maxCount - (total - start) % modulus
if count > maxCount then return { time, -1 - room, -1 } end
if count > room then
  local freeing = search(0, function(_, after) return (after - start) % modulus >= count - room end)
  return { time, -1 - room, grantAt(freeing) + window - now }
end
if action == "peek" or count == 0 then return { time, room } end

redis.call("RPUSH", key, struct.pack(">ddd", now, total, (total + count) % modulus))
if now == time then redis.call("PEXPIRE", key, ARGV[6]) else expireAfter(now) end
if action == "take" and count < room then return { time, room - count } end
return { time, room - count, oldest + window - now, now }
`;

/** The name by which Redis knows the script. A test holds it to the text above. */
export const SCRIPT_SHA1 = "5a7449e45c6f360e69202c683bd57f6d1b3fa6fd";
