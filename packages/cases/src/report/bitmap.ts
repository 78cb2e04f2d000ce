import { zlibSync } from "fflate";
import type { Rgb } from "./colours.js";

// Bytes become characters this many at a time, since a call takes only so many arguments.
const SLICE = 8192;

/** Of a string with one character for each byte. */
function crc32(bytes: string): number {
  let crc = -1;
  for (let k = 0; k < bytes.length; k++) {
    crc ^= bytes.charCodeAt(k);
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return ~crc;
}

const bigEndian = (value: number): string =>
  String.fromCharCode(...[24, 16, 8, 0].map((shift) => (value >>> shift) & 255));

/** A PNG chunk, one character for each byte. */
function chunk(type: string, data: string): string {
  return bigEndian(data.length) + type + data + bigEndian(crc32(type + data));
}

/** An image on a white ground. Its size in a page does not grow with the mesh that it shows. */
export class Bitmap {
  /** Whether it is shown for a moment only, so that speed matters more than size. */
  fleeting = false;
  /** PNG's rows: a zero that says "unfiltered", then red, green and blue for each pixel. */
  private readonly rows: Uint8Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.rows = new Uint8Array(height * (1 + 3 * width)).fill(255);
    for (let y = 0; y < height; y++) this.rows[y * (1 + 3 * width)] = 0;
  }

  paint(x: number, y: number, colour: Rgb, brightness = 1): void {
    for (let k = 0; k < 3; k++) this.rows[y * (1 + 3 * this.width) + 1 + 3 * x + k] = brightness * colour[k];
  }

  dataUrl(): string {
    const bytes = zlibSync(this.rows, { level: this.fleeting ? 1 : 6 });
    let packed = "";
    for (let at = 0; at < bytes.length; at += SLICE)
      packed += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + SLICE));
    const header = `${bigEndian(this.width)}${bigEndian(this.height)}\x08\x02\0\0\0`;
    return `data:image/png;base64,${btoa(`\x89PNG\r\n\x1a\n${chunk("IHDR", header)}${chunk("IDAT", packed)}${chunk("IEND", "")}`)}`;
  }
}
