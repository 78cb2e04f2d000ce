import { addScaled } from "./blocks.js";

// The history starts afresh after this many directions.
const DEPTH = 24;

/** Anderson's acceleration of x ← x + g(x). On a linear problem it is GMRES, and it needs no derivative. */
export class Anderson {
  /** Orthonormal changes of g, and the changes of x + g that went with them. They grow on first use. */
  private readonly changes: Float64Array[] = [];
  private readonly moves: Float64Array[] = [];
  private readonly lastCorrection: Float64Array;
  private readonly lastTarget: Float64Array;
  private count = 0;

  constructor(
    length: number,
    private readonly dot: (a: Float64Array, b: Float64Array) => number,
  ) {
    this.lastCorrection = new Float64Array(length);
    this.lastTarget = new Float64Array(length);
  }

  /** Forgets all but this plain step, whose `target` is x + g. */
  restart(target: Float64Array, correction: Float64Array): void {
    this.count = 0;
    this.lastTarget.set(target);
    this.lastCorrection.set(correction);
  }

  /** Improves `target` by the mixture of earlier steps that leaves the least correction. */
  improve(target: Float64Array, correction: Float64Array): void {
    const { changes, moves, lastCorrection, lastTarget, dot } = this;
    if (this.count === DEPTH) this.count = 0;
    const change = (changes[this.count] ??= new Float64Array(target.length));
    const move = (moves[this.count] ??= new Float64Array(target.length));
    for (let k = 0; k < target.length; k++) {
      change[k] = correction[k] - lastCorrection[k];
      move[k] = target[k] - lastTarget[k];
    }
    lastTarget.set(target);
    lastCorrection.set(correction);
    const before = dot(change, change);
    for (let j = 0; j < this.count; j++) {
      const share = dot(changes[j], change);
      addScaled(-share, changes[j], change);
      addScaled(-share, moves[j], move);
    }
    const after = dot(change, change);
    if (after > 1e-10 * before) {
      const scale = 1 / Math.sqrt(after);
      for (let k = 0; k < target.length; k++) {
        change[k] *= scale;
        move[k] *= scale;
      }
      this.count++;
    }
    for (let j = 0; j < this.count; j++) addScaled(-dot(changes[j], correction), moves[j], target);
    // A direction that adds nothing means that the history has gone stale.
    if (!(after > 1e-10 * before)) this.count = 0;
  }
}
