import { type Bytes, trimTo } from "../bytes/bytes";
import { checkString } from "../validation/checks";
import { digitValue } from "../codecs/hex";
import { bytesToLatin1 } from "../codecs/latin1";
import { utf8ToBytes } from "../codecs/utf8";
import { type ErrorFactory, malformed } from "../validation/errors";
import { decodeForgivingBase64, toBase64 } from "./base64";

/** The content of a data URL, as {@link fromDataUrl} returns it. */
export interface DataUrlContent {
  /** The decoded data. */
  bytes: Bytes;
  /**
   * The media type as it is written in the URL, with any parameters. If the URL has none, it is
   * `"text/plain;charset=US-ASCII"`.
   */
  mediaType: string;
}

const READ = "read data URL";
const SCHEME = "data:";
const PERCENT_SIGN = 0x25;
const SPACE = 0x20;

/** URL parsers remove tabs and line breaks from every part of a URL. */
const BREAKS = /[\t\n\r]/g;

/**
 * Matches a header with commas in its list of codecs, such as
 * `data:video/webm;codecs=vp8,opus;base64`. FileReader writes such URLs for recorded media.
 * Normally the first comma would end the header.
 */
const RECORDING_HEADER =
  /^[^,]*; *codecs=("?)[\w.+ -]+(?:,[\w.+ -]+)+\1(?:;[^,;]*)*; *base64 *(?=,)/i;

/**
 * A real URL fragment does not contain these characters. If they follow a `#`, the `#` is part of
 * SVG or HTML, as in `fill="#fff"`, and dropping the "fragment" would lose content.
 */
const MARKUP = /[<>"]|%3[ce]/i;

/**
 * Encodes bytes as a base64 data URL.
 *
 * @param mediaType The media type, with any parameters. The default is
 *   `"application/octet-stream"`.
 * @throws SyntaxError if `mediaType` contains a comma, a `#`, or anything but printable ASCII.
 * @throws TypeError if `bytes` is not a Uint8Array or an ArrayBuffer, or if `mediaType` is not a
 *   string.
 * @example
 * ```ts
 * import { toDataUrl } from "@isobase/buffer";
 *
 * toDataUrl(Uint8Array.of(104, 105), "text/plain"); // => "data:text/plain;base64,aGk="
 * ```
 */
export function toDataUrl(
  bytes: Uint8Array | ArrayBufferLike,
  mediaType = "application/octet-stream",
): string {
  checkString("write data URL", mediaType);
  const invalidAt = mediaType.search(/[^ -~]|[,#]/);
  if (invalidAt >= 0) {
    throw malformed("write data URL", mediaType, invalidAt, "cannot be part of a media type");
  }
  return `${SCHEME}${mediaType};base64,${toBase64(bytes)}`;
}

/**
 * Decodes a base64 or percent-encoded data URL, and returns its bytes and its media type.
 *
 * The bytes are the same as `fetch` returns, except in two cases where `fetch` would lose content.
 * An unescaped `#` inside SVG or HTML throws, and a comma in `codecs=vp8,opus` stays in the media
 * type.
 *
 * @throws SyntaxError if the URL is malformed. The message gives the index of the problem in `url`.
 * @throws TypeError if `url` is not a string.
 * @example
 * ```ts
 * import { fromDataUrl } from "@isobase/buffer";
 *
 * fromDataUrl("data:text/plain,hi#top"); // => { bytes: Uint8Array.of(104, 105), mediaType: "text/plain" }
 * ```
 */
export function fromDataUrl(url: string): DataUrlContent {
  checkString(READ, url);
  const cleaned = trimControls(url.replace(BREAKS, ""));
  const createError: ErrorFactory = (index, problem) =>
    malformed(READ, url, originalIndex(url, index), problem);
  if (cleaned.slice(0, SCHEME.length).toLowerCase() !== SCHEME) {
    throw new SyntaxError(`Cannot ${READ}: expected "${SCHEME}" at index ${originalIndex(url, 0)}`);
  }

  const end = cleaned.includes("#") ? cleaned.indexOf("#") : cleaned.length;
  const content = cleaned.slice(0, end);
  const commaAt = RECORDING_HEADER.exec(content)?.[0].length ?? content.indexOf(",");
  if (commaAt < 0) {
    throw new SyntaxError(`Cannot ${READ}: expected "," at index ${originalIndex(url, end)}`);
  }

  const header = content.slice(SCHEME.length, commaAt).trim();
  const type = header.replace(/; *base64$/i, "");
  const isBase64 = type !== header;
  if (!isBase64 && MARKUP.test(cleaned.slice(end)))
    throw createError(end, "must be written as %23");

  const body = content.slice(commaAt + 1);
  return {
    bytes: isBase64
      ? readBase64(body, (index, problem) => createError(commaAt + 1 + index, problem))
      : percentDecode(body),
    mediaType: withDefaults(type.trim()),
  };
}

function leadingControls(text: string): number {
  let count = 0;
  while (text.charCodeAt(count) <= SPACE) count++;
  return count;
}

/** Removes spaces and control characters from both ends, as URL parsers do. */
function trimControls(text: string): string {
  let end = text.length;
  while (text.charCodeAt(end - 1) <= SPACE) end--;
  return text.slice(leadingControls(text), end);
}

/**
 * Converts an index in the URL without breaks and outer spaces to an index in the original `url`.
 */
function originalIndex(url: string, index: number): number {
  let at = leadingControls(url);
  for (let kept = 0; at < url.length; at++) {
    if (!"\t\n\r".includes(url[at]) && kept++ === index) break;
  }
  return at;
}

function withDefaults(mediaType: string): string {
  if (mediaType === "") return "text/plain;charset=US-ASCII";
  return mediaType.startsWith(";") ? `text/plain${mediaType}` : mediaType;
}

/** Decodes `%XX` escapes. A `%` that is not followed by two hex digits is kept as it is. */
function percentDecode(text: string): Bytes {
  const bytes = utf8ToBytes(text);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const mayEscape = bytes[index] === PERCENT_SIGN && index + 2 < bytes.length;
    const escaped = mayEscape
      ? (digitValue(bytes[index + 1]) << 4) | digitValue(bytes[index + 2])
      : -1;
    bytes[length++] = escaped < 0 ? bytes[index] : escaped;
    if (escaped >= 0) index += 2;
  }
  return trimTo(bytes, length);
}

function readBase64(body: string, createError: ErrorFactory): Bytes {
  const digits = body.includes("%") ? bytesToLatin1(percentDecode(body)) : body;
  return decodeForgivingBase64(digits, false, (index, problem) => {
    // Convert the index in `digits` to an index in `body`. Everything before the first error is
    // valid, so each `%` there starts an escape of three characters.
    let at = 0;
    for (let count = 0; count < index; count++) at += body[at] === "%" ? 3 : 1;
    return createError(at, problem);
  });
}
