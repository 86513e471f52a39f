/**
 * Running totals wrap around at this value, so that they stay exact in Lua's doubles for a key that
 * never expires.
 */
export const TOTAL_MODULUS = 2 ** 52;

/**
 * The script's reply. Times are in microseconds, on Redis's clock. If the command has missed its
 * deadline, the reply contains only `time`.
 *
 * - `room` is the number of permits that remain. A refusal is encoded as `-1 - room`, so it is
 *   negative.
 * - `wait`, for a refusal, is the time until the count would fit, or -1 if it never would. For a
 *   grant of the last permit, it is the time until the next permit is free.
 * - `grantedAt` identifies the grant, for a later refund.
 */
export type Reply = [time: number, room: number, wait?: number, grantedAt?: number];

export type Action = "take" | "reserve" | "peek" | "refund" | "reset";

/**
 * The Lua script, which performs one action on one key. Redis identifies it by the SHA-1 of its
 * text, so any edit, even to a comment, changes `SCRIPT_SHA1`.
 *
 * The key holds a list with one entry for each grant, oldest first. An entry has the time of the
 * grant, and the key's running total of permits before and after it. For example, grants of 2, 1
 * and 4 permits have the totals (0, 2), (2, 3) and (3, 7). When the first has expired, 7 - 2 = 5
 * permits are in use, so only the first and last entries need to be read. Entries are packed as
 * doubles, which takes Redis a quarter less time than text.
 *
 * The arguments are the deadline, the action, `maxCount`, the window, the count, and one more
 * value: the key's time to live in milliseconds or, for a refund, the time of the grant.
 *
 * Converting a Lua number to a command argument is slow, so the common path passes strings. The
 * script formats with "%.0f", because a 32-bit Redis cuts "%d" to 32 bits, although its replies and
 * arithmetic have the full range. tooling/runtimes/test/redis.test.ts runs it on a 32-bit Redis.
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

/** The SHA-1 of `SCRIPT`, for EVALSHA. redis-store.node.test.ts checks that the two match. */
export const SCRIPT_SHA1 = "5a7449e45c6f360e69202c683bd57f6d1b3fa6fd";
