// Calls the runtime's built-in codecs. All of this package's feature detection for codecs is here.
//
// Each function returns `undefined` if the runtime lacks the codec, if the codec rejects the input,
// or if it would be slower than JavaScript. The caller then uses its JavaScript implementation. The
// functions that always return `undefined` have a native implementation only in native.node.ts.

import type { Bytes } from "../bytes/bytes";
import { ownBytes } from "./page-memory";

interface Base64Options {
  alphabet: "base64" | "base64url";
  omitPadding?: boolean;
}

interface DecoderSettings {
  minBytes: number;
  fatal: boolean;
}

type Decode = (bytes: Uint8Array) => string | undefined;

/**
 * Uint8Array with the base64 and hex methods that only newer engines have. We call the methods
 * through the prototype, because a subclass may define its own `toBase64` or `toHex`.
 */
type ModernBytesConstructor = typeof Uint8Array & {
  prototype: {
    toBase64?: (this: Uint8Array, options?: Base64Options) => string;
    toHex?: (this: Uint8Array) => string;
  };
  fromBase64?(text: string, options?: Base64Options): Bytes;
  fromHex?(text: string): Bytes;
};

/**
 * Shorter input is converted in JavaScript. In Chromium, a native call that allocates takes 1 to 2
 * µs, which is as long as a JavaScript loop takes for input of this length.
 */
const MIN_NATIVE_LENGTH = 96;

/**
 * Shorter UTF-8 is decoded in JavaScript. In Chromium, our loop is faster than TextDecoder for 32
 * bytes of mixed or CJK text, and slower for 1 KB.
 */
const MIN_DECODER_BYTES = 40;

/**
 * From this text length on, `encodeInto` followed by a copy is faster than `encode`. The two are
 * equally fast at 64 KB, and at 1 MB `encodeInto` takes 65% of the time.
 */
const MIN_SCRATCH_LENGTH = 131_072;

/** The size of the scratch buffer that is kept between calls. Any text of 2²⁰ code units fits. */
const MAX_SCRATCH_BYTES = 3_145_728;

/**
 * If this many leading bytes are ASCII, `bytesToLatin1` tries to decode the whole input as ASCII.
 */
const ASCII_SAMPLE_LENGTH = 16;

let isFirefox: boolean | undefined;
let scratch: Bytes | undefined;
let utf8Encoder: TextEncoder | undefined;

/**
 * Checks whether Latin-1 should be converted through `atob` and `btoa`. In Chromium they are about
 * twice as fast as our loops. In Firefox our loops are about twice as fast as they are.
 */
function hasFastAtob(): boolean {
  isFirefox ??= "InternalError" in globalThis;
  return typeof atob !== "undefined" && !isFirefox;
}

function urlOptions(url: boolean): Base64Options | undefined {
  return url ? { alphabet: "base64url", omitPadding: true } : undefined;
}

export function bytesToBase64(bytes: Uint8Array, url: boolean): string | undefined {
  try {
    return (Uint8Array as ModernBytesConstructor).prototype.toBase64?.call(bytes, urlOptions(url));
  } catch {
    // In a Firefox content script, this throws when the array belongs to the page. The method then
    // runs as the page's code, which Firefox does not allow to read our options object. The caller
    // falls back to the JavaScript codec. See page-memory.ts.
    return undefined;
  }
}

/**
 * Decodes base64, or returns `undefined` if the text is malformed. It may accept whitespace,
 * missing padding, and unused bits in the last digit that are not zero.
 */
export function base64ToBytes(text: string, url: boolean): Bytes | undefined {
  if (text.length < MIN_NATIVE_LENGTH) return undefined;
  try {
    return (Uint8Array as ModernBytesConstructor).fromBase64?.(text, urlOptions(url));
  } catch {
    return undefined;
  }
}

/**
 * Decodes base64 in either alphabet. If it returns bytes, they are the same as Node's Buffer
 * returns.
 */
export function looseBase64ToBytes(text: string, url: boolean): Bytes | undefined {
  return base64ToBytes(text, url) ?? base64ToBytes(text, !url);
}

export function bytesToHex(bytes: Uint8Array): string | undefined {
  return (Uint8Array as ModernBytesConstructor).prototype.toHex?.call(bytes);
}

/**
 * Decodes hex. Returns `undefined` if the text is malformed, if it is too short to gain from a native
 * call, or if the engine has no such codec.
 */
export function hexToBytes(text: string): Bytes | undefined {
  if (text.length < MIN_NATIVE_LENGTH) return undefined;
  try {
    return (Uint8Array as ModernBytesConstructor).fromHex?.(text);
  } catch {
    return undefined;
  }
}

/**
 * Returns a function that decodes with a TextDecoder, which is created on first use. The function
 * returns `undefined` in each case where TextDecoder fails:
 *
 * - A fatal decoder throws on malformed input.
 * - Browsers throw on shared and resizable memory. iso-buffer.test.ts covers both kinds.
 * - Hermes throws on a label or an option that it does not know.
 * - Chromium 156 returns an empty string if it cannot allocate the result, as for 2^29 bytes.
 */
function decoder(label: string, { minBytes, fatal }: DecoderSettings): Decode {
  let instance: TextDecoder | undefined;
  return (bytes) => {
    if (bytes.length < minBytes || typeof TextDecoder === "undefined") return undefined;
    try {
      instance ??= new TextDecoder(label, { fatal, ignoreBOM: true });
      return instance.decode(bytes) || undefined;
    } catch {
      return undefined;
    }
  };
}

export const bytesToUtf8 = /* @__PURE__ */ decoder("utf-8", {
  minBytes: MIN_DECODER_BYTES,
  fatal: false,
});

export const wellFormedBytesToUtf8 = /* @__PURE__ */ decoder("utf-8", {
  minBytes: MIN_DECODER_BYTES,
  fatal: true,
});

/**
 * This decoder is fatal so that input with a lone surrogate goes to our JavaScript loop, which
 * keeps the surrogate as Node does. TextDecoder would replace it with U+FFFD.
 */
export const bytesToUtf16le = /* @__PURE__ */ decoder("utf-16le", {
  minBytes: MIN_NATIVE_LENGTH,
  fatal: true,
});

export function utf8ToBytes(text: string): Bytes | undefined {
  if (text.length < MIN_NATIVE_LENGTH || typeof TextEncoder === "undefined") return undefined;
  utf8Encoder ??= new TextEncoder();
  if (text.length < MIN_SCRATCH_LENGTH || !utf8Encoder.encodeInto) {
    return ownBytes(utf8Encoder.encode(text));
  }

  const worstCase = text.length * 3;
  const space =
    worstCase > MAX_SCRATCH_BYTES
      ? new Uint8Array(worstCase)
      : (scratch ??= new Uint8Array(MAX_SCRATCH_BYTES));
  return space.slice(0, utf8Encoder.encodeInto(text, space).written);
}

/** Writes as many whole characters as fit in `target`, and returns the number of bytes written. */
export function writeUtf8(text: string, target: Uint8Array): number | undefined {
  if (typeof TextEncoder === "undefined") return undefined;
  try {
    utf8Encoder ??= new TextEncoder();
    return utf8Encoder.encodeInto(text, target).written;
  } catch {
    // Browsers throw on shared and resizable memory, and some encoders have no `encodeInto`.
    return undefined;
  }
}

export function isWellFormed(text: string): boolean | undefined {
  return (text as { isWellFormed?(): boolean }).isWellFormed?.();
}

export function utf16leToBytes(_text: string): Bytes | undefined {
  return undefined;
}

export function bytesToLatin1(bytes: Uint8Array): string | undefined {
  if (bytes.length < MIN_NATIVE_LENGTH) return undefined;
  let sample = 0;
  for (let index = 0; index < ASCII_SAMPLE_LENGTH; index++) sample |= bytes[index];
  const ascii = sample < 0x80 ? bytesToUtf8(bytes) : undefined;
  if (ascii?.length === bytes.length && !ascii.includes("\ufffd")) return ascii;
  try {
    const base64 = hasFastAtob() ? bytesToBase64(bytes, false) : undefined;
    return base64 && atob(base64);
  } catch {
    // The base64 is too long for a string.
    return undefined;
  }
}

export function bytesToAscii(_bytes: Uint8Array): string | undefined {
  return undefined;
}

export function latin1ToBytes(text: string): Bytes | undefined {
  if (text.length < MIN_NATIVE_LENGTH || !hasFastAtob()) return undefined;
  try {
    return (Uint8Array as ModernBytesConstructor).fromBase64?.(btoa(text));
  } catch {
    // A character is above U+00FF, or the base64 is too long for a string.
    return undefined;
  }
}

/**
 * Converts text from one encoding to another without a temporary byte array. Only Node can do that,
 * in native.node.ts. This version returns `undefined`, and the caller then converts in two steps.
 */
export function recode(
  _text: string,
  _from: "utf8" | "base64",
  _to: "utf8" | "base64",
): string | undefined {
  return undefined;
}

/**
 * Allocates memory without zeroing it, if that is faster. The caller must overwrite every byte. The
 * result has its own ArrayBuffer.
 */
export function allocateUnfilled(_length: number): Bytes | undefined {
  return undefined;
}

export function compareBytes(_a: Uint8Array, _b: Uint8Array): -1 | 0 | 1 | undefined {
  return undefined;
}

/**
 * Searches for `needle` from the index `start`. The needle must not be empty, and must fit at
 * `start`.
 */
export function findBytes(
  _haystack: Uint8Array,
  _needle: Uint8Array,
  _start: number,
  _direction: 1 | -1,
): number | undefined {
  return undefined;
}
