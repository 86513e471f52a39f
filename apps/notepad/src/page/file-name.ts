import { titleOf } from "./title";

/** A character takes up to 4 bytes, and most file systems allow 255 bytes in a name. */
const MAX_LENGTH = 50;

/** Matches white space, what Windows forbids in a name, and marks that reverse the text's direction. */
const SEPARATORS = /[\s"*/:<>?\\|\p{Control}\p{Bidi_Control}]+/gu;

/** A leading dot hides a file, and Windows drops a trailing one. */
const OUTER_DOTS_AND_SPACES = /^[. ]+|[. ]+$/g;

/** Returns a name for a file that holds a note with this text, such as "Shopping list.tar". */
export function fileNameFor(text: string, extension: string): string {
  const characters = [...titleOf(text).replace(SEPARATORS, " ")];
  const name = characters.slice(0, MAX_LENGTH).join("").replace(OUTER_DOTS_AND_SPACES, "");
  return `${name || "note"}.${extension}`;
}
