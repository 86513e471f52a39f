// A convention is a format together with the `rich` option. This file builds the Writer and the
// Reader for a convention.
//
// Escaping works the same way in each. A user's string that the reader would decode gets one more
// leading colon, which the reader removes. In the default format, the bytes of "hi" are written as
// ":base64:aGk=", and a user's string ":base64:aGk=" is written as "::base64:aGk=".

import { fromBase64, isUint8Array, toBase64 } from "@isobase/buffer";
import { type Binary, bytesOf, MAX_STRING_LENGTH } from "@isobase/buffer/internal";
import { typeName } from "@isobase/core/internal";
import { parseNatively, stringifyNatively, tooLongForString } from "../text/native-json";
import type { Reader } from "../walk/decode";
import type { Tally, Writer } from "../walk/encode";
import type { Marks } from "../walk/scan";
import { isBinaryType, isBlobType } from "../walk/value-type";
import { binaryFrom } from "./binary-types";
import {
  BASE64_CHARACTERS_PER_BYTE,
  type FormatDefinition,
  type ReadStringOptions,
} from "./format-definition";
import { type Format, FORMATS } from "./formats";
import { prefixed } from "./prefixed";
import { readScalar } from "./tagged-types";

/** The options that choose the format. Pass the same options for writing and for reading. */
export interface FormatOptions {
  /**
   * How bytes are written. The default, `"json-buffer"`, escapes strings that start with a colon,
   * and therefore reads `"::1"` as `":1"`. For JSON that another tool writes or reads, pass
   * `"plain"`.
   */
  format?: Format | undefined;
  /**
   * If true, Dates, BigInts, Maps, Sets, NaN, the infinities and every binary type keep their
   * types. Pass it when reading too, unless you use the default format. It cannot be combined with
   * `"plain"`. The default is false.
   */
  rich?: boolean | undefined;
}

interface Convention {
  name: Format;
  format: FormatDefinition;
  hasTags: boolean;
}

interface Wrapper {
  type?: unknown;
  data?: unknown;
}

const ESCAPE = ":";

function conventionOf(options: FormatOptions): Convention {
  // Native JSON takes a replacer or reviver as its second argument. Throw instead of ignoring one.
  if (typeof options !== "object" || !options || Array.isArray(options)) {
    throw new TypeError(`Cannot use ${typeName(options)} as options: expected an object`);
  }
  const { format: name = "json-buffer", rich } = options;
  if (!Object.hasOwn(FORMATS, name)) {
    const known = Object.keys(FORMATS).join(" or ");
    throw new RangeError(`Cannot use the ${name} format: expected ${known}`);
  }
  const format = FORMATS[name];
  if (rich && format.tags === "never") {
    throw new RangeError(`Cannot use the rich option: the ${name} format has no tags`);
  }
  return { name, format, hasTags: format.tags === "always" || Boolean(rich) };
}

function marksOf({ strings, wrappers }: FormatDefinition): Marks {
  return {
    initial: (strings?.initial ?? ESCAPE).charCodeAt(0),
    wrapperTypes: wrappers && [wrappers.type],
  };
}

/** Whether the reader would decode or unescape this string, so that the writer must escape it. */
function isReserved({ format, hasTags }: Convention, text: string): boolean {
  return (hasTags && text[0] === ESCAPE) || (format.strings?.matches(text) ?? false);
}

function isWrapper({ wrappers }: FormatDefinition, node: Wrapper): boolean {
  if (!wrappers || node.type !== wrappers.type) return false;
  return Object.keys(node).length === 2 && wrappers.matches(node.data);
}

function writeBinary(
  { name, format, hasTags }: Convention,
  value: object,
  type: string,
  tally: Tally,
): unknown {
  if (isBlobType(type)) throw new RangeError(`Cannot write a ${type} as JSON (use pack)`);
  if (!format.bytes)
    throw new TypeError(`Cannot write ${type} in the ${name} format, which holds no bytes`);

  const bytes = isUint8Array(value) ? value : bytesOf(value as Binary);
  if (bytes.length > format.bytes.maxLength) {
    const limit = `the ${name} format holds ${format.bytes.maxLength} at most`;
    throw new RangeError(`Cannot write ${bytes.length} bytes as JSON: ${limit} (use pack)`);
  }
  const needsTag = type !== "Uint8Array";
  if (needsTag && !hasTags) {
    throw new TypeError(`Cannot write ${type} in the ${name} format without the rich option`);
  }

  // Native JSON would refuse the text too, but the encoded arrays could fill the heap before that.
  const ownRate = needsTag ? undefined : format.bytes.charactersPerByte;
  tally.characters += bytes.length * (ownRate ?? BASE64_CHARACTERS_PER_BYTE);
  if (tally.characters > MAX_STRING_LENGTH) throw tooLongForString();
  return needsTag ? `:${type}:${toBase64(bytes)}` : format.bytes.write(bytes);
}

/**
 * Throws for a user's object that the reader would decode as bytes, because objects cannot be
 * escaped. It checks the object as it will be after a round trip through JSON, which drops
 * `undefined` members.
 */
function throwIfReadAsBytes({ name, format }: Convention, node: Wrapper): object {
  if (
    node.type === format.wrappers!.type &&
    isWrapper(format, parseNatively(stringifyNatively(node)) as Wrapper)
  ) {
    throw new TypeError(`Cannot write an object that the ${name} format reads as bytes`);
  }
  return node;
}

export function writerFor(options: FormatOptions): Writer {
  const convention = conventionOf(options);
  return {
    marks: marksOf(convention.format),
    isRich: Boolean(options.rich),
    string: (text) => (isReserved(convention, text) ? prefixed(ESCAPE, text) : text),
    binary: (value, type, tally) => writeBinary(convention, value, type, tally),
    object: convention.format.wrappers && ((node) => throwIfReadAsBytes(convention, node)),
  };
}

/** Decodes a `:Type:payload` string. A string without a known tag is returned unchanged. */
function readTagged(text: string): unknown {
  const [tag, type] = /^:(\w+):/.exec(text) ?? [];
  if (!tag) return text;
  const payload = text.slice(tag.length);
  if (isBinaryType(type)) return binaryFrom(type, fromBase64(payload));
  return readScalar(type, payload) ?? text;
}

function readString(convention: Convention, text: string, options: ReadStringOptions): unknown {
  if (!isReserved(convention, text)) return text;
  if (text[0] === ESCAPE && isReserved(convention, text.slice(1))) return text.slice(1);
  const { strings } = convention.format;
  return strings?.matches(text) ? strings.read(text, options) : readTagged(text);
}

export function readerFor(options: FormatOptions & ReadStringOptions): Reader {
  const convention = conventionOf(options);
  const { format } = convention;
  const readWrapper = (node: Wrapper): Uint8Array | undefined =>
    isWrapper(format, node) ? format.wrappers!.read(node.data as never) : undefined;
  return {
    marks: convention.hasTags || format.strings || format.wrappers ? marksOf(format) : undefined,
    readsCollections: convention.hasTags,
    string: (text) => readString(convention, text, options),
    object: format.wrappers && readWrapper,
  };
}
