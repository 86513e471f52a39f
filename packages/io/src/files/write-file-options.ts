// People who move from `fs.writeFile` to `saveFile` may still pass its options. Ignoring `flag:
// "a"` or `encoding: "base64"` would save the wrong content without an error, so such options
// throw.

import { Buffer } from "node:buffer";
import { constants } from "node:fs";
import { encodeUtf8, equalBytes } from "@isobase/buffer";

interface WriteFileOptions {
  flag?: string | number | null;
  encoding?: string | null;
}

/** `writeFile` also accepts the name of an encoding in place of its options. */
type Options = WriteFileOptions | string;

function replacesContent(flag: string | number): boolean {
  if (typeof flag !== "number") return flag === "w" || flag === "w+";
  const { O_CREAT, O_TRUNC, O_WRONLY, O_RDWR, O_SYNC } = constants;
  const harmlessBits = O_WRONLY | O_RDWR | O_SYNC;
  return (flag & ~harmlessBits) === (O_CREAT | O_TRUNC);
}

/** Throws if the options have a `flag` that does anything but create or replace the file. */
export function checkFlag(action: string, options: object): void {
  const { flag } = options as WriteFileOptions;
  if (!flag || replacesContent(flag)) return;
  throw new TypeError(
    `Cannot ${action} with the flag ${JSON.stringify(flag)}: saveFile always creates or replaces the whole file (use fs.writeFile)`,
  );
}

/**
 * Returns a function that encodes text as UTF-8. That function throws if the options have an
 * `encoding` with which `writeFile` would have written other bytes.
 */
export function textEncoder(action: string, options: object): (text: string) => Uint8Array {
  const given = options as Options;
  const encoding = typeof given === "string" ? given : given.encoding;
  if (!encoding || /^utf-?8$/i.test(encoding)) return encodeUtf8;
  return (text) => {
    const bytes = encodeUtf8(text);
    if (Buffer.isEncoding(encoding) && equalBytes(bytes, Buffer.from(text, encoding))) return bytes;
    throw new TypeError(
      `Cannot ${action} with the encoding ${JSON.stringify(encoding)}: saveFile writes strings as UTF-8 (convert the text to bytes first)`,
    );
  };
}
