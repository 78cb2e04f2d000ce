import { InputError } from "@fluctfem/core";
import type { Container, Shape } from "@fluctfem/meshing";
import { freedoms } from "../surfaces.js";
import { Chart } from "./chart.js";
import { roomOf } from "./room.js";
import type { SplineAxis } from "./spline.js";

export const TABLE_FORMAT = 1;
// The entries of P⁻¹L are near 1, in any units.
const LARGEST_ENTRY = 100;

/** Everything that a table depends on. */
export interface TableFingerprint {
  readonly shape: Shape;
  readonly container: Container;
  readonly viscosity: number;
  /** The boundaries that have a traction. */
  readonly open: readonly string[];
  /** Whether a flow is imposed. */
  readonly driven: boolean;
  readonly tolerance: number;
  readonly contactGap: number;
  /** What the builder was told of the element, the mesh and the flow. */
  readonly settings: Readonly<Record<string, unknown>>;
}

/** One body's mobility throughout a container. It is plain data, which JSON keeps exactly. */
export interface MobilityTable {
  readonly format: typeof TABLE_FORMAT;
  readonly fingerprint: TableFingerprint;
  /** The largest relative error at the `checks` configurations that were solved and are no nodes. */
  readonly error: number;
  readonly checks: number;
  /** How much the solves of mirror images differed. No table can be more accurate than this. */
  readonly meshNoise: number;
  /** The nodes that were solved; the others follow by symmetry. */
  readonly nodes: number;
  /** For each coordinate. */
  readonly knots: readonly (readonly number[])[];
  /**
   * For each node, the lower triangle of P⁻¹L with the logarithms of its diagonal, where L and P are Cholesky factors
   * of the resistance and of its lubrication estimate; and then, in a flow, Pᵀ times the free body's velocity.
   */
  readonly values: readonly number[];
}

export function chartOf({ shape, container, viscosity, open }: TableFingerprint): Chart {
  return new Chart(roomOf(shape, container), viscosity, open);
}

export function axesOf({ coordinates }: Chart, knots: MobilityTable["knots"]): SplineAxis[] {
  return coordinates.map((each, a) => ({
    knots: knots[a],
    period: "period" in each ? each.period : undefined,
  }));
}

/** The count of values at each node. */
export function widthOf({ room }: Chart, driven: boolean): number {
  const size = freedoms(room.dimension);
  return (size * (size + 1)) / 2 + (driven ? size : 0);
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** The path to the first difference between two pieces of JSON, whatever the order of their keys. */
function difference(a: unknown, b: unknown): string[] | undefined {
  if (!isRecord(a) || !isRecord(b)) return a === b ? undefined : [];
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
    const path = difference(a[key], b[key]);
    if (path) return [key, ...path];
  }
  return undefined;
}

/** Knots ascend, and are symmetric about zero. Those of an angle start at minus half its period. */
function areKnots(list: readonly number[], coordinate: Chart["coordinates"][number]): boolean {
  const all = "period" in coordinate ? [...list, coordinate.period / 2] : list;
  return (
    list.length >= 4 &&
    all.every((u, i) => !(u <= all[i - 1]) && Math.abs(u + all[all.length - 1 - i]) < 1e-9)
  );
}

/** Checks that parsed JSON is a whole table with this fingerprint. */
export function expectTable(data: unknown, fingerprint: TableFingerprint): MobilityTable {
  const refuse = (problem: string): never => {
    throw new InputError(problem, {
      remedy: "Name another file, or remove this one to have it built again.",
    });
  };
  if (!isRecord(data) || !isRecord(data.fingerprint)) return refuse("this is not a mobility table");
  if (typeof data.format !== "number") refuse("this is not a mobility table");
  if (data.format !== TABLE_FORMAT)
    refuse(`this version reads tables of format ${TABLE_FORMAT}, not ${String(data.format)}`);
  const path = difference(data.fingerprint, fingerprint);
  if (path) refuse(`the table was built for another ${path.filter((key) => key !== "settings").join(".")}`);
  const chart = chartOf(fingerprint);
  const numbers = (list: unknown): list is number[] => Array.isArray(list) && list.every(Number.isFinite);
  const { knots, values } = data;
  const [width, entries] = [fingerprint.driven, false].map((driven) => widthOf(chart, driven));
  const whole =
    numbers([data.error, data.checks, data.meshNoise, data.nodes]) &&
    Array.isArray(knots) &&
    knots.length === chart.coordinates.length &&
    knots.every((list, a) => numbers(list) && areKnots(list, chart.coordinates[a])) &&
    numbers(values) &&
    values.length === knots.reduce((count, { length }) => count * length, width) &&
    values.every((value, k) => k % width >= entries || Math.abs(value) < LARGEST_ENTRY);
  if (!whole) refuse("the table is damaged");
  return data as unknown as MobilityTable;
}
