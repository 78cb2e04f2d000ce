import type { Presentation, Series } from "./presentation.js";
import type { Counts } from "./system.js";

export const SUMMARY_FORMAT = 1;

/** The content of summary.json. */
export interface Summary {
  readonly format: typeof SUMMARY_FORMAT;
  /** With every default filled in. */
  readonly case: { readonly model: string; readonly [key: string]: unknown };
  readonly mesh: MeshSummary;
  readonly results: Readonly<Record<string, unknown>>;
  /** Tallies that tell how sound the run was. */
  readonly counts: Counts;
  readonly timing: Readonly<Record<"meshSeconds" | "setupSeconds" | "runSeconds" | "stepsPerSecond", number>>;
  readonly backends: Readonly<Record<string, string>>;
  readonly warnings: readonly string[];
  /** If the run took its mobility from a table. */
  readonly table?: Readonly<Record<"error" | "tolerance" | "nodes" | "checks" | "meshNoise", number>> & {
    readonly reused: boolean;
  };
  /** A thinned sample of the trajectories, for the report. `coordinates` has a list for each axis. */
  readonly paths?: readonly { replica: number; body: number; times: number[]; coordinates: number[][] }[];
  readonly view?: View;
  /** How plugins' measures show their results, or null for a plain list. So a report can be drawn without the plugins. */
  readonly presentations?: Readonly<Record<string, Presentation | null>>;
}

export interface MeshSummary {
  readonly dimension: number;
  readonly cells: number;
  readonly vertices: number;
  /** Periodic copies count once; fixed values count. */
  readonly unknowns: number;
  readonly volume: number;
  /** Each boundary's area, length or number of points. */
  readonly boundaries: Readonly<Record<string, number>>;
}

/** What a run's frames hold, and so how they are drawn. */
export interface View {
  /** The scalar fields to draw, by their names in a frame, and what to call each. */
  readonly fields?: Readonly<Record<string, string>>;
  /** Whether a frame has a flow, as `velocity` and `pressure`. */
  readonly flow?: boolean;
  /** The boundaries that are the surfaces of rigid bodies. */
  readonly bodies?: readonly (string | number)[];
  /** Particles that the mesh does not show. They are drawn where their paths end, or else at `start`. */
  readonly particles?: { readonly radius: number; readonly start?: readonly (readonly number[])[] };
}

/** An entry of a case's `plots`, with its defaults. A string or number is an expression in the swept value v. */
export interface SweepPlot {
  readonly title?: string | undefined;
  readonly x: string | number;
  readonly xLabel?: string | undefined;
  /** For each label, a path in the results. */
  readonly results: Readonly<Record<string, string>>;
  readonly scale: string | number;
  readonly yLabel: string;
  readonly curves: Readonly<Record<string, string | number>>;
}

/** One entry of `results.sweep`. */
export interface SweepResult {
  readonly values: Readonly<Record<string, unknown>>;
  /** Where this run's own summary and report are. */
  readonly folder: string;
  readonly mesh: MeshSummary;
  readonly results: Summary["results"];
  /** For each of plugins' measures, the numbers that it asks a sweep to plot, or null for all its short ones. */
  readonly series?: Readonly<Record<string, readonly Series[] | null>>;
}
