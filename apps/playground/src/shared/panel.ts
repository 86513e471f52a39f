import type { Bytes } from "@isobase/buffer";
import { countCharacters, firstCharacters } from "./characters";

export const UPLOAD_LIMIT_BYTES = 64 * 1024 * 1024;
export const UPLOAD_LIMIT_TEXT = "64 MiB";

/** A result can have over 100 million characters, which is too many to send and to show. */
export const PREVIEW_LENGTH = 100_000;

export interface Output {
  text: string;
  /** The bytes that `text` decodes to, if the probe both encodes and decodes. */
  readBack?: Uint8Array;
}

/** One row of the results: work that the browser and the server both do on the same input. */
export interface Probe {
  name: string;
  run(input: Bytes): Output | Promise<Output>;
}

/** One tab of the page. */
export interface Panel {
  /** The package's name, without `@isobase/`. */
  id: string;
  summary: string;
  probes: Probe[];
}

export interface Result {
  preview: string;
  /** The number of characters in the whole text. */
  length: number;
  /** Covers all of the text and all of the bytes read back, not only the preview. */
  checksum: string;
  readBackLength: number | undefined;
  /** Whether the bytes read back differ from the input. */
  losesData: boolean;
  milliseconds: number;
}

/** FNV-1a, written out here so that the comparison does not depend on the library that it checks. */
function checksumOf({ text, readBack = new Uint8Array() }: Output): string {
  const prime = 0x01000193;
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), prime);
  for (let at = 0; at < readBack.length; at++) hash = Math.imul(hash ^ readBack[at], prime);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

function losesData(input: Bytes, { readBack }: Output): boolean {
  if (!readBack) return false;
  return readBack.length !== input.length || readBack.some((byte, at) => byte !== input[at]);
}

export async function runProbe(probe: Probe, input: Bytes): Promise<Result> {
  const start = performance.now();
  const output = await probe.run(input);
  const milliseconds = performance.now() - start;
  return {
    preview: firstCharacters(output.text, PREVIEW_LENGTH),
    length: countCharacters(output.text),
    checksum: checksumOf(output),
    readBackLength: output.readBack?.length,
    losesData: losesData(input, output),
    milliseconds,
  };
}

export function agree(a: Result, b: Result): boolean {
  return (
    a.checksum === b.checksum && a.length === b.length && a.readBackLength === b.readBackLength
  );
}
