// The platform's own codecs, and the only feature checks in this package. Each function gives
// `undefined` where the platform lacks the codec, refuses the input or would be slower, and the
// caller then takes its plain path.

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

/** Its methods are called from the prototype, because a subclass may have its own of these names. */
type ModernBytesConstructor = typeof Uint8Array & {
  prototype: {
    toBase64?: (this: Uint8Array, options?: Base64Options) => string;
    toHex?: (this: Uint8Array) => string;
  };
  fromBase64?(text: string, options?: Base64Options): Bytes;
  fromHex?(text: string): Bytes;
};

/** In Chromium a native call that allocates costs 1 to 2 µs: as much as a plain loop this long. */
const MIN_NATIVE_LENGTH = 96;

/** At 32 bytes of mixed or CJK text the plain loop beats TextDecoder in Chromium; at 1 KB it loses. */
const MIN_DECODER_BYTES = 40;

/** From here `encodeInto` and one copy beat `encode`: they tie at 64 KB, and take 0.65 of it at 1 MB. */
const MIN_SCRATCH_LENGTH = 131_072;

/** The most scratch space kept between calls: room for any text of 1 Mi characters. */
const MAX_SCRATCH_BYTES = 3_145_728;

/** How many leading bytes must be ASCII before all are tried as ASCII. */
const ASCII_SAMPLE_LENGTH = 16;

let isFirefox: boolean | undefined;
let scratch: Bytes | undefined;
let utf8Encoder: TextEncoder | undefined;

/** Firefox's plain Latin-1 loops beat `atob` and `btoa` twofold. In Chromium it is the reverse. */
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
    // The bytes are a page's, and the options a content script's.
    return undefined;
  }
}

/** Decodes only well-formed text. Whitespace, missing padding and stray last bits may pass. */
export function base64ToBytes(text: string, url: boolean): Bytes | undefined {
  if (text.length < MIN_NATIVE_LENGTH) return undefined;
  try {
    return (Uint8Array as ModernBytesConstructor).fromBase64?.(text, urlOptions(url));
  } catch {
    return undefined;
  }
}

/** Decodes whatever text it can, as Node would. */
export function looseBase64ToBytes(text: string, url: boolean): Bytes | undefined {
  return base64ToBytes(text, url) ?? base64ToBytes(text, !url);
}

export function bytesToHex(bytes: Uint8Array): string | undefined {
  return (Uint8Array as ModernBytesConstructor).prototype.toHex?.call(bytes);
}

/** Decodes only well-formed text. */
export function hexToBytes(text: string): Bytes | undefined {
  if (text.length < MIN_NATIVE_LENGTH) return undefined;
  try {
    return (Uint8Array as ModernBytesConstructor).fromHex?.(text);
  } catch {
    return undefined;
  }
}

/**
 * A TextDecoder that is made on first use. It throws on malformed input if it is fatal; on shared and
 * resizable memory in browsers; and on Hermes if it does not know a label or option. Chromium answers
 * a result that it cannot allocate with an empty string.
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

/** Fatal, because a lone surrogate has to survive, and only the plain loop lets it. */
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

/** Writes as many whole characters as fit, and returns how many bytes that is. */
export function writeUtf8(text: string, target: Uint8Array): number | undefined {
  if (typeof TextEncoder === "undefined") return undefined;
  try {
    utf8Encoder ??= new TextEncoder();
    return utf8Encoder.encodeInto(text, target).written;
  } catch {
    // Browsers refuse shared and resizable memory, and some encoders have no `encodeInto`.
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

/** Text in one encoding as text in the other, where the bytes between them can be had for nothing. */
export function recode(
  _text: string,
  _from: "utf8" | "base64",
  _to: "utf8" | "base64",
): string | undefined {
  return undefined;
}

/** Memory of its own for a caller that fills all of it, where that is quicker to get than zeros. */
export function allocateUnfilled(_length: number): Bytes | undefined {
  return undefined;
}

export function compareBytes(_a: Uint8Array, _b: Uint8Array): -1 | 0 | 1 | undefined {
  return undefined;
}

/** The needle is not empty, and fits at `start`. */
export function findBytes(
  _haystack: Uint8Array,
  _needle: Uint8Array,
  _start: number,
  _direction: 1 | -1,
): number | undefined {
  return undefined;
}
