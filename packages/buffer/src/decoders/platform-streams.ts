// Types for web streams that compile with the DOM's types, with Node's, and with neither.

/**
 * The stream type for a project that has neither the DOM's types nor Node's. It is a type alias
 * because TypeScript can inline an alias, but not an unexported interface, in a user's
 * declarations.
 */
type BarePair = {
  readonly readable: object;
  readonly writable: object;
};

type PairOf<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer Instance extends BarePair }>
    ? Pick<Instance, keyof BarePair>
    : BarePair;

/** A TransformStream from bytes to strings. */
export type BytesToTextStream = PairOf<"TextDecoderStream">;

/** A TransformStream from strings to bytes. */
export type TextToBytesStream = PairOf<"TextEncoderStream">;
