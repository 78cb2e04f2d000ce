import { type FunctionSpace } from "@fluctfem/assembly";
import { expectConditionsOn, loadAssembler } from "@fluctfem/assembly/internal";
import { InputError } from "@fluctfem/core";
import { formatPoint } from "@fluctfem/mesh";

/** A constant, or a function of position and time. */
export type BoundaryFunction = number | ((x: Float64Array, time: number) => number);

/** A reservoir of fixed density, or an inward flux. `steady` promises that a function ignores time. */
export type DiffusionBoundary =
  | { readonly value: BoundaryFunction; readonly steady?: boolean }
  | { readonly flux: BoundaryFunction; readonly steady?: boolean };

interface Part {
  readonly place: string;
  readonly at: (x: Float64Array, time: number) => number;
}

/** The boundary conditions as vectors at any time. Where two reservoirs meet, the later one's value holds. */
export class BoundaryData {
  /** The unknowns with a fixed value, ascending. */
  readonly fixed: Int32Array;
  readonly valuesMove: boolean = false;
  readonly fluxesMove: boolean = false;
  private readonly reservoirs: (Part & { unknowns: Int32Array })[] = [];
  private readonly inflows: (Part & { assemble: ReturnType<typeof loadAssembler> })[] = [];
  private readonly flux: Float64Array;
  private fluxTime = NaN;

  constructor(
    private readonly space: FunctionSpace,
    conditions: Readonly<Record<string, DiffusionBoundary>>,
  ) {
    expectConditionsOn(space.mesh, Object.keys(conditions));
    for (const [name, condition] of Object.entries(conditions)) {
      if ("value" in condition === "flux" in condition)
        throw new InputError("expected either value or flux", {
          place: `boundaries.${name}`,
          remedy: "Give exactly one.",
        });
      const given = "value" in condition ? condition.value : condition.flux;
      const at = typeof given === "number" ? (): number => given : given;
      const moves = typeof given !== "number" && !condition.steady;
      if ("value" in condition) {
        this.reservoirs.push({
          place: `boundaries.${name}.value`,
          at,
          unknowns: space.boundaryUnknowns(name),
        });
        this.valuesMove ||= moves;
      } else {
        this.inflows.push({
          place: `boundaries.${name}.flux`,
          at,
          assemble: loadAssembler(space, { boundary: name }),
        });
        this.fluxesMove ||= moves;
      }
    }
    this.fixed = Int32Array.from(new Set(this.reservoirs.flatMap(({ unknowns }) => [...unknowns]))).sort();
    this.flux = new Float64Array(this.inflows.length ? space.size : 0);
  }

  /** Writes the fixed values at `time` into a field, and leaves its other unknowns alone. */
  impose(time: number, field: Float64Array): void {
    for (const { at, unknowns } of this.reservoirs) {
      this.space
        .interpolate((x) => at(x, time), unknowns)
        .forEach((value, k) => (field[unknowns[k]] = value));
    }
  }

  /** ∫ flux φᵢ over the boundary at `time`; empty if no boundary has a flux. */
  inflow(time: number): Float64Array {
    if (time !== this.fluxTime && (this.fluxesMove || Number.isNaN(this.fluxTime))) {
      this.flux.fill(0);
      for (const { at, assemble } of this.inflows) assemble((x) => at(x, time), this.flux);
      this.fluxTime = time;
    }
    return this.flux;
  }

  /** Refuses a negative fixed value at any of these times, and anything that is not finite at the first. */
  check(times: readonly number[]): void {
    for (const { place, at, unknowns } of this.reservoirs) {
      const values = (time: number): Float64Array => this.space.interpolate((x) => at(x, time), unknowns);
      expectDensities(this.space, values(times[0]), place, unknowns);
      for (const time of this.valuesMove ? times.slice(1) : []) {
        expectDensities(
          this.space,
          values(time).map((x) => (Number.isFinite(x) ? x : 0)),
          place,
          unknowns,
          time,
        );
      }
    }
    for (const { place, at, assemble } of this.inflows) {
      assemble((x) => {
        if (Number.isFinite(at(x, times[0]))) return 0;
        throw new InputError(`the flux is ${at(x, times[0])} at ${formatPoint(x)}`, {
          place,
          remedy: "Make it finite all along the boundary.",
        });
      }, this.flux);
    }
  }
}

/** Refuses values that are not finite, or negative by more than rounding. */
export function expectDensities(
  space: FunctionSpace,
  values: Float64Array,
  place: string,
  unknowns?: Int32Array,
  time?: number,
): void {
  const largest = values.reduce((most, value) => (Number.isFinite(value) ? Math.max(most, value) : most), 0);
  const k = values.findIndex((value) => !(value >= -1e-12 * largest && value < Infinity));
  if (k < 0) return;
  const { dimension } = space.mesh;
  const first = (unknowns?.[k] ?? k) * dimension;
  const where =
    formatPoint(space.positions.subarray(first, first + dimension)) +
    (time ? ` and t = ${Number(time.toPrecision(6))}` : "");
  throw new InputError(
    `the density is ${values[k] < 0 ? `negative, ${Number(values[k].toPrecision(6))},` : values[k]} at ${where}`,
    {
      place,
      remedy: "Make it finite, and zero or more, everywhere.",
    },
  );
}
