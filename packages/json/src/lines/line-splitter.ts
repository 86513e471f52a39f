import { parseNatively } from "../text/native-json";
import { type Block, type Line, runOfNuls } from "./line";

const BARE_CARRIAGE_RETURN = /\r(?!\n)/;

function isWholeValue(text: string): boolean {
  try {
    parseNatively(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * Cuts text into lines at LF, CRLF or CR. JSON also allows a CR as space within a value, so a bare
 * one ends a line only where the pieces around it are no single value. A run of NULs cuts a line too.
 */
export class LineSplitter {
  /** Pieces that ended in a bare CR, and may yet turn out to be one value. */
  private held: string[] = [];
  private heldLength = 0;
  /** At first, as if a line had just ended. */
  private previous: Block = "\n";
  private isInNuls = false;

  constructor(private readonly maxLength: number) {}

  split(block: Block): Line[] {
    const wasInNuls = this.isInNuls;
    this.isInNuls = typeof block === "string" && block.endsWith("\0");
    if (typeof block !== "string" || !block.includes("\0")) return this.splitBlock(block);

    const parts = block.split(/\0+/);
    const last = parts.pop()!;
    if (wasInNuls && parts[0] === "") parts.shift();
    // A lone LF would be taken for the end of a CRLF, where the part ends in a CR.
    const lines = parts.flatMap((part) => [...this.splitBlock(`${part}\r\n`), runOfNuls()]);
    return last === "" ? lines : lines.concat(this.splitBlock(last));
  }

  private splitBlock(block: Block): Line[] {
    const { previous } = this;
    this.previous = block;
    if (typeof block !== "string") return [...this.release(), block];
    // The break that starts this block ends a line that has been counted.
    if (typeof previous !== "string") return this.splitText(block).slice(1);
    if (previous.endsWith("\r") && block.startsWith("\n")) {
      return [...this.end(), ...this.splitText(block.slice(1))];
    }
    return this.splitText(block);
  }

  /** What is held, now that a line has surely ended: as one value if it is one, or else as lines. */
  end(): string[] {
    const pieces = this.release();
    return pieces.length > 1 && isWholeValue(pieces.join("\r")) ? [pieces.join("\r")] : pieces;
  }

  private splitText(block: string): string[] {
    const hasReturns = block.includes("\r");
    if (this.held.length > 0 || (hasReturns && BARE_CARRIAGE_RETURN.test(block))) {
      return this.splitAtEveryBreak(block);
    }
    const lines = block.split(hasReturns ? /\r?\n/ : "\n");
    if (lines[lines.length - 1] === "") lines.pop();
    return lines;
  }

  private splitAtEveryBreak(block: string): string[] {
    const lines: string[] = [];
    for (const [all, piece, ending] of block.matchAll(/([^\r\n]*)(\r\n?|\n|$)/g)) {
      if (all === "") break;
      this.held.push(piece);
      this.heldLength += piece.length + 1;
      if (ending === "\r" && !this.holdsLines()) continue;
      for (const line of this.end()) lines.push(line);
    }
    return lines;
  }

  /** Whether the pieces held can be no unfinished value. No value has two whole ones side by side. */
  private holdsLines(): boolean {
    const isBlank = this.held.length === 1 && this.held[0].trim() === "";
    return isBlank || this.heldLength > this.maxLength || this.held.slice(-2).every(isWholeValue);
  }

  private release(): string[] {
    this.heldLength = 0;
    return this.held.splice(0);
  }
}
