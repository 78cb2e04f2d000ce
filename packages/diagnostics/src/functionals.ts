import { expectLength, type FieldSamples, type LinearOperator } from "@fluctfem/core";
import { denseOperator } from "@fluctfem/linalg";
import { sized } from "./observed-field.js";

/** A few values for some of the first replica's measured steps, which are counted from 1. */
export interface Series {
  readonly steps: readonly number[];
  /** By functional, then by step. */
  readonly values: readonly (readonly number[])[];
}

export type FunctionalsState = {
  readonly stride: number;
  /** Rows of a step and its values. */
  readonly trace: readonly Float64Array[];
  readonly last: Float64Array;
};

const TRACE_LENGTH = 256;

/** Evaluates linear functionals on batches in float64, and keeps an evenly thinned trace of the first replica. */
export class Functionals {
  /** On the last batch: a row for each functional, of the fluctuations and of the reference. */
  fluctuating: Float64Array = new Float64Array(0);
  level: Float64Array = new Float64Array(0);
  readonly count: number;
  private readonly operator: LinearOperator;
  private stride = 1;
  private trace: Float64Array[] = [];
  private last: Float64Array;

  constructor(weights: readonly Float64Array[]) {
    const size = weights[0]?.length ?? 0;
    const values = new Float64Array(weights.length * size);
    weights.forEach((row, k) => {
      expectLength(row, size, `weights.${k}`);
      values.set(row, k * size);
    });
    this.count = weights.length;
    this.operator = denseOperator({ rows: this.count, columns: size, values });
    this.last = new Float64Array(1 + this.count).fill(NaN);
  }

  evaluate({ fluctuation, reference, firstReplica, replicas, firstStep, steps }: FieldSamples): void {
    this.operator.apply(
      fluctuation,
      (this.fluctuating = sized(this.fluctuating, this.count * replicas * steps)),
    );
    this.operator.apply(reference, (this.level = sized(this.level, this.count * steps)));
    if (firstReplica > 0) return;
    const rowAt = (t: number): Float64Array =>
      this.last.map((_, k) =>
        k
          ? this.level[(k - 1) * steps + t] + this.fluctuating[(k - 1) * replicas * steps + t]
          : firstStep + t + 1,
      );
    for (let t = 0; t < steps; t++) {
      if ((firstStep + t) % this.stride === 0) this.trace.push(rowAt(t));
      if (this.trace.length <= TRACE_LENGTH) continue;
      this.trace = this.trace.filter((_, k) => k % 2 === 0);
      this.stride *= 2;
    }
    this.last = rowAt(steps - 1);
  }

  /** The first replica's latest values. */
  final(): number[] {
    return [...this.last.subarray(1)];
  }

  series(): Series {
    const rows =
      this.trace.length === 0 || this.trace.at(-1)?.[0] === this.last[0]
        ? this.trace
        : [...this.trace, this.last];
    return {
      steps: rows.map(([step]) => step),
      values: this.final().map((_, k) => rows.map((row) => row[k + 1])),
    };
  }

  /** Rows are never changed once made, so they can be shared. */
  save(): FunctionalsState {
    return { stride: this.stride, trace: [...this.trace], last: this.last };
  }

  restore({ stride, trace, last }: FunctionalsState): void {
    [this.stride, this.trace, this.last] = [stride, [...trace], last];
  }

  merge(other: FunctionalsState): void {
    if (this.trace.length === 0) this.restore(other);
  }
}
