import { type Line, RECORD_SEPARATOR, type Separator, type TextPiece } from "./line";
import { LineBuffer } from "./line-buffer";
import { RecordJoiner } from "./record-joiner";

// eslint-disable-next-line no-control-regex -- 0x1E is the separator of RFC 7464.
const SEPARATORS = /\r\n?|\n|\0+|\x1e/g;
const BARE_CARRIAGE_RETURN = /\r(?!\n)/;

/**
 * A crash leaves a run of NULs in a log, and so does rotating a log by copying and truncating it.
 */
function runOfNuls(): Line {
  const error = new SyntaxError("Cannot read a run of NUL characters as JSON");
  return { text: "\0", error, breakCount: 0 };
}

/** Splits text at LF and CRLF. Returns `undefined` if the text has any other separator as well. */
function splitOrdinaryText(text: string): string[] | undefined {
  if (text.includes("\0") || text.includes(RECORD_SEPARATOR)) return undefined;
  if (!text.includes("\r")) return text.split("\n");
  return BARE_CARRIAGE_RETURN.test(text) ? undefined : text.split(/\r?\n/);
}

/** Cuts text at LF, CRLF, CR, runs of NULs and the byte 0x1E. */
export class LineSplitter {
  private readonly unfinished: LineBuffer;
  private readonly joiner: RecordJoiner;
  private hasSeenText = false;
  private lastCharacter = "";

  constructor(maxLength: number) {
    this.unfinished = new LineBuffer(maxLength);
    this.joiner = new RecordJoiner(maxLength);
  }

  /** Returns the lines that `piece` completes. */
  split(piece: TextPiece): Line[] {
    if (piece.length === 0) return [];
    if (!this.hasSeenText) this.detectSequence(piece.text);
    const lines: Line[] = [];
    const text = this.skipRestOfSeparator(piece.text, lines);

    const isOrdinary = this.joiner.isIdle && this.unfinished.hasRoomFor(piece.length);
    const parts = isOrdinary ? splitOrdinaryText(text) : undefined;
    if (!parts || parts.length === 1) {
      this.splitAtEverySeparator(piece, text, lines);
      return lines;
    }
    // This is the fast path. Every part but the first and the last is a whole line, within the
    // limit.
    this.append(piece, parts[0], lines);
    this.endSegment("\n", lines);
    this.append(piece, parts[parts.length - 1], lines);
    return lines.concat(parts.slice(1, -1));
  }

  /** Returns the lines that remain at the end of the input. */
  end(): Line[] {
    const lines: Line[] = [];
    this.endSegment("", lines);
    lines.push({ text: "", breakCount: 0, isEnd: true });
    return lines;
  }

  private detectSequence(text: string): void {
    const firstCharacter = /[^\s\0]/.exec(text)?.[0];
    this.hasSeenText = firstCharacter !== undefined;
    this.joiner.isSequence = firstCharacter === RECORD_SEPARATOR;
  }

  /** Removes the rest of a CRLF, or of a run of NULs, that began in the previous piece. */
  private skipRestOfSeparator(text: string, lines: Line[]): string {
    const previous = this.lastCharacter;
    this.lastCharacter = text.slice(-1);
    if (previous === "\0") return text.replace(/^\0+/, "");
    if (previous !== "\r" || !text.startsWith("\n")) return text;
    this.joiner.completeCrlf(lines);
    return text.slice(1);
  }

  private splitAtEverySeparator(piece: TextPiece, text: string, lines: Line[]): void {
    let start = 0;
    for (const { 0: match, index } of text.matchAll(SEPARATORS)) {
      const separator = match[match.length - 1] as Separator;
      this.append(piece, text.slice(start, index), lines);
      this.endSegment(separator, lines);
      if (separator === "\0") lines.push(runOfNuls());
      start = index + match.length;
    }
    this.append(piece, text.slice(start), lines);
  }

  private append(piece: TextPiece, text: string, lines: Line[]): void {
    const { unfinished } = this;
    const needsError = !unfinished.error && unfinished.hasRoomFor(0);
    const error = needsError ? piece.errorAt?.(unfinished.length) : undefined;
    const tooLong = unfinished.append({ text, length: piece.lengthOf(text), error });
    if (tooLong) this.joiner.add(tooLong, "", lines);
  }

  private endSegment(separator: Separator, lines: Line[]): void {
    this.joiner.add(this.unfinished.take(), separator, lines);
  }
}
