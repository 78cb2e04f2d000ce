/** A number that JSON stored as null is one that could not be estimated. */
export type Cell = number | string | null;

/** A physical dimension, as powers of the base units: a diffusivity is `{ length: 2, time: -1 }`. */
export type Unit = Readonly<Partial<Record<"length" | "time" | "mass" | "energy", number>>>;

export interface Table {
  readonly columns: readonly string[];
  /** By the names of the columns that have one. */
  readonly units?: Readonly<Record<string, Unit>>;
  readonly rows: readonly (readonly Cell[])[];
}

export interface Curve {
  readonly label: string;
  /** A line joins its points from left to right, and a path in the order given. */
  readonly style: "points" | "line" | "dashed" | "path";
  /** Which of the palette's colours. By default each curve has its own. */
  readonly colour?: number;
  /** Names in place of numbers make a category axis. */
  readonly x: readonly (number | string)[];
  readonly y: readonly number[];
  readonly error?: readonly (number | null)[];
}

export interface Chart {
  readonly kind: "chart";
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly xUnit?: Unit;
  readonly yUnit?: Unit;
  /** Whether the vertical axis must reach zero. */
  readonly fromZero?: boolean;
  /** The vertical axis, if it is not to follow the curves. */
  readonly range?: readonly number[];
  readonly logarithmic?: "x" | "both";
  /** Whether a unit is as long on both axes, as in a map. */
  readonly equalScales?: boolean;
  readonly curves: readonly Curve[];
}

export interface Heatmap {
  readonly kind: "heatmap";
  readonly title: string;
  readonly axisLabel: string;
  readonly valueLabel: string;
  readonly values: readonly (readonly number[])[];
  /** Makes it a density over two coordinates, coloured from zero to `most`, in place of a matrix. */
  readonly density?: Record<"x" | "y", { label: string; domain: number[] }> & { readonly most: number };
}

/** A small table of text, such as a matrix. */
export interface Grid {
  readonly kind: "grid";
  readonly title: string;
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  readonly cells: readonly (readonly string[])[];
  /** For each cell, a tint from −1 to 1. */
  readonly shades?: readonly (readonly number[])[];
}

/** A number that a sweep plots. Those of one quantity share a chart. */
export interface Series {
  readonly quantity: string;
  readonly label: string;
  readonly value: number;
  readonly error?: number | null;
}

/** How one measure's result is shown: in the report, and as a CSV file. */
export interface Presentation {
  readonly title: string;
  readonly explanation?: string;
  readonly figures?: readonly (Chart | Heatmap | Grid)[];
  /** By default, the numbers, estimates and short lists in the result. */
  readonly series?: readonly Series[];
  /** The few numbers that a reader wants first. */
  readonly highlights?: readonly (readonly [label: string, value: string, unit?: Unit])[];
  /** By default, every value in the result beside its path. */
  readonly table?: Table;
}
