import { codedError } from "../validation/errors";

export type CanonicalEncoding =
  "utf8" | "utf16le" | "latin1" | "ascii" | "base64" | "base64url" | "hex";

type LowerCaseEncoding = CanonicalEncoding | "utf-8" | "utf-16le" | "ucs2" | "ucs-2" | "binary";

/** The name of a text encoding. At run time, any mix of upper and lower case is accepted. */
export type Encoding = LowerCaseEncoding | Uppercase<LowerCaseEncoding>;

function resolveAlias(name: unknown): CanonicalEncoding | undefined {
  switch (name) {
    case "utf8":
    case "base64":
    case "hex":
    case "latin1":
    case "base64url":
    case "utf16le":
    case "ascii":
      return name;
    case "utf-8":
      return "utf8";
    case "binary":
      return "latin1";
    case "utf-16le":
    case "ucs2":
    case "ucs-2":
      return "utf16le";
    default:
      return undefined;
  }
}

export function findEncoding(name: unknown): CanonicalEncoding | undefined {
  return resolveAlias(name) ?? resolveAlias(String(name).toLowerCase());
}

export function requireEncoding(name: unknown = "utf8"): CanonicalEncoding {
  const encoding = findEncoding(name);
  if (encoding) return encoding;
  throw codedError(TypeError, "UNKNOWN_ENCODING", `Unknown encoding: ${String(name)}`);
}
