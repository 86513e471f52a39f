import type { AbortSignalLike } from "@isobase/core";

/**
 * The type of a real AbortSignal in your project, which is the type that your `fetch` accepts. It is
 * `AbortSignalLike` if your project has neither the DOM's types nor Node's.
 */
export type PlatformSignal = typeof globalThis extends {
  fetch(input: never, init?: infer Init): unknown;
}
  ? NonNullable<NonNullable<Init>["signal" & keyof NonNullable<Init>]>
  : AbortSignalLike;
