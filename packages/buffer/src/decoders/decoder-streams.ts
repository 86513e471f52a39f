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

/** A {@link StringDecoder} as a TransformStream, for `pipeThrough`. */
export function stringDecoderStream(encoding?: Encoding): BytesToTextStream {
  return toTransformStream<BufferSource, string>(new StringDecoder(encoding));
}

/** A {@link BytesDecoder} as a TransformStream, for `pipeThrough`. */
export function bytesDecoderStream(encoding: BytesEncoding): TextToBytesStream {
  return toTransformStream(new BytesDecoder(encoding));
}
