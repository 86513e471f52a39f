// Most data has nothing in it to change. These scans find that out with no path and no
// copy, and give up at the first value that needs the walk. A cycle is one.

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

/**
 * False if the container is within itself. Only one that holds another can be, so the many that hold
 * none are never entered. `ancestors` is scratch space, valid below `depth`, which scans share so that
 * they allocate nothing.
 */
function enter(container: object, ancestors: object[], depth: number): boolean {
  for (let outer = 0; outer < depth; outer++) if (ancestors[outer] === container) return false;
  ancestors[depth] = container;
  return true;
}

function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isOrdinaryPrimitive(value: unknown, marks: Marks): boolean {
  if (typeof value === "string") return isOrdinaryString(value, marks);
  if (typeof value === "number") return Number.isFinite(value);
  return typeof value === "boolean" || value === null || value === undefined;
}

/** Whether native JSON would write `value` as every convention does. */
export function needsNoEncoding(
  value: unknown,
  levels: number,
  marks: Marks,
  ancestors: object[],
  depth = 0,
): boolean {
  if (!isContainer(value)) return isOrdinaryPrimitive(value, marks);
  if (depth >= levels) return false;
  let isEntered = false;

  if (Array.isArray(value)) {
    if ((value as { toJSON?: unknown }).toJSON !== undefined) return false;
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index];
      if (Number.isFinite(item)) continue;
      if (isContainer(item)) {
        isEntered ||= enter(value, ancestors, depth);
        if (!isEntered || !needsNoEncoding(item, levels, marks, ancestors, depth + 1)) return false;
      } else if (!isOrdinaryPrimitive(item, marks)) return false;
    }
    return true;
  }

  const members = value as Record<string, unknown>;
  if (members.constructor !== Object || members.toJSON !== undefined) return false;
  if (marks.wrapperTypes?.includes(members.type)) return false;
  for (const key in members) {
    const member = members[key];
    if (isContainer(member)) {
      isEntered ||= enter(value, ancestors, depth);
      if (!isEntered || !needsNoEncoding(member, levels, marks, ancestors, depth + 1)) return false;
    } else if (!isOrdinaryPrimitive(member, marks)) return false;
  }
  return true;
}

/** Whether a parsed tree stands for itself. */
export function needsNoDecoding(
  value: unknown,
  levels: number,
  marks: Marks,
  ancestors: object[],
  depth = 0,
): boolean {
  if (!isContainer(value)) return typeof value !== "string" || isOrdinaryString(value, marks);
  if (depth >= levels) return false;
  let isEntered = false;

  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index];
      if (Number.isFinite(item)) continue;
      if (isContainer(item)) {
        isEntered ||= enter(value, ancestors, depth);
        if (!isEntered || !needsNoDecoding(item, levels, marks, ancestors, depth + 1)) return false;
      } else if (typeof item === "string" && !isOrdinaryString(item, marks)) return false;
    }
    return true;
  }

  const members = value as Record<string, unknown>;
  if (marks.wrapperTypes?.includes(members.type)) return false;
  for (const key in members) {
    const member = members[key];
    if (isContainer(member)) {
      isEntered ||= enter(value, ancestors, depth);
      if (!isEntered || !needsNoDecoding(member, levels, marks, ancestors, depth + 1)) return false;
    } else if (typeof member === "string" && !isOrdinaryString(member, marks)) return false;
  }
  return true;
}
