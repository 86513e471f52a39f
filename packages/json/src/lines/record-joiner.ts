import {
  breaksIn,
  type Joiner,
  type Line,
  RECORD_SEPARATOR,
  type Segment,
  type Separator,
} from "./line";
import type { LineBuffer } from "./line-buffer";

/** Returns how many more brackets `text` opens than it closes. Brackets in strings do not count. */
function depthChange(text: string): number {
  let change = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') isInString = !isInString;
    else if (isInString) at += character === "\\" ? 1 : 0;
    else if (character === "[" || character === "{") change++;
    else if (character === "]" || character === "}") change--;
  }
  return change;
}

/** `12` may be the start of `123`, so RFC 7464 requires white space after a number or a literal. */
function cutOffError(text: string): Error | undefined {
  if (text === "" || /[\s"\]}]/.test(text[text.length - 1])) return undefined;
  return new SyntaxError("Cannot read a record that may be cut off: no line break follows it");
}

/**
 * Makes lines from the segments of a JSON text sequence (RFC 7464), such as the output of `jq
 * --seq`. Each record starts with the byte 0x1E and may span many lines. A record is complete at
 * the first line break where its brackets are balanced, so its value does not have to wait for the
 * next record.
 */
export class RecordJoiner implements Joiner {
  readonly isIdle = false;
  private state: "between records" | "in a record" | "after an error" = "between records";
  private hasText = false;
  private depth = 0;
  private breakCount = 0;

  /** @param record An empty buffer, which collects each record. */
  constructor(private readonly record: LineBuffer) {}

  add(segment: Segment, separator: Separator, lines: Line[]): void {
    this.breakCount += breaksIn(separator);
    if (this.state === "in a record") this.continueRecord(segment, separator, lines);
    else if (this.state === "between records") this.checkBlank(segment, lines);
    else this.emit({ text: "" }, lines);
    if (separator === RECORD_SEPARATOR) this.state = "in a record";
  }

  /** A CR and a CRLF mean the same here. */
  completeCrlf(): void {}

  private continueRecord(segment: Segment, separator: Separator, lines: Line[]): void {
    const endsInBreak = breaksIn(separator) > 0;
    this.hasText ||= segment.text.trim() !== "";
    this.depth += depthChange(segment.text);
    const continues = endsInBreak && !segment.error && (this.depth > 0 || !this.hasText);

    const part = continues ? { text: `${segment.text}\n`, length: segment.length + 1 } : segment;
    const tooLong = this.record.append(part);
    if (continues && !tooLong) return;

    const record = this.record.take();
    const error = record.error ?? (endsInBreak ? undefined : cutOffError(record.text));
    this.emit(tooLong ?? { text: record.text, error }, lines);
  }

  private checkBlank({ text, error }: Segment, lines: Line[]): void {
    const isBlank = !error && text.trim() === "";
    if (isBlank) return this.emit({ text }, lines);
    const message = "Cannot read text between records: each record must start with the byte 0x1E";
    this.emit({ text, error: new SyntaxError(message) }, lines);
  }

  /** Ends the record. After an error, everything up to the next record is skipped. */
  private emit({ text, error }: Pick<Segment, "text" | "error">, lines: Line[]): void {
    lines.push({ text, error, breakCount: this.breakCount, isRecord: true });
    if (error) this.state = "after an error";
    else if (this.state === "in a record") this.state = "between records";
    this.hasText = false;
    this.depth = 0;
    this.breakCount = 0;
  }
}
