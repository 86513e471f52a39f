/** The static methods of a Buffer class that are needed to create a test case's arguments. */
export interface BufferClass {
  from(memory: ArrayBuffer, byteOffset: number, length: number): Uint8Array;
  isBuffer(value: unknown): boolean;
}

/** An argument that is created again for each run, because the call may modify it. */
export class Fresh {
  constructor(
    readonly label: string,
    readonly make: (buffer: BufferClass) => unknown,
  ) {}
}

export interface Call {
  /**
   * The name of a method if there is a `receiver`, and otherwise of a static method. The special
   * names `new` and `call` mean calling the class itself, with and without `new`.
   */
  name: string;
  receiver: Fresh | undefined;
  args: unknown[];
}

function show(value: unknown, buffer?: BufferClass): string {
  if (value instanceof Fresh) return value.label;
  if (Array.isArray(value)) return `[${value.map((item) => show(item, buffer)).join(", ")}]`;
  if (ArrayBuffer.isView(value)) {
    const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    return `${buffer?.isBuffer(value) ? "Buffer" : "view"}<${bytes.join(" ")}>`;
  }
  if (typeof value === "bigint") return `${value}n`;
  if (Object.is(value, -0)) return "-0";
  return typeof value === "string" || typeof value === "object"
    ? JSON.stringify(value)
    : `${value as number}`;
}

export function describeCall({ name, receiver, args }: Call): string {
  return `${receiver?.label ?? "Buffer"}.${name}(${args.map((arg) => show(arg)).join(", ")})`;
}

/**
 * Makes a call and describes its outcome as a string: the result or the error, followed by a
 * checksum of all memory that the call could have modified.
 */
export function outcomeOf(buffer: BufferClass, call: Call): string {
  const make = (value: unknown): unknown =>
    value instanceof Fresh ? value.make(buffer) : Array.isArray(value) ? value.map(make) : value;
  const receiver = make(call.receiver);
  const args = call.args.map(make);
  const members = (receiver ?? buffer) as Record<string, () => unknown>;

  let outcome: string;
  try {
    let result: unknown;
    if (call.name === "new") result = Reflect.construct(buffer as never, args);
    else if (call.name === "call") result = Reflect.apply(buffer as never, undefined, args);
    else result = Reflect.apply(members[call.name], receiver, args);
    if (call.name.startsWith("allocUnsafe")) (result as Uint8Array).fill(0);
    outcome = result === receiver ? "this" : show(result, buffer);
    // Change the result's first byte, so that the checksums below show whether it shares an
    // argument's memory.
    if (result instanceof Uint8Array && result !== receiver) result[0] ^= 0xff;
  } catch (error) {
    const { name, code } = error as NodeJS.ErrnoException;
    outcome = `${name} ${code}`;
  }

  const memories = [receiver, ...args]
    .map((value) => (ArrayBuffer.isView(value) ? value.buffer : value))
    .filter((value) => value instanceof ArrayBuffer || value instanceof SharedArrayBuffer);
  return [outcome, ...memories.map((memory) => checksum(new Uint8Array(memory)))].join(" | ");
}

export function checksum(bytes: Uint8Array): number {
  return bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193) >>> 0, 0x811c9dc5);
}
