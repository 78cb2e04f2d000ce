import {
  expectLength,
  type FieldEquation,
  type FieldScheme,
  type Group,
  type Process,
  type Restorable,
  type Snapshot,
  type Stepper,
  type System,
} from "@fluctfem/core";
import { crankNicolson } from "./theta.js";

export interface FieldSystemOptions {
  readonly initial: Float64Array;
  /** Default: Crank–Nicolson. */
  readonly scheme?: FieldScheme;
  readonly step: number;
  /** The fields' names and sizes, in their order among the equation's unknowns. Default: one field, `u`. */
  readonly fields?: Readonly<Record<string, number>>;
  /**
   * The reference field of the samples. `noise-free` (the default) is the solution without noise, which is the
   * exact mean of a linear equation. `initial` is the initial field, and saves solving for the other.
   * `warmed-up` is the solution without noise, held still after `warmup` steps.
   */
  readonly reference?: "noise-free" | "initial" | "warmed-up";
  readonly warmup?: number;
  /** Promises that the equation does not depend on time, so that the reference can rest once it is steady. */
  readonly autonomous?: boolean;
  /** Anything else that the steps change, such as counts. Each group starts it afresh, and saves it. */
  readonly tallies?: Restorable;
}

export type FieldProcessState = { readonly referenceMoves: boolean; readonly tallies: Snapshot };

// A group's random numbers for one step stay within 256 MB.
const GROUP_NORMALS = 2 ** 25;
const STEADY_CHECK_EVERY = 16;

/** Wide enough to fill the SIMD lanes, yet a modest ensemble still makes several groups, which two cores can halve. */
export function groupWidth(replicas: number, normals = 0): number {
  let width = replicas >= 32 ? 8 : replicas >= 8 ? 4 : replicas >= 4 ? 2 : 1;
  const count = Math.ceil(replicas / width);
  if (width > 1 && (count === 3 || count === 5)) width = Math.ceil(replicas / (count + (width < 8 ? -1 : 1)));
  while (width > 1 && width * normals > GROUP_NORMALS) width >>= 1;
  return width;
}

/** Steps a block of replicas and, beside it, the solution without noise. */
function fieldProcess(
  equation: FieldEquation,
  stepper: Stepper,
  block: Float64Array,
  mean: Float64Array,
  { reference = "noise-free", warmup = 0, autonomous = false, tallies }: FieldSystemOptions,
): Process {
  let referenceMoves = reference !== "initial";
  return {
    step({ step, time, columns }, _dt, random) {
      stepper.step(block, time, random);
      if (reference === "warmed-up" && step === warmup) referenceMoves = false;
      if (!referenceMoves) return;
      if (!equation.noise) {
        for (let i = 0; i < mean.length; i++) mean[i] = block[i * columns];
        return;
      }
      const before = autonomous && step % STEADY_CHECK_EVERY === 0 ? mean.slice() : undefined;
      stepper.step(mean, time);
      if (!before) return;
      // Steady means that a step moves it no more than rounding does.
      const allowed = 8 * Number.EPSILON * before.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
      referenceMoves = before.some((value, i) => Math.abs(mean[i] - value) > allowed);
    },
    save: (): FieldProcessState => ({ referenceMoves, tallies: tallies?.save() ?? [] }),
    restore(saved) {
      ({ referenceMoves } = saved as FieldProcessState);
      tallies?.restore((saved as FieldProcessState).tallies);
    },
  };
}

/** A field equation and its scheme as a system. Its replicas advance as the columns of one block. */
export function fieldSystem(
  equation: FieldEquation,
  options: FieldSystemOptions,
): System & { readonly stepper: Stepper } {
  const { initial, scheme = crankNicolson, step, fields = { u: equation.size }, tallies } = options;
  expectLength(initial, equation.size, "initial");
  expectLength(
    initial,
    Object.values(fields).reduce((a, b) => a + b, 0),
    "fields",
  );
  const stepper = scheme.stepper(equation, step);
  const blank = tallies?.save();
  const byName = (all: Float64Array): Record<string, Float64Array> => {
    let end = 0;
    const columns = all.length / initial.length;
    return Object.fromEntries(
      Object.entries(fields).map(([name, size]) => [name, all.subarray(end, (end += size * columns))]),
    );
  };
  return {
    step,
    stepper,
    groupSize: (replicas) => groupWidth(replicas, equation.noise?.normals),
    start(_first, count): Group {
      tallies?.restore(blank);
      const block = new Float64Array(initial.length * count).map((_, k) => initial[Math.floor(k / count)]);
      const mean = initial.slice();
      return {
        fields: byName(block),
        references: byName(mean),
        processes: [fieldProcess(equation, stepper, block, mean, options)],
      };
    },
  };
}
