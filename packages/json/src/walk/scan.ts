// Most data has nothing in it to change. These scans find that out with no path and no
// copy, and give up at the first value that needs the walk. A cycle is one.

/** What a convention can mistake or must escape, in a form that is quick to look for. */
export interface Marks {
  /** Besides a colon, the character code that a string with a meaning may start with. */
  readonly initial: number;
  /** Each `type` that an object which stands for bytes may have. Absent if none does. */
  readonly wrapperTypes: readonly unknown[] | undefined;
}

/** The containers around a value, innermost first. */
interface Ancestors {
  readonly container: object;
  readonly outer: Ancestors | undefined;
}

const COLON = 0x3a;

function isOrdinaryString(text: string, marks: Marks): boolean {
  if (text === "") return true;
  const first = text.charCodeAt(0);
  return first !== COLON && first !== marks.initial;
}

/**
 * `undefined` if the container is within itself. Only one that holds another can be, so the many that
 * hold none are never entered.
 */
function enter(container: object, outer: Ancestors | undefined): Ancestors | undefined {
  for (let ancestor = outer; ancestor; ancestor = ancestor.outer) {
    if (ancestor.container === container) return undefined;
  }
  return { container, outer };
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
  outer?: Ancestors,
): boolean {
  if (!isContainer(value)) return isOrdinaryPrimitive(value, marks);
  if (levels < 1) return false;
  let ancestors: Ancestors | undefined;

  if (Array.isArray(value)) {
    if ((value as { toJSON?: unknown }).toJSON !== undefined) return false;
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index];
      if (isContainer(item)) {
        ancestors ??= enter(value, outer);
        if (!ancestors || !needsNoEncoding(item, levels - 1, marks, ancestors)) return false;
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
      ancestors ??= enter(value, outer);
      if (!ancestors || !needsNoEncoding(member, levels - 1, marks, ancestors)) return false;
    } else if (!isOrdinaryPrimitive(member, marks)) return false;
  }
  return true;
}

/** Whether a parsed tree stands for itself. */
export function needsNoDecoding(
  value: unknown,
  levels: number,
  marks: Marks,
  outer?: Ancestors,
): boolean {
  if (!isContainer(value)) return typeof value !== "string" || isOrdinaryString(value, marks);
  if (levels < 1) return false;
  let ancestors: Ancestors | undefined;

  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const item: unknown = value[index];
      if (isContainer(item)) {
        ancestors ??= enter(value, outer);
        if (!ancestors || !needsNoDecoding(item, levels - 1, marks, ancestors)) return false;
      } else if (typeof item === "string" && !isOrdinaryString(item, marks)) return false;
    }
    return true;
  }

  const members = value as Record<string, unknown>;
  if (marks.wrapperTypes?.includes(members.type)) return false;
  for (const key in members) {
    const member = members[key];
    if (isContainer(member)) {
      ancestors ??= enter(value, outer);
      if (!ancestors || !needsNoDecoding(member, levels - 1, marks, ancestors)) return false;
    } else if (typeof member === "string" && !isOrdinaryString(member, marks)) return false;
  }
  return true;
}
