// Most data contains nothing to encode or decode. A scan is a read-only search that finds this out
// several times as fast as a `Walk`. It stops at the first value that may need a change, or at a
// cycle, and returns the path to that value.
//
// For example, scanning `{ a: 1, b: [2, bytes] }` returns
//   { key: "b", inner: { key: 1, inner: AT_VALUE } }
// The walk follows that path without looking at `a` or `2` again. If a scan returns `undefined`, no
// walk is needed.

import { type Ancestors, enter } from "./ancestors";
import type { Key } from "./branch";

/** Quick tests for the strings and objects that may have a special meaning in a format. */
export interface Marks {
  /**
   * A string is special only if it starts with a colon or with the character that has this code.
   */
  readonly initial: number;
  /** The `type` values of objects that encode bytes, or `undefined` if the format has none. */
  readonly wrapperTypes: readonly unknown[] | undefined;
}

/**
 * The path from a scanned value to the first value inside it that needs the walk, as a linked list.
 */
export interface Stop {
  readonly key: Key;
  /** The rest of the path, or `undefined` if the scanned value itself needs the walk. */
  readonly inner: Stop | undefined;
}

/** The empty path: the scanned value itself needs the walk. */
export const AT_VALUE: Stop = { key: "", inner: undefined };

/**
 * A scan is recursive, so it goes at most this many levels down. The walk handles deeper levels.
 */
const MAX_LEVELS = 32;

const COLON = 0x3a;

/**
 * Returns the depth at which a scan that starts at `depth` must stop. `limit` is the `maxDepth`.
 */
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
 * Scans a value that is about to be written, and stops at anything that may need encoding. Only a
 * container that holds another container can be part of a cycle, so the others are never added to
 * `ancestors`.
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

/** Scans parsed JSON, and stops at any string or object that may need decoding. */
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

/** Scans parsed JSON in a format that decodes nothing, and stops only at a cycle or at `limit`. */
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
