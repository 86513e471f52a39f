import type { Segment } from "./line";

/** How much of a line that is too long is passed to `onError`. */
const EXCERPT_LENGTH = 1000;

/** Parts are joined in groups of this many, because each separate string costs dozens of bytes. */
const MAX_PARTS = 1000;

/** Collects the text of one line or record, and enforces `maxLineLength`. */
export class LineBuffer {
  /** The length so far, in the input's code units. */
  length = 0;
  /** The first error that was appended. */
  error: unknown;
  private start = "";
  private parts: string[] = [];

  constructor(private readonly maxLength: number) {}

  /** Checks whether `length` more code units are within the limit. */
  hasRoomFor(length: number): boolean {
    return this.length + length <= this.maxLength;
  }

  /**
   * Adds text. If that makes the line too long, it returns the error at once, so that an endless
   * line fails quickly. The rest of that line is then ignored, and `take` returns empty text.
   */
  append({ text, length, error }: Segment): Segment | undefined {
    const wasTooLong = !this.hasRoomFor(0);
    if (wasTooLong) return undefined;
    this.length += length;
    this.error ??= error;
    if (this.parts.push(text) === MAX_PARTS) this.start += this.parts.splice(0).join("");
    return this.hasRoomFor(0) ? undefined : this.refuse();
  }

  /** Returns what has been collected, and starts the next line. */
  take(): Segment {
    const { length, error } = this;
    this.length = 0;
    return { text: this.takeText(), length, error };
  }

  private refuse(): Segment {
    const error = new RangeError(
      `Cannot read a line longer than ${this.maxLength} (maxLineLength)`,
    );
    return { text: this.takeText().slice(0, EXCERPT_LENGTH), length: this.length, error };
  }

  private takeText(): string {
    const text = this.start + this.parts.splice(0).join("");
    this.start = "";
    this.error = undefined;
    return text;
  }
}
