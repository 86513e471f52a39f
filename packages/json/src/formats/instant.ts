/**
 * Matches the forms of ISO 8601 that mean the same instant in every time zone: a time with an
 * offset or `Z`, or a date alone, which JavaScript treats as UTC. A time zone's name may follow in
 * square brackets, and is ignored.
 */
const INSTANT =
  /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:T(\d\d:\d\d)(?::(\d\d)(?:\.(\d+))?)?(?:Z|([+-])(\d\d):?([0-5]\d)))?(?:\[[^\]]+\])?$/;

const MS_PER_MINUTE = 60_000;

/**
 * Returns what the built-in `toJSON` returns: ISO 8601 in UTC, or `null` for an invalid Date. That
 * method is not called, because subclasses and applications replace it to get a local time.
 */
export function formatInstant(date: Date): string | null {
  const time = Date.prototype.getTime.call(date);
  return Number.isNaN(time) ? null : new Date(time).toISOString();
}

/**
 * Parses text that matches {@link INSTANT}, and returns `undefined` for other text or an impossible
 * date. `Date.parse` alone is not enough, because engines disagree on what it accepts, such as 30
 * February. tagged-types.test.ts has the cases.
 */
export function parseInstant(text: string): Date | undefined {
  const match = INSTANT.exec(text);
  if (!match) return undefined;
  const [, day, time = "00:00", seconds = "00", fraction = "", sign, hours, minutes] = match;

  const asUtc = `${day}T${time}:${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}Z`;
  const wallClock = new Date(asUtc);
  if (formatInstant(wallClock) !== asUtc) return undefined;
  if (!sign) return wallClock;
  const offsetMs = (Number(hours) * 60 + Number(minutes)) * MS_PER_MINUTE;
  return new Date(wallClock.getTime() + (sign === "+" ? -offsetMs : offsetMs));
}
