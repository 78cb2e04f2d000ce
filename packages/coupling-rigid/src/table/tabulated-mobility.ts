import type { Configuration, Mobility, NormalSource } from "@fluctfem/core";
import { freedoms } from "../surfaces.js";
import type { Chart } from "./chart.js";
import { Spline } from "./spline.js";
import { axesOf, chartOf, widthOf, type MobilityTable } from "./table.js";
import { solveLower, solveUpper } from "./triangular.js";

/** One body's mobility, interpolated from a table. It is positive definite and has continuous slopes everywhere. */
export class TabulatedMobility implements Mobility {
  readonly size: number;
  private readonly chart: Chart;
  private readonly spline: Spline;
  private readonly driven: boolean;
  private readonly values: Float64Array;
  /** The resistance's Cholesky factor, in the chart's frame. */
  private readonly factor: Float64Array;
  private readonly work: Float64Array;

  /** It starts with the body in the middle of the container. */
  constructor({ fingerprint, knots, values }: Pick<MobilityTable, "fingerprint" | "knots" | "values">) {
    const chart = (this.chart = chartOf(fingerprint));
    const size = (this.size = freedoms(chart.room.dimension));
    this.driven = fingerprint.driven;
    this.values = new Float64Array(widthOf(chart, this.driven));
    this.spline = new Spline(axesOf(chart, knots), values, this.values.length);
    this.factor = new Float64Array(size * size);
    this.work = new Float64Array(size);
    this.moveTo(chart.configurationOf(chart.place(knots.map(() => 0))));
  }

  moveTo(configuration: Configuration): void {
    const { chart, values, factor, size } = this;
    const reference = chart.reference.factor;
    chart.locate(configuration);
    this.spline.evaluate(chart.point, values);
    for (let i = 0; i < size; i++) {
      const diagonal = (i * (i + 3)) / 2;
      values[diagonal] = Math.exp(values[diagonal]);
      for (let j = 0; j <= i; j++) {
        let sum = 0;
        for (let k = j; k <= i; k++) sum += reference[i * size + k] * values[((k * (k + 1)) >> 1) + j];
        factor[i * size + j] = sum;
      }
    }
  }

  apply(force: Float64Array, out: Float64Array): void {
    const { work, factor } = this;
    for (let i = 0; i < work.length; i++) work[i] = force[i];
    this.turn(3, 1);
    solveLower(factor, work);
    solveUpper(factor, work);
    this.give(out);
  }

  addFlow(_time: number, out: Float64Array): void {
    if (!this.driven) return;
    const { work, values, size } = this;
    for (let i = 0; i < size; i++) work[i] = values[values.length - size + i];
    solveUpper(this.chart.reference.factor, work);
    this.turn(1, 3);
    for (let i = 0; i < size; i++) out[i] += work[i];
  }

  drawForce(random: NormalSource, out: Float64Array): void {
    const { work, factor, size } = this;
    random.fillNormal(work);
    for (let i = size - 1; i >= 0; i--) {
      work[i] *= factor[i * size + i];
      for (let j = 0; j < i; j++) work[i] += factor[i * size + j] * work[j];
    }
    this.give(out);
  }

  drawVelocity(random: NormalSource, out: Float64Array): void {
    random.fillNormal(this.work);
    solveUpper(this.factor, this.work);
    this.give(out);
  }

  private give(out: Float64Array): void {
    this.turn(1, 3);
    for (let i = 0; i < this.size; i++) out[i] = this.work[i];
  }

  /** Turns `work` into the chart's frame (strides 3, 1) or out of it (1, 3). In 2D the frame keeps z, the torque's axis. */
  private turn(row: number, column: number): void {
    if (!this.chart.rotates) return;
    const { work } = this;
    const { frame } = this.chart;
    for (let at = 0; at < work.length; at += 3) {
      const x = work[at];
      const y = work[at + 1];
      const z = work[at + 2];
      for (let i = 0; i < 3; i++)
        work[at + i] = frame[i * row] * x + frame[i * row + column] * y + frame[i * row + 2 * column] * z;
    }
  }
}
