import { encode } from "fast-png";
import type { Rgb } from "./colours.js";

// Bytes become characters this many at a time, since a call takes only so many arguments.
const SLICE = 8192;

/** An image on a white ground. Its size in a page does not grow with the mesh that it shows. */
export class Bitmap {
  /** Whether it is shown for a moment only, so that speed matters more than size. */
  fleeting = false;
  /** Red, green and blue for each pixel, row by row. */
  private readonly data: Uint8Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.data = new Uint8Array(3 * width * height).fill(255);
  }

  paint(x: number, y: number, colour: Rgb, brightness = 1): void {
    for (let k = 0; k < 3; k++) this.data[3 * (y * this.width + x) + k] = brightness * colour[k];
  }

  dataUrl(): string {
    const { width, height, data, fleeting } = this;
    const bytes = encode({ width, height, data, channels: 3 }, { zlib: { level: fleeting ? 1 : 6 } });
    let text = "";
    for (let at = 0; at < bytes.length; at += SLICE)
      text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + SLICE));
    return `data:image/png;base64,${btoa(text)}`;
  }
}
