import { breaksIn, type Line, RECORD_SEPARATOR, type Segment, type Separator } from "./line";
import { cutNumberError, cutOffError, fragmentError, strayValueError } from "./fragment-errors";
import { LineBuffer } from "./line-buffer";
import { isWholeValue, LineJoiner } from "./line-joiner";

/** A line that is indented or closes a bracket, as every line of a formatted record but the first. */
const INNER_LINE = /^[\s\]}]/;

/** The end of a text after which JSON allows a value. */
const EXPECTS_VALUE = /[[{,:]$/;

const OBJECT_OR_ARRAY_START = /^\s*[[{]/;

const BLANK: Segment = { text: "", length: 0 };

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

function withError(segment: Segment, error: Error | undefined): Segment {
  return error ? { ...segment, error: segment.error ?? error } : segment;
}

/**
 * Decides which segments make up one value. The byte 0x1E starts a record of a JSON text sequence
 * (RFC 7464), which may span many lines. A record is complete at the first line break where its
 * brackets are balanced, so its value does not have to wait for the next record. The text outside
 * records is JSON Lines, and goes to a {@link LineJoiner}.
 */
export class RecordJoiner {
  /** Whether the input starts with 0x1E. A doubtful line is then taken for part of a record. */
  isSequence = false;
  private readonly record: LineBuffer;
  private readonly lineJoiner: LineJoiner;
  private state: "between records" | "in a record" | "after a broken record" = "between records";
  /** The record's latest line that is not blank, without white space at its end. */
  private lastText = "";
  private depth = 0;
  private breakCount = 0;
  private lastSeparator: Separator = "";
  /** Whether the current line has had any text that is not blank. */
  private isMidLine = false;

  constructor(maxLength: number) {
    this.record = new LineBuffer(maxLength);
    this.lineJoiner = new LineJoiner(new LineBuffer(maxLength));
  }

  /** Whether every segment that ends in LF would now be a line of its own. */
  get isIdle(): boolean {
    return !this.isSequence && this.state === "between records" && this.lineJoiner.isIdle;
  }

  /** Adds the lines that the segment completes to `lines`. */
  add(segment: Segment, separator: Separator, lines: Line[]): void {
    if (this.state === "in a record" && this.interruptsRecord(segment.text)) {
      this.endRecord(this.record.take(), lines);
    }
    if (this.followsStraySeparator(segment.text)) this.refuseStrayValue(segment, separator, lines);
    else if (this.state === "in a record") this.continueRecord(segment, separator, lines);
    else if (this.mayBeFragment(segment.text)) this.refuseFragment(segment, separator, lines);
    else this.addPlainLine(segment, separator, lines);
    if (separator === RECORD_SEPARATOR) this.state = "in a record";
    this.lastSeparator = separator;
    this.isMidLine = breaksIn(separator) === 0 && (this.isMidLine || segment.text.trim() !== "");
  }

  /** Reports that the CR after the last segment has turned out to be the first half of a CRLF. */
  completeCrlf(lines: Line[]): void {
    this.lineJoiner.completeCrlf(lines);
  }

  /** Outside a sequence, a 0x1E in the middle of a line may be data, as it is in a barcode. */
  private followsStraySeparator(text: string): boolean {
    const isStray = this.lastSeparator === RECORD_SEPARATOR && this.isMidLine && !this.isSequence;
    return isStray && !OBJECT_OR_ARRAY_START.test(text);
  }

  private refuseStrayValue(segment: Segment, separator: Separator, lines: Line[]): void {
    this.state = "between records";
    const error = segment.text.trim() === "" ? undefined : strayValueError();
    this.lineJoiner.add(withError(segment, error), separator, lines);
  }

  /** Checks whether the record was cut off, and `text` is a line of JSON Lines that follows it. */
  private interruptsRecord(text: string): boolean {
    if (this.lastText === "" || INNER_LINE.test(text)) return false;
    if (this.isSequence && EXPECTS_VALUE.test(this.lastText)) return false;
    return isWholeValue(text);
  }

  private continueRecord(segment: Segment, separator: Separator, lines: Line[]): void {
    const endsInBreak = breaksIn(separator) > 0;
    this.breakCount += breaksIn(separator);
    this.lastText = segment.text.trimEnd() || this.lastText;
    this.depth += depthChange(segment.text);
    const continues = endsInBreak && !segment.error && (this.depth > 0 || this.lastText === "");

    const part = continues ? { text: `${segment.text}\n`, length: segment.length + 1 } : segment;
    const tooLong = this.record.append(part);
    if (continues && !tooLong) return;

    const record = this.record.take();
    const error = record.error ?? (endsInBreak ? undefined : cutOffError(record.text));
    const mayHaveRest = this.depth > 0 || (!!error && !endsInBreak);
    this.endRecord(tooLong ?? { text: record.text, error }, lines);
    if (mayHaveRest && this.isSequence) this.state = "after a broken record";
  }

  private endRecord({ text, error }: Pick<Segment, "text" | "error">, lines: Line[]): void {
    lines.push({ text, error, breakCount: this.breakCount, isRecord: true });
    this.state = "between records";
    this.lastText = "";
    this.depth = 0;
    this.breakCount = 0;
  }

  /** A fragment of a damaged record, such as the last number of an array, must not become a value. */
  private mayBeFragment(text: string): boolean {
    return this.state === "after a broken record" || (this.isSequence && INNER_LINE.test(text));
  }

  /** The inner lines of a broken record are skipped, because that record has been reported. */
  private refuseFragment(segment: Segment, separator: Separator, lines: Line[]): void {
    const { text } = segment;
    const isReported = this.state === "after a broken record" && INNER_LINE.test(text);
    const isSkipped = isReported || (!segment.error && text.trim() === "");
    const refusal = isSkipped ? BLANK : withError(segment, fragmentError());
    this.lineJoiner.add(refusal, separator, lines);
  }

  private addPlainLine(segment: Segment, separator: Separator, lines: Line[]): void {
    const cutOff = separator === RECORD_SEPARATOR ? cutOffError(segment.text) : undefined;
    const error = cutOff ?? cutNumberError(this.lastSeparator, segment.text, separator);
    this.lineJoiner.add(withError(segment, error), separator, lines);
  }
}
