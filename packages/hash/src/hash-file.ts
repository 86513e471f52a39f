import { encodeUtf8, toBase64, toHex } from "@isobase/buffer";
import { bytesOf, isBinary } from "@isobase/buffer/internal";
import { digest } from "./digest";
import type { HashAlgorithm, HashEncoding } from "./types";

function requireBytes(input: unknown): Uint8Array {
  if (isBinary(input)) return bytesOf(input);
  throw new TypeError(`Cannot hash: expected an ArrayBuffer or a view of one, got ${typeof input}`);
}

function checkChoice(name: string, value: string, choices: string[]): void {
  if (choices.includes(value)) return;
  throw new RangeError(`Cannot hash: the ${name} is ${value}, not ${choices.join(" or ")}`);
}

/** The digest of a buffer, or of a view's own bytes. */
export async function hashFile(
  bytes: ArrayBufferView | ArrayBuffer,
  algorithm: HashAlgorithm = "SHA-1",
  encoding: HashEncoding = "hex",
): Promise<string> {
  checkChoice("algorithm", algorithm, ["SHA-1", "SHA-256"]);
  checkChoice("encoding", encoding, ["hex", "base64"]);
  const result = await digest(algorithm, [requireBytes(bytes)]);
  return encoding === "hex" ? toHex(result) : toBase64(result);
}

/** The id that git gives a file with these bytes, as `git hash-object` prints it. */
export async function gitHashFile(bytes: ArrayBufferView | ArrayBuffer): Promise<string> {
  const content = requireBytes(bytes);
  return toHex(await digest("SHA-1", [encodeUtf8(`blob ${content.length}\0`), content]));
}
