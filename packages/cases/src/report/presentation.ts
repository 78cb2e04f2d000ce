/** A number that JSON stored as null is one that could not be estimated. */
export type Cell = number | string | null;

export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

export interface Curve {
  readonly label: string;
  readonly style: "points" | "line" | "dashed";
  /** Which of the palette's colours. */
  readonly colour: number;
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
  /** Whether the vertical axis must reach zero. */
  readonly fromZero?: boolean;
  readonly curves: readonly Curve[];
}

export interface Heatmap {
  readonly kind: "heatmap";
  readonly title: string;
  readonly axisLabel: string;
  readonly valueLabel: string;
  readonly values: readonly (readonly number[])[];
}

/** How one measure's result is shown: in the report, and as a CSV file. */
export interface Presentation {
  readonly title: string;
  readonly explanation: string;
  readonly figures: readonly (Chart | Heatmap)[];
  /** The few numbers that a reader wants first. */
  readonly highlights: readonly (readonly [label: string, value: string])[];
  readonly table: Table;
}
