// Most data has nothing in it to change. These scans find that out several times as fast as the walk,
// and stop at the first value that needs it. A cycle is one.

import { type Ancestors, enter } from "./ancestors";
import type { Key } from "./branch";

/** What a convention can mistake or must escape, in a form that is quick to look for. */
export interface Marks {
  /** Besides a colon, the character code that a string with a meaning may start with. */
  readonly initial: number;
  /** Each `type` that an object which stands for bytes may have. Absent if none does. */
  readonly wrapperTypes: readonly unknown[] | undefined;
}

/** The way from a scanned value to the first thing in it that needs the walk. */
export interface Stop {
  readonly key: Key;
  /** The rest of the way. Absent if the value itself is that thing. */
  readonly inner: Stop | undefined;
}

export const AT_VALUE: Stop = { key: "", inner: undefined };

/** A scan is recursive, so it goes no more than this many levels down, and leaves the rest to the walk. */
const MAX_LEVELS = 32;

const COLON = 0x3a;

/** The depth at which a scan stops that starts at `depth`, in a tree that may be `limit` deep. */
export function scanLimit(depth: number, limit: number): number {
  return Math.min(depth + MAX_LEVELS, limit);
}

function isOrdinaryString(text: string, marks: Marks): boolean {
  if (text === "") return true;
  const first = text.charCodeAt(0);
  return first !== COLON && first !== marks.initial;
}

export function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isOrdinaryPrimitive(value: unknown, marks: Marks): boolean {
  if (typeof value === "string") return isOrdinaryString(value, marks);
  if (typeof value === "number") return Number.isFinite(value);
  return typeof value === "boolean" || value === null || value === undefined;
}

/**
 * Stops at what native JSON would not write as every convention does. Only a container that holds
 * another can be in a cycle, so the many that hold none are never entered.
 */
export function scanValue(
  value: unknown,
  depth: number,
  limit: number,
  marks: Marks,
  ancestors: Ancestors,
): Stop | undefined {
  if (!isContainer(value)) return isOrdinaryPrimitive(value, marks) ? undefined : AT_VALUE;
  if (depth >= limit) return AT_VALUE;
  let isEntered = false;

  if (Array.isArray(value)) {
    if ((value as { toJSON?: unknown }).toJSON !== undefined) return AT_VALUE;
    for (let key = 0; key < value.length; key++) {
      const item: unknown = value[key];
      if (Number.isFinite(item)) continue;
      if (isContainer(item)) {
        isEntered ||= enter(ancestors, value, depth);
        const inner = isEntered ? scanValue(item, depth + 1, limit, marks, ancestors) : AT_VALUE;
        if (inner) return { key, inner };
      } else if (!isOrdinaryPrimitive(item, marks)) return { key, inner: AT_VALUE };
    }
    return undefined;
  }

  const members = value as Record<string, unknown>;
  if (members.constructor !== Object || members.toJSON !== undefined) return AT_VALUE;
  if (marks.wrapperTypes?.includes(members.type)) return AT_VALUE;
  for (const key in members) {
    const member = members[key];
    if (isContainer(member)) {
      isEntered ||= enter(ancestors, value, depth);
      const inner = isEntered ? scanValue(member, depth + 1, limit, marks, ancestors) : AT_VALUE;
      if (inner) return { key, inner };
    } else if (!isOrdinaryPrimitive(member, marks)) return { key, inner: AT_VALUE };
  }
  return undefined;
}

/** Stops at what in a parsed tree may not stand for itself. */
export function scanTree(
  value: unknown,
  depth: number,
  limit: number,
  marks: Marks,
  ancestors: Ancestors,
): Stop | undefined {
  if (!isContainer(value)) {
    return typeof value !== "string" || isOrdinaryString(value, marks) ? undefined : AT_VALUE;
  }
  if (depth >= limit || !enter(ancestors, value, depth)) return AT_VALUE;

  if (Array.isArray(value)) {
    for (let key = 0; key < value.length; key++) {
      const item: unknown = value[key];
      if (typeof item === "string") {
        if (!isOrdinaryString(item, marks)) return { key, inner: AT_VALUE };
      } else if (isContainer(item)) {
        const inner = scanTree(item, depth + 1, limit, marks, ancestors);
        if (inner) return { key, inner };
      }
    }
    return undefined;
  }

  const members = value as Record<string, unknown>;
  if (marks.wrapperTypes?.includes(members.type)) return AT_VALUE;
  for (const key in members) {
    const member = members[key];
    if (typeof member === "string") {
      if (!isOrdinaryString(member, marks)) return { key, inner: AT_VALUE };
    } else if (isContainer(member)) {
      const inner = scanTree(member, depth + 1, limit, marks, ancestors);
      if (inner) return { key, inner };
    }
  }
  return undefined;
}

/** Stops only at a cycle or the limit: for a parsed tree in which everything stands for itself. */
export function scanDepth(
  container: object,
  depth: number,
  limit: number,
  ancestors: Ancestors,
): Stop | undefined {
  if (depth >= limit || !enter(ancestors, container, depth)) return AT_VALUE;

  if (Array.isArray(container)) {
    for (let key = 0; key < container.length; key++) {
      const item: unknown = container[key];
      const inner = isContainer(item) && scanDepth(item, depth + 1, limit, ancestors);
      if (inner) return { key, inner };
    }
    return undefined;
  }

  for (const key in container) {
    const member = (container as Record<string, unknown>)[key];
    const inner = isContainer(member) && scanDepth(member, depth + 1, limit, ancestors);
    if (inner) return { key, inner };
  }
  return undefined;
}
