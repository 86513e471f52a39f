import { type Bytes, trimTo } from "../bytes";
import { checkString } from "../checks";
import { bytesToLatin1 } from "../codecs/latin1";
import { utf8ToBytes } from "../codecs/utf8";
import { malformed } from "../errors";
import { decodeBase64, toBase64 } from "./base64";
import { checkWellFormed } from "./utf8";

/** What a data URL holds. */
export interface DataUrlContent {
  bytes: Bytes;
  /** As the URL spells it, parameters included. */
  mediaType: string;
}

const READ = "read data URL";
const SCHEME = "data:";
const PERCENT_SIGN = 0x25;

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
 * Reads a base64 or percent-encoded data URL.
 * @throws SyntaxError with the index in `url` of what is malformed.
 */
export function fromDataUrl(url: string): DataUrlContent {
  checkString(READ, url);
  if (url.slice(0, SCHEME.length).toLowerCase() !== SCHEME) {
    throw new SyntaxError(`Cannot ${READ}: expected "${SCHEME}" at index 0`);
  }
  const commaAt = url.indexOf(",");
  if (commaAt < 0) throw new SyntaxError(`Cannot ${READ}: expected "," at index ${url.length}`);

  // `fetch` drops a fragment, so an unescaped "#" in an inline SVG loses the rest of the image.
  const fragmentAt = url.indexOf("#");
  if (fragmentAt >= 0) throw malformed(READ, url, fragmentAt, "must be written as %23");
  const escapeAt = url.slice(commaAt).search(/%(?![\dA-Fa-f]{2})/);
  if (escapeAt >= 0) throw malformed(READ, url, commaAt + escapeAt, "starts no escape");
  checkWellFormed(READ, url);

  const header = url.slice(SCHEME.length, commaAt).trim();
  const type = header.replace(/; *base64$/i, "");
  const bodyAt = commaAt + 1;
  return {
    bytes: type === header ? percentDecode(url.slice(bodyAt)) : readBase64Body(url, bodyAt),
    mediaType: withDefaults(type.trim()),
  };
}

function withDefaults(mediaType: string): string {
  if (mediaType === "") return "text/plain;charset=US-ASCII";
  return mediaType.startsWith(";") ? `text/plain${mediaType}` : mediaType;
}

function percentDecode(text: string): Bytes {
  const bytes = utf8ToBytes(text);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    bytes[length++] =
      bytes[index] === PERCENT_SIGN
        ? parseInt(String.fromCharCode(bytes[++index], bytes[++index]), 16)
        : bytes[index];
  }
  return trimTo(bytes, length);
}

function readBase64Body(url: string, bodyAt: number): Bytes {
  const body = url.slice(bodyAt);
  const digits = body.includes("%") ? bytesToLatin1(percentDecode(body)) : body;
  return decodeBase64(digits, false, (index, fault) => {
    let at = bodyAt;
    for (let count = 0; count < index; count++) at += url[at] === "%" ? 3 : 1;
    return malformed(READ, url, at, fault);
  });
}
