import { zlibSync } from "fflate";
import type { Rgb } from "./colours.js";

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return ~crc;
}

const bigEndian = (value: number): string =>
  String.fromCharCode(...[24, 16, 8, 0].map((shift) => (value >>> shift) & 255));

/** A PNG chunk, one character for each byte. */
function chunk(type: string, data: string): string {
  return (
    bigEndian(data.length) +
    type +
    data +
    bigEndian(crc32(Uint8Array.from(type + data, (char) => char.charCodeAt(0))))
  );
}

/** An image on a white ground. Its size in a page does not grow with the mesh that it shows. */
export class Bitmap {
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
    const packed = Array.from(zlibSync(this.rows), (byte) => String.fromCharCode(byte)).join("");
    const header = `${bigEndian(this.width)}${bigEndian(this.height)}\x08\x02\0\0\0`;
    return `data:image/png;base64,${btoa(`\x89PNG\r\n\x1a\n${chunk("IHDR", header)}${chunk("IDAT", packed)}${chunk("IEND", "")}`)}`;
  }
}
