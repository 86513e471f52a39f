import { StringDecoder as PeerDecoder } from "string_decoder";
import { type Encoding, IsoBuffer, StringDecoder } from "@isobase/buffer";
import { Buffer as PeerBuffer } from "buffer/";
import { type Case, OURS, ownCopy } from "../case";
import { inChunks, SIZES, textMakers } from "../inputs";

const decodeAll = (
  decoder: { write(chunk: never): string; end(): string },
  chunks: Uint8Array[],
): number => {
  let length = 0;
  for (const chunk of chunks) length += decoder.write(chunk as never).length;
  return length + decoder.end().length;
};

/** The peer is Node's own module there, and in browsers the package of that name, on `buffer`. */
export function decoderCases(): Case[] {
  const isNode = typeof document === "undefined";
  const samples: [Encoding, string][] = [
    ["utf8", "ASCII"],
    ["utf8", "mixed"],
    ["utf16le", "CJK"],
    ["base64", "mixed"],
  ];
  return samples.flatMap(([encoding, kind]) =>
    [1001, 65_537].map((chunkSize): Case => ({
      name: `decoder ${encoding} ${kind} in chunks of ${chunkSize}`,
      comparisons: [{ target: "decoder", peers: ["string_decoder"] }],
      prepare() {
        const bytes = IsoBuffer.from(
          textMakers([])[kind](SIZES["1 MB"] / 4),
          encoding === "base64" ? "utf8" : encoding,
        );
        const ours = inChunks(bytes, chunkSize);
        const theirs = isNode ? ours : ours.map((chunk) => PeerBuffer.from(chunk));
        const [runOurs, runTheirs] = [ownCopy(decodeAll), ownCopy(decodeAll)];
        return {
          [OURS]: () => runOurs(new StringDecoder(encoding), ours),
          string_decoder: () => runTheirs(new PeerDecoder(encoding as BufferEncoding), theirs),
        };
      },
    })),
  );
}
