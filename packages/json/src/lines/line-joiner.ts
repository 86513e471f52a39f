import { parseNatively } from "../text/native-json";
import { breaksIn, type Line, type Segment, type Separator } from "./line";
import type { LineBuffer } from "./line-buffer";

export function isWholeValue(text: string): boolean {
  try {
    parseNatively(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * Makes lines from the segments of JSON Lines. Only a bare CR needs a decision: it ends a line in
 * files from old Macs, but JSON also allows it as white space within a value. So `1\r2` is two
 * lines, and `[1,\r2]` is one. Segments that end in a bare CR are held back until it is clear which
 * case applies.
 */
export class LineJoiner {
  private held: string[] = [];
  private heldLength = 0;

  /** @param buffer An empty buffer, which applies the limit to segments that are joined. */
  constructor(private readonly buffer: LineBuffer) {}

  get isIdle(): boolean {
    return this.held.length === 0;
  }

  add({ text, error }: Segment, separator: Separator, lines: Line[]): void {
    if (error) {
      for (const line of this.release()) lines.push(line);
      lines.push({ text, error, breakCount: breaksIn(separator) });
      return;
    }
    this.held.push(text);
    this.heldLength += text.length + 1;
    if (separator !== "\r" || !this.mayBeUnfinishedValue()) this.endLine(separator, lines);
  }

  completeCrlf(lines: Line[]): void {
    if (!this.isIdle) this.endLine("\n", lines);
  }

  /**
   * No JSON value has two whole values side by side, so two such segments must be separate lines.
   */
  private mayBeUnfinishedValue(): boolean {
    const isBlank = this.held.length === 1 && this.held[0].trim() === "";
    if (isBlank || !this.buffer.hasRoomFor(this.heldLength)) return false;
    return !this.held.slice(-2).every(isWholeValue);
  }

  /**
   * Adds the held segments as one line if together they are one value, and as separate lines if
   * not.
   */
  private endLine(separator: Separator, lines: Line[]): void {
    const breakCount = breaksIn(separator);
    const segments = this.release();
    const text = segments.join("\r");
    if (segments.length > 1 && isWholeValue(text)) {
      const tooLong = this.buffer.append({ text, length: text.length });
      const joined = this.buffer.take();
      lines.push({ ...(tooLong ?? joined), breakCount });
      return;
    }
    const last = segments.pop()!;
    for (const segment of segments) lines.push(segment);
    lines.push(breakCount === 1 ? last : { text: last, breakCount });
  }

  private release(): string[] {
    this.heldLength = 0;
    return this.held.splice(0);
  }
}
