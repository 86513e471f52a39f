import fc from "fast-check";

/** Generates lists of chunk sizes for {@link cutAt}. Some of the sizes are 0. */
export const cuts = fc.array(fc.oneof(fc.nat(4), fc.nat(4), fc.nat(200)), { size: "medium" });

/** Splits `whole` into chunks of the given sizes, followed by one chunk with whatever remains. */
export function cutAt<T extends string | Uint8Array>(whole: T, sizes: number[]): T[] {
  let end = 0;
  return [...sizes, Infinity].map((size) => {
    const start = end;
    end += size;
    return whole.slice(start, end) as T;
  });
}

export function streamOf<T>(chunks: T[]): ReadableStream<T> {
  return new ReadableStream({
    start(stream) {
      for (const chunk of chunks) stream.enqueue(chunk);
      stream.close();
    },
  });
}

export async function collect<T>(iterable: AsyncIterable<T>): Promise<T[]> {
  const values: T[] = [];
  for await (const value of iterable) values.push(value);
  return values;
}
