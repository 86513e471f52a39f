import { streamCallbacks } from "../platform/page-streams";
import type { Encoding } from "../codecs/encoding-names";
import { BytesDecoder, type BytesEncoding } from "./bytes-decoder";
import type { BytesToTextStream, TextToBytesStream } from "./platform-streams";
import { StringDecoder } from "./string-decoder";

interface Decoder<Input, Output> {
  write(chunk: Input): Output;
  end(): Output;
}

function toTransformStream<Input, Output extends { length: number }>(
  decoder: Decoder<Input, Output>,
): TransformStream<Input, Output> {
  const pass = (output: Output, stream: TransformStreamDefaultController<Output>): void => {
    if (output.length > 0) stream.enqueue(output);
  };
  return new TransformStream(
    streamCallbacks<Transformer<Input, Output>>(TransformStream, {
      transform: (chunk, stream) => pass(decoder.write(chunk), stream),
      flush: (stream) => pass(decoder.end(), stream),
    }),
  );
}

/**
 * Creates a TransformStream that converts chunks of bytes to text, as a {@link StringDecoder} does.
 *
 * @param encoding The encoding of the text. The default is `"utf8"`.
 * @throws TypeError if the encoding is unknown.
 * @example
 * ```ts
 * import { stringDecoderStream } from "@isobase/buffer";
 *
 * const base64 = new Blob(["hi!"]).stream().pipeThrough(stringDecoderStream("base64"));
 * (await base64.getReader().read()).value; // => "aGkh"
 * ```
 */
export function stringDecoderStream(encoding?: Encoding): BytesToTextStream {
  return toTransformStream<BufferSource, string>(new StringDecoder(encoding));
}

/**
 * Creates a TransformStream that decodes chunks of base64 or hex to bytes, as a
 * {@link BytesDecoder} does. Malformed text makes the stream fail with a SyntaxError.
 *
 * @throws RangeError if `encoding` is not `"base64"`, `"base64url"` or `"hex"`.
 * @example
 * ```ts
 * import { bytesDecoderStream } from "@isobase/buffer";
 *
 * const text = new Blob(["aGkh"]).stream().pipeThrough(new TextDecoderStream());
 * await new Response(text.pipeThrough(bytesDecoderStream("base64"))).text(); // => "hi!"
 * ```
 */
export function bytesDecoderStream(encoding: BytesEncoding): TextToBytesStream {
  return toTransformStream(new BytesDecoder(encoding));
}
