/** The action that a snapshot's errors name. */
export const READ_SNAPSHOT = "read the snapshot";

export function checkHasRanges(snapshot: { ranges: unknown } | undefined): void {
  if (!Array.isArray(snapshot?.ranges)) {
    throw new TypeError(`Cannot ${READ_SNAPSHOT}: it has no ranges array`);
  }
}
