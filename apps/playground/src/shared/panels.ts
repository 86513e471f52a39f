import { type Encoding, IsoBuffer } from "@isobase/buffer";
import type { Panel } from "./panel";

const ENCODINGS: Encoding[] = ["utf8", "utf16le", "latin1", "ascii", "base64", "base64url", "hex"];

const buffer: Panel = {
  id: "buffer",
  summary: "The input as text in each encoding, and that text turned back into bytes.",
  probes: ENCODINGS.map((encoding) => ({
    name: encoding,
    run(input) {
      const text = IsoBuffer.from(input.buffer, input.byteOffset, input.length).toString(encoding);
      return { text, readBack: IsoBuffer.from(text, encoding) };
    },
  })),
};

export const panels: Panel[] = [buffer];
