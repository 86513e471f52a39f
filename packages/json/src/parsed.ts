// eslint-disable-next-line @typescript-eslint/no-explicit-any -- What `JSON.parse` returns.
export type Parsed = any;
