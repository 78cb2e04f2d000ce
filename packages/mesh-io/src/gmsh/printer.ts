import { concatenate } from "../bytes.js";

const CHUNK = 1 << 16;

/** Writes a Gmsh file's numbers, as text or as little-endian binary. */
export class Printer {
  private readonly chunks: Uint8Array[] = [];
  private readonly view = new DataView(new ArrayBuffer(CHUNK + 8));
  private used = 0;
  private pending = "";

  constructor(readonly binary: boolean) {}

  /** A line that is text in either kind of file. */
  line(...words: readonly (string | number)[]): void {
    this.text(`${words.join(" ")}\n`);
  }

  integers(...values: readonly number[]): this {
    return this.numbers(values, 4, (at, value) => this.view.setInt32(at, value, true));
  }

  sizes(...values: readonly number[]): this {
    return this.numbers(values, 8, (at, value) => this.view.setBigUint64(at, BigInt(value), true));
  }

  reals(...values: readonly number[]): this {
    return this.numbers(values, 8, (at, value) => this.view.setFloat64(at, value, true));
  }

  /** Ends a row of numbers. */
  end(): void {
    if (!this.binary) this.text("\n");
  }

  section(name: string, body: () => void): void {
    this.line(`$${name}`);
    body();
    if (this.used > 0) this.line();
    this.line(`$End${name}`);
  }

  bytes(): Uint8Array {
    this.flush();
    return concatenate(this.chunks);
  }

  private numbers(values: readonly number[], width: number, put: (at: number, value: number) => void): this {
    if (!this.binary) this.text(values.map((value) => `${value} `).join(""));
    for (let k = 0; this.binary && k < values.length; k++) {
      if (this.pending || this.used >= CHUNK) this.flush();
      put((this.used += width) - width, values[k]);
    }
    return this;
  }

  private text(text: string): void {
    if (this.used > 0 || (this.pending.length >= CHUNK && this.pending.endsWith("\n"))) this.flush();
    this.pending += text;
  }

  private flush(): void {
    this.chunks.push(
      new Uint8Array(this.view.buffer.slice(0, this.used)),
      new TextEncoder().encode(this.pending.replaceAll(" \n", "\n")),
    );
    this.used = 0;
    this.pending = "";
  }
}
