import { type Bytes, trimTo } from "../bytes/bytes";
import { checkString } from "../validation/checks";
import { digitValue } from "../codecs/hex";
import { bytesToLatin1 } from "../codecs/latin1";
import { utf8ToBytes } from "../codecs/utf8";
import { malformed, type Refusal } from "../validation/errors";
import { decodeForgivingBase64, toBase64 } from "./base64";

/** What a data URL holds. */
export interface DataUrlContent {
  bytes: Bytes;
  /** As the URL spells it, parameters included. */
  mediaType: string;
}

const READ = "read data URL";
const SCHEME = "data:";
const PERCENT_SIGN = 0x25;
const SPACE = 0x20;

/** A URL loses these wherever they stand. */
const BREAKS = /[\t\n\r]/g;

/** A header whose list of codecs has commas, as FileReader writes it for a recording. */
const RECORDING_HEADER =
  /^[^,]*; *codecs=("?)[\w.+ -]+(?:,[\w.+ -]+)+\1(?:;[^,;]*)*; *base64 *(?=,)/i;

/** No real fragment has these, so they are the rest of a picture or a page. */
const MARKUP = /[<>"]|%3[ce]/i;

/**
 * A base64 data URL.
 * @throws SyntaxError if `mediaType` has a character that would end it early or is not ASCII.
 */
export function toDataUrl(bytes: Uint8Array, mediaType = "application/octet-stream"): string {
  checkString("write data URL", mediaType);
  const foreignAt = mediaType.search(/[^ -~]|[,#]/);
  if (foreignAt >= 0) {
    throw malformed("write data URL", mediaType, foreignAt, "cannot be part of a media type");
  }
  return `${SCHEME}${mediaType};base64,${toBase64(bytes)}`;
}

/**
 * Reads a base64 or percent-encoded data URL as `fetch` does, except where that would lose content:
 * a `#` within markup is an error, and a list of codecs may have commas.
 *
 * @throws SyntaxError with the index in `url` of what is malformed.
 * @example
 * ```ts
 * import { fromDataUrl } from "@isobase/buffer";
 *
 * fromDataUrl("data:text/plain,hi#top"); // => { bytes: Uint8Array.of(104, 105), mediaType: "text/plain" }
 * ```
 */
export function fromDataUrl(url: string): DataUrlContent {
  checkString(READ, url);
  const tidied = trimControls(url.replace(BREAKS, ""));
  const refusal: Refusal = (index, fault) =>
    malformed(READ, url, indexBeforeTidying(url, index), fault);
  if (tidied.slice(0, SCHEME.length).toLowerCase() !== SCHEME) {
    throw new SyntaxError(
      `Cannot ${READ}: expected "${SCHEME}" at index ${indexBeforeTidying(url, 0)}`,
    );
  }

  const end = tidied.includes("#") ? tidied.indexOf("#") : tidied.length;
  const content = tidied.slice(0, end);
  const commaAt = RECORDING_HEADER.exec(content)?.[0].length ?? content.indexOf(",");
  if (commaAt < 0) {
    throw new SyntaxError(`Cannot ${READ}: expected "," at index ${indexBeforeTidying(url, end)}`);
  }

  const header = content.slice(SCHEME.length, commaAt).trim();
  const type = header.replace(/; *base64$/i, "");
  const isBase64 = type !== header;
  if (!isBase64 && MARKUP.test(tidied.slice(end))) throw refusal(end, "must be written as %23");

  const body = content.slice(commaAt + 1);
  return {
    bytes: isBase64
      ? readBase64(body, (index, fault) => refusal(commaAt + 1 + index, fault))
      : percentDecode(body),
    mediaType: withDefaults(type.trim()),
  };
}

function leadingControls(text: string): number {
  let count = 0;
  while (text.charCodeAt(count) <= SPACE) count++;
  return count;
}

/** A URL loses spaces and control characters at its ends. */
function trimControls(text: string): string {
  let end = text.length;
  while (text.charCodeAt(end - 1) <= SPACE) end--;
  return text.slice(leadingControls(text), end);
}

function indexBeforeTidying(url: string, index: number): number {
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

/** A `%` that starts no escape is itself. */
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

function readBase64(body: string, refusal: Refusal): Bytes {
  const digits = body.includes("%") ? bytesToLatin1(percentDecode(body)) : body;
  return decodeForgivingBase64(digits, false, (index, fault) => {
    // All that comes before the first fault is digits, spaces and whole escapes.
    let at = 0;
    for (let count = 0; count < index; count++) at += body[at] === "%" ? 3 : 1;
    return refusal(at, fault);
  });
}
