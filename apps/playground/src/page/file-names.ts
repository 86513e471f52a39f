import { count } from "./dom";

const ONLY_ASCII = /^\p{ASCII}*$/u;

/** Unicode's embeddings, overrides and isolates, with which "gpj.exe" can be shown as "exe.jpg". */
const DIRECTION_CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;

const START_ISOLATE = "\u2068";
const END_ISOLATE = "\u2069";

/** Returns a file's name for use in a sentence. Even a right-to-left name cannot reorder that sentence. */
export function shownName(name: string): string {
  if (ONLY_ASCII.test(name)) return name;
  return START_ISOLATE + name.replace(DIRECTION_CONTROLS, "\ufffd") + END_ISOLATE;
}

/** Returns a text such as "notes.txt (5,000 bytes)". */
export function nameAndSize(name: string, { size }: Blob): string {
  return `${shownName(name)} (${count(size, "byte")})`;
}
