import { InputError } from "@fluctfem/core";
import { indexOfText } from "../bytes.js";

const NEWLINE = 10;
const SAVE_AGAIN = "Save or copy the mesh again.";

/** Reads a Gmsh file's numbers, as text or binary, and knows where it is when one is wrong. */
export class Scanner {
  /** Whether `integer`, `size` and `real` read binary numbers. */
  binary = false;
  littleEndian = true;
  /** The bytes in a binary size. */
  sizeBytes = 8;
  section = "";
  private at = 0;
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  fail(problem: string, remedy: string = SAVE_AGAIN): never {
    const before = this.bytes.subarray(0, Math.min(this.at, this.bytes.length - 1));
    const place = this.binary
      ? `byte ${this.at}`
      : `line ${before.reduce((lines, byte) => lines + +(byte === NEWLINE), 1)}`;
    throw new InputError(problem, { place, remedy });
  }

  /** The next byte that is not white space, without taking it; undefined at the end. */
  peek(): number | undefined {
    while (this.bytes[this.at] <= 32) this.at++;
    return this.bytes[this.at];
  }

  word(): string {
    if (this.peek() === undefined) this.truncated();
    let word = "";
    for (; this.bytes[this.at] > 32 && word.length < 400; this.at++)
      word += String.fromCharCode(this.bytes[this.at]);
    return word;
  }

  /** The rest of the line. Names are UTF-8, or else from an older program's Windows code page. */
  line(): string {
    const end = this.bytes.indexOf(NEWLINE, this.at);
    const bytes = this.bytes.subarray(this.at, (this.at = end < 0 ? this.bytes.length : end + 1));
    const text = new TextDecoder().decode(bytes);
    return (text.includes("\ufffd") ? new TextDecoder("windows-1252").decode(bytes) : text).trim();
  }

  integer(): number {
    return this.binary ? this.view.getInt32(this.take(4), this.littleEndian) : this.textInteger();
  }

  /** A C size_t. */
  size(): number {
    if (!this.binary) return this.textInteger();
    if (this.sizeBytes === 4) return this.view.getUint32(this.take(4), this.littleEndian);
    const at = this.take(8);
    const [low, high] = this.littleEndian ? [at, at + 4] : [at + 4, at];
    return (
      this.view.getUint32(low, this.littleEndian) + 2 ** 32 * this.view.getUint32(high, this.littleEndian)
    );
  }

  /** Checks a number of things to come against what is left of the file, before anything is made for them. */
  count(value: number = this.size()): number {
    if (value < 0) this.fail(`expected a count, got ${value}`);
    if (value > this.bytes.length - this.at)
      this.fail(
        `$${this.section} promises ${value} entries, more than the file can hold: it is truncated or damaged`,
      );
    return value;
  }

  /** Bounding boxes may be infinite; coordinates may not. */
  real(finite = true): number {
    const word = this.binary ? "" : this.word();
    const value = this.binary
      ? this.view.getFloat64(this.take(8), this.littleEndian)
      : Number(word) || Number(word.replace(/d/i, "e"));
    if (finite && !Number.isFinite(value)) this.unexpected("a finite number", word || String(value));
    return value;
  }

  textInteger(): number {
    const { bytes } = this;
    const negative = this.peek() === 45;
    const start = this.at;
    let [at, value] = [start + +negative, 0];
    for (; bytes[at] >= 48 && bytes[at] <= 57; at++) value = 10 * value + bytes[at] - 48;
    if (at === start + +negative || bytes[at] > 32) this.unexpected("a whole number", this.word());
    // A file that ends inside a number has lost some of its digits.
    if (at === bytes.length) this.truncated();
    this.at = at;
    return negative ? -value : value;
  }

  endSection(): void {
    const [word, end] = [this.word(), `$End${this.section}`];
    if (word === end) return;
    if (this.peek() === undefined && end.startsWith(word)) this.truncated();
    this.fail(`expected ${end}, got "${word.slice(0, 30)}": the section holds more than its count says`);
  }

  skipSection(): void {
    const end = indexOfText(this.bytes, `$End${this.section}`, this.at);
    if (end < 0) this.truncated();
    this.at = end;
  }

  private take(length: number): number {
    if (this.at + length > this.bytes.length) this.truncated();
    return (this.at += length) - length;
  }

  private unexpected(wanted: string, word: string): never {
    if (this.at >= this.bytes.length) this.truncated();
    if (word.startsWith("$")) this.fail(`$${this.section} ends early: it holds less than its count says`);
    this.fail(`expected ${wanted} in $${this.section}, got "${word.slice(0, 30)}"`);
  }

  private truncated(): never {
    this.at = this.bytes.length;
    this.fail(`the file is truncated: it ends inside $${this.section}`);
  }
}
