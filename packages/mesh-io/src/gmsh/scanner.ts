import { InputError, decodeText, parseNumber } from "@fluctfem/core";
import { indexOfText } from "../bytes.js";
import { expectEntries } from "../limits.js";
import { CODE_PAGE } from "../names.js";

const [LF, CR] = [10, 13];
const SAVE_AGAIN = "Save or copy the mesh again.";

/** Reads a Gmsh file's numbers, as text or binary, and knows where it is when one is wrong. */
export class Scanner {
  /** Whether `integer`, `size` and `real` read binary numbers. */
  binary = false;
  littleEndian = true;
  /** The bytes in a binary size. */
  sizeBytes = 8;
  section = "";
  /** Whether a name was not in UTF-8. */
  guessed = false;
  private at = 0;
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  fail(problem: string, remedy: string = SAVE_AGAIN): never {
    const { bytes } = this;
    let line = 1;
    for (let k = this.binary ? 0 : Math.min(this.at, bytes.length - 1); k-- > 0;)
      if (bytes[k] === LF || (bytes[k] === CR && bytes[k + 1] !== LF)) line++;
    const place = this.binary ? `byte ${this.at}` : `line ${line}`;
    throw new InputError(problem, { place, remedy });
  }

  /** The next byte that is not white space, without taking it; undefined at the end. */
  peek(): number | undefined {
    while (this.bytes[this.at] <= 32) this.at++;
    return this.bytes[this.at];
  }

  word(): string {
    if (this.peek() === undefined) this.truncated();
    const { bytes, at: start } = this;
    let [word, bits] = ["", 0];
    for (; bytes[this.at] > 32 && word.length < 400; bits |= bytes[this.at++])
      word += String.fromCharCode(bytes[this.at]);
    return bits < 128 ? word : new TextDecoder().decode(bytes.subarray(start, this.at));
  }

  /** Takes the rest of the line. */
  line(): Uint8Array {
    const { bytes, at: start } = this;
    let end = start;
    while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
    this.at = Math.min(bytes.length, end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1));
    return bytes.subarray(start, end);
  }

  /** The rest of the line, without its quotes. */
  name(): string {
    const bytes = this.line();
    this.guessed ||= decodeText(bytes).includes("\ufffd");
    return decodeText(bytes, CODE_PAGE)
      .trim()
      .replace(/^["“„](.*)["”“]$/s, "$1")
      .normalize();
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

  /** A count of nodes or elements, of which there are `before` already. */
  entries(value: number, before: number): number {
    this.count(value);
    try {
      expectEntries(before + value, `entries in $${this.section}`);
    } catch (error) {
      this.fail((error as InputError).problem, (error as InputError).remedy);
    }
    return value;
  }

  /** Bounding boxes may be infinite; coordinates may not. */
  real(finite = true): number {
    const word = this.binary ? "" : this.word();
    const value = this.binary
      ? this.view.getFloat64(this.take(8), this.littleEndian)
      : parseNumber(word, true);
    if (finite ? !Number.isFinite(value) : word.startsWith("$"))
      this.unexpected("a finite number", word || String(value));
    return value;
  }

  textInteger(): number {
    const { bytes } = this;
    const negative = this.peek() === 45;
    const start = this.at;
    let [at, value] = [start + +negative, 0];
    for (; bytes[at] >= 48 && bytes[at] <= 57; at++) value = 10 * value + bytes[at] - 48;
    if (at === start + +negative || bytes[at] > 32 || value > Number.MAX_SAFE_INTEGER) {
      // Scripts write whole numbers as 1e6 or 3.0 too.
      const word = this.word();
      const whole = parseNumber(word);
      if (!Number.isSafeInteger(whole) || this.at === bytes.length) this.unexpected("a whole number", word);
      return whole;
    }
    // A file that ends inside a number has lost some of its digits.
    if (at === bytes.length) this.truncated();
    this.at = at;
    return negative ? -value : value;
  }

  endSection(): void {
    const [word, end] = [this.word(), `$End${this.section}`];
    if (word.toLowerCase() === end.toLowerCase()) return;
    if (this.peek() === undefined && end.startsWith(word)) this.truncated();
    this.fail(`expected ${end}, got "${word.slice(0, 30)}": the section holds more than its count says`);
  }

  skipSection(): void {
    const end = `$End${this.section}`.toLowerCase();
    for (;;) {
      const start = indexOfText(this.bytes, "$", this.at);
      if (start < 0) this.truncated();
      this.at = start;
      const found = (this.bytes[start + 1] | 32) === end.charCodeAt(1) && this.word().toLowerCase() === end;
      this.at = found ? start : start + 1;
      if (found) return;
    }
  }

  private take(length: number): number {
    if (this.at + length > this.bytes.length) this.truncated();
    return (this.at += length) - length;
  }

  private unexpected(wanted: string, word: string): never {
    if (this.at >= this.bytes.length) this.truncated();
    if (word.startsWith("$")) this.fail(`$${this.section} ends early: it holds less than its count says`);
    this.fail(
      `expected ${wanted} in $${this.section}, got "${word.slice(0, 30)}"`,
      /[,;]/.test(word) ? "Separate numbers by spaces or tabs, and do not group their digits." : SAVE_AGAIN,
    );
  }

  private truncated(): never {
    this.at = this.bytes.length;
    this.fail(`the file is truncated: it ends inside $${this.section}`);
  }
}
