import { ComputationError, InputError, expectLength, type Force } from "@fluctfem/core";
import { NO_PERIODS, expectMembers, expectNotNegative, type ChainOptions } from "./members.js";
import { separation } from "./neighbours.js";
import { addPull } from "./pairs.js";

export interface Bond {
  /** Two particles. */
  readonly between: readonly number[];
  readonly stiffness: number;
  /** The length at rest. Default 0. */
  readonly length?: number;
  /** Makes it a FENE bond, whose length stays within this of `length`. */
  readonly maxExtension?: number;
}

/** Springs of energy ½ k x², or −½ k R² ln(1 − x²/R²) with a `maxExtension` R, where x = r − length. */
export function bondForce(bonds: readonly Bond[], { count }: ChainOptions): Force {
  const springs = bonds.map(({ between, stiffness, length = 0, maxExtension = Infinity }, k) => {
    expectMembers(between, 2, count, `bonds.${k}.between`);
    expectNotNegative(stiffness, `bonds.${k}.stiffness`);
    expectNotNegative(length, `bonds.${k}.length`);
    if (!(maxExtension > 0))
      throw new InputError(`expected a positive length, got ${maxExtension}`, {
        place: `bonds.${k}.maxExtension`,
      });
    return { i: between[0], j: between[1], stiffness, length, limit: maxExtension };
  });
  const vector = new Float64Array(3);
  return {
    add(configuration, _time, out) {
      expectLength(configuration.positions, count * configuration.dimension, "positions");
      for (let k = 0; k < springs.length; k++) {
        const { i, j, stiffness, length, limit } = springs[k];
        const r = separation(configuration, i, j, NO_PERIODS, vector);
        const slack = 1 - ((r - length) / limit) ** 2;
        if (slack <= 0) {
          throw new ComputationError(
            `Bond ${k}, between particles ${i} and ${j}, is ${r.toPrecision(4)} long, which is past its ` +
              `maxExtension of ${limit} from ${length}. Shorten the step, and start with the bond within its limit.`,
          );
        }
        if (r > 0) addPull(configuration, i, j, vector, (stiffness * (r - length)) / (slack * r), out);
      }
    },
    energy(configuration) {
      expectLength(configuration.positions, count * configuration.dimension, "positions");
      let sum = 0;
      for (const { i, j, stiffness, length, limit } of springs) {
        const x = separation(configuration, i, j, NO_PERIODS, vector) - length;
        if (Math.abs(x) >= limit) return Infinity;
        sum += (stiffness / 2) * (limit < Infinity ? -(limit ** 2) * Math.log1p(-((x / limit) ** 2)) : x * x);
      }
      return sum;
    },
  };
}
