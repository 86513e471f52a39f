/** Replaces `[start, end)` with `text`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

function isLowSurrogate(text: string, index: number): boolean {
  return (text.charCodeAt(index) & 0xfc00) === 0xdc00;
}

/**
 * The one edit that turns `before` into `after`, and splits no character. Among repeated characters
 * many would do, so `latestStart` says where the change is known to have begun.
 */
export function editBetween(before: string, after: string, latestStart: number): Edit {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < Math.min(shorter, latestStart) && before[start] === after[start]) start++;
  if (start > 0 && isLowSurrogate(before, start)) start--;

  let kept = 0;
  while (kept < shorter - start && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  if (kept > 0 && isLowSurrogate(before, before.length - kept)) kept--;

  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}
