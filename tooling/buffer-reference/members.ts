interface BufferModule {
  Buffer: { prototype: object };
}

function keysOf(owner: object | null, inherited: boolean): (string | symbol)[] {
  if (!owner) return [];
  const above = inherited ? keysOf(Object.getPrototypeOf(owner) as object | null, true) : [];
  return [...Reflect.ownKeys(owner), ...above];
}

/**
 * Lists the members of a `buffer` module, its Buffer class and that class's prototype, as
 * `owner.name: type`.
 */
export function membersOf(module: BufferModule, { inherited = false } = {}): string[] {
  const { Buffer } = module;
  const instance = (Buffer as unknown as { alloc(size: number): object }).alloc(1);
  const owners = [
    ["module", module, module],
    ["Buffer", Buffer, Buffer],
    ["prototype", Buffer.prototype, instance],
  ] as const;
  return owners.flatMap(([name, owner, reader]) =>
    keysOf(owner, inherited)
      .filter((key) => key !== "caller" && key !== "arguments")
      .map((key) => `${name}.${String(key)}: ${typeof Reflect.get(reader, key)}`),
  );
}
