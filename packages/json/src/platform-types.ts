// Types for platform objects that compile with the DOM's types, with Node's, and with neither.

interface BareBlob {
  readonly size: number;
  readonly type: string;
  slice(start?: number, end?: number, type?: string): BareBlob;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** The platform's Blob, as your project's types declare it. */
export type PlatformBlob = typeof globalThis extends { Blob: { prototype: infer Instance } }
  ? Instance
  : BareBlob;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- What `JSON.parse` returns.
export type Parsed = any;
