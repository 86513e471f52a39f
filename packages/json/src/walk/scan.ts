// Most data has nothing in it to change. These scans find that out with no path, no ancestors and no
// copy, and give up at the first value that needs the walk. A cycle runs out of levels.

/** What a convention can mistake or must escape, in a form that is quick to look for. */
export interface Marks {
  /** Besides a colon, the character code that a string with a meaning may start with. */
  readonly initial: number;
  /** Each `type` that an object which stands for bytes may have. Absent if none does. */
  readonly wrapperTypes: readonly unknown[] | undefined;
}

const COLON = 0x3a;

function isOrdinaryString(text: string, marks: Marks): boolean {
  if (text === "") return true;
  const first = text.charCodeAt(0);
  return first !== COLON && first !== marks.initial;
}

/** Whether native JSON would write `value` as every convention does. */
export function needsNoEncoding(value: unknown, levels: number, marks: Marks): boolean {
  if (typeof value === "string") return isOrdinaryString(value, marks);
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value !== "object") return typeof value === "boolean" || value === undefined;
  if (value === null) return true;
  if (levels < 1) return false;

  if (Array.isArray(value)) {
    if ((value as { toJSON?: unknown }).toJSON !== undefined) return false;
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index];
      if (!Number.isFinite(item) && !needsNoEncoding(item, levels - 1, marks)) return false;
    }
    return true;
  }

  const members = value as Record<string, unknown>;
  if (members.constructor !== Object || members.toJSON !== undefined) return false;
  if (marks.wrapperTypes?.includes(members.type)) return false;
  for (const key in members) {
    if (!needsNoEncoding(members[key], levels - 1, marks)) return false;
  }
  return true;
}

/** Whether a parsed tree stands for itself. */
export function needsNoDecoding(value: unknown, levels: number, marks: Marks): boolean {
  if (typeof value === "string") return isOrdinaryString(value, marks);
  if (typeof value !== "object" || value === null) return true;
  if (levels < 1) return false;

  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index];
      if (typeof item !== "number" && !needsNoDecoding(item, levels - 1, marks)) return false;
    }
    return true;
  }

  const members = value as Record<string, unknown>;
  if (marks.wrapperTypes?.includes(members.type)) return false;
  for (const key in members) {
    if (!needsNoDecoding(members[key], levels - 1, marks)) return false;
  }
  return true;
}
