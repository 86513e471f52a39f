/**
 * The forms of ISO 8601 that name one instant everywhere: a time with its offset, or a day, which the
 * language takes as UTC. A time zone's name may follow in brackets, and adds nothing.
 */
const INSTANT =
  /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:T(\d\d:\d\d)(?::(\d\d)(?:\.(\d+))?)?(?:Z|([+-])(\d\d):?([0-5]\d)))?(?:\[[^\]]+\])?$/;

const MS_PER_MINUTE = 60_000;

/** `undefined` for any other text. Engines disagree on what else `Date.parse` takes, even on 30 February. */
export function parseInstant(text: string): Date | undefined {
  const match = INSTANT.exec(text);
  if (!match) return undefined;
  const [, day, time = "00:00", seconds = "00", fraction = "", sign, hours, minutes] = match;

  const asUtc = `${day}T${time}:${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}Z`;
  const wallClock = new Date(asUtc);
  if (wallClock.toJSON() !== asUtc) return undefined;
  if (!sign) return wallClock;
  const offsetMs = (Number(hours) * 60 + Number(minutes)) * MS_PER_MINUTE;
  return new Date(wallClock.getTime() + (sign === "+" ? -offsetMs : offsetMs));
}
