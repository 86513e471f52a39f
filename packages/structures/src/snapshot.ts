/** The words after "Cannot" in the message of an error about a snapshot. */
export const READ_SNAPSHOT = "read the snapshot";

export function checkHasRanges(snapshot: { ranges: unknown } | undefined): void {
  if (!Array.isArray(snapshot?.ranges)) {
    throw new TypeError(`Cannot ${READ_SNAPSHOT}: it has no ranges array`);
  }
}
