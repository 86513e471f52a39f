// People who move to `saveFile` from `fs.writeFile` or `fs.createWriteStream` may still pass the
// options of those functions. Ignoring `flags: "a"` or `encoding: "base64"` would save the wrong
// content without an error, so such options throw.

import { Buffer } from "node:buffer";
import { constants, write } from "node:fs";
import { encodeUtf8, equalBytes } from "@isobase/buffer";

interface WriteFileOptions {
  flag?: string | number | null;
  encoding?: string | null;
  // Only `createWriteStream` has these.
  flags?: string | number | null;
  start?: number;
  fd?: unknown;
  fs?: { write?: unknown } | null;
}

/** `writeFile` also accepts the name of an encoding in place of its options. */
type Options = WriteFileOptions | string;

function replacesContent(flag: string | number): boolean {
  if (typeof flag !== "number") return flag === "w" || flag === "w+";
  const { O_CREAT, O_TRUNC, O_WRONLY, O_RDWR, O_SYNC } = constants;
  const harmlessBits = O_WRONLY | O_RDWR | O_SYNC;
  return (flag & ~harmlessBits) === (O_CREAT | O_TRUNC);
}

/**
 * Throws if an option asks for anything but creating or replacing the whole file at the given path.
 */
export function checkDestination(action: string, options: object): void {
  const { flag, flags, start, fd, fs } = options as WriteFileOptions;
  const refuse = (option: string, reason: string): never => {
    throw new TypeError(`Cannot ${action} with ${option}: saveFile always ${reason}`);
  };
  const whole = "creates or replaces the whole file (use fs.writeFile or fs.createWriteStream)";
  for (const each of [flag, flags]) {
    if (each && !replacesContent(each)) refuse(`the flag ${JSON.stringify(each)}`, whole);
  }
  if (start) refuse(`the option start: ${start}`, whole);
  if (fd != null) refuse("the option fd", "writes to its path, and not to an open file");
  // graceful-fs and its like pass Node's own `write` on, so they write to the same disk.
  if (fs && fs.write !== write) refuse("the option fs", "uses Node's own file system");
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
