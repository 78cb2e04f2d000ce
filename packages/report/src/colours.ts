import { interpolateBlues, interpolateRdBu, interpolateViridis } from "d3-scale-chromatic";

export type Rgb = readonly number[];

/** Okabe and Ito's colours, which stay distinct to colour-blind readers. */
const PALETTE = ["#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7a5c00", "#555555"];

export function paletteColour(index: number): string {
  return PALETTE[index % PALETTE.length];
}

export function toRgb(colour: string): Rgb {
  return colour.startsWith("#")
    ? [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16))
    : (colour.match(/\d+/g) ?? []).map(Number);
}

const RAMPS: Record<"sequential" | "diverging" | "pale", (share: number) => string> = {
  sequential: interpolateViridis,
  diverging: (share: number): string => interpolateRdBu(1 - share),
  /** Light enough for a mesh's edges to show on it. */
  pale: (share: number): string => interpolateBlues(0.12 + 0.6 * share),
};

/** Colours for the values from `low` to `high`. */
export class ColourScale {
  private readonly table: Rgb[];

  constructor(
    readonly low: number,
    readonly high: number,
    kind: keyof typeof RAMPS,
  ) {
    this.table = Array.from({ length: 256 }, (_, k) => toRgb(RAMPS[kind](k / 255)));
  }

  at(value: number): Rgb {
    const share = this.high > this.low ? (value - this.low) / (this.high - this.low) : 0.5;
    return this.table[Math.min(Math.max(Math.round(255 * share), 0), 255) || 0];
  }

  cssGradient(): string {
    return `linear-gradient(to right, ${this.table
      .filter((_, k) => k % 17 === 0)
      .map((rgb) => `rgb(${rgb.join(",")})`)
      .join(", ")})`;
  }
}
