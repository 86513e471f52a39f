// The platform's own codecs, and the only feature checks in this package. Each function gives
// `undefined` where the platform lacks the codec, refuses the input or would be slower, and the
// caller then takes its plain path.

import { type Bytes, trimTo } from "./bytes";

interface Base64Options {
  alphabet: "base64" | "base64url";
  omitPadding?: boolean;
}

type ModernBytes = Uint8Array & {
  toBase64?(options?: Base64Options): string;
  toHex?(): string;
};

type ModernBytesConstructor = typeof Uint8Array & {
  fromBase64?(text: string, options?: Base64Options): Bytes;
  fromHex?(text: string): Bytes;
};

/** In Chromium a native call that allocates costs 1 to 2 µs: as much as a plain loop this long. */
const MIN_NATIVE_LENGTH = 96;

/** The largest scratch space kept between calls. */
const MAX_SCRATCH_BYTES = 1_048_576;

let scratch: Bytes | undefined;
let utf8Encoder: TextEncoder | undefined;
let decoders: Record<string, TextDecoder | undefined> | undefined;

function urlOptions(url: boolean): Base64Options | undefined {
  return url ? { alphabet: "base64url", omitPadding: true } : undefined;
}

export function bytesToBase64(bytes: ModernBytes, url: boolean): string | undefined {
  return bytes.toBase64?.(urlOptions(url));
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

export function bytesToHex(bytes: ModernBytes): string | undefined {
  return bytes.toHex?.();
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

function decode(label: string, bytes: ArrayBufferView, fatal: boolean): string | undefined {
  if (typeof TextDecoder === "undefined") return undefined;
  try {
    const decoder = ((decoders ??= {})[fatal ? label : "lossy"] ??= new TextDecoder(label, {
      fatal,
      ignoreBOM: true,
    }));
    // Chromium answers a result it cannot allocate with an empty string.
    return decoder.decode(bytes) || undefined;
  } catch {
    // Malformed input; or shared or resizable memory, which browsers refuse; or, on Hermes, a
    // label or option that it does not know.
    return undefined;
  }
}

export function bytesToUtf8(bytes: Uint8Array, fatal: boolean): string | undefined {
  return decode("utf-8", bytes, fatal);
}

export function utf8ToBytes(text: string): Bytes | undefined {
  if (text.length < MIN_NATIVE_LENGTH || typeof TextEncoder === "undefined") return undefined;
  utf8Encoder ??= new TextEncoder();
  if (!utf8Encoder.encodeInto) return utf8Encoder.encode(text);

  const worstCase = text.length * 3;
  if (worstCase > MAX_SCRATCH_BYTES) {
    const bytes = new Uint8Array(worstCase);
    return trimTo(bytes, utf8Encoder.encodeInto(text, bytes).written);
  }
  scratch ??= new Uint8Array(MAX_SCRATCH_BYTES);
  return scratch.slice(0, utf8Encoder.encodeInto(text, scratch).written);
}

export function isWellFormed(text: string): boolean | undefined {
  return (text as { isWellFormed?(): boolean }).isWellFormed?.();
}

export function bytesToUtf16le(bytes: Uint8Array): string | undefined {
  return bytes.length < MIN_NATIVE_LENGTH ? undefined : decode("utf-16le", bytes, true);
}

export function utf16leToBytes(_text: string): Bytes | undefined {
  return undefined;
}

export function bytesToLatin1(_bytes: Uint8Array): string | undefined {
  return undefined;
}

export function latin1ToBytes(_text: string): Bytes | undefined {
  return undefined;
}
