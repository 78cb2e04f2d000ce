import { InputError, expectLength, type Configuration, type Force } from "@fluctfem/core";
import { NO_PERIODS, expectMembers, expectNotNegative, type ChainOptions } from "./members.js";
import { separation } from "./neighbours.js";
import { addPull } from "./pairs.js";

export interface Angle {
  /** Three particles. The angle is at the second. */
  readonly between: readonly number[];
  /** An energy. */
  readonly stiffness: number;
  /** The angle at rest, from 0 to π. Default π, which is straight. */
  readonly angle?: number;
}

// Below this sine, the plane of the arms is lost in rounding.
const IN_LINE = 1e-12;

/** Two arms from one particle. One workspace, refilled for each angle. */
class Arms {
  readonly lengths = new Float64Array(2);
  /** For each arm, the part of the other's unit vector that is across it. Its length is the sine. */
  readonly across = [new Float64Array(3), new Float64Array(3)];
  cosine = 0;
  sine = 0;

  /** False if an arm has no length, and so there is no angle. */
  measure(configuration: Configuration, between: readonly number[]): boolean {
    const { across, lengths } = this;
    const { dimension } = configuration;
    for (let arm = 0; arm < 2; arm++) {
      lengths[arm] = separation(configuration, between[1], between[2 * arm], NO_PERIODS, across[arm]);
      if (lengths[arm] === 0) return false;
      for (let a = 0; a < dimension; a++) across[arm][a] /= lengths[arm];
    }
    let cosine = 0;
    let square = 0;
    for (let a = 0; a < dimension; a++) cosine += across[0][a] * across[1][a];
    for (let a = 0; a < dimension; a++) {
      const first = across[0][a];
      across[0][a] = across[1][a] - cosine * first;
      across[1][a] = first - cosine * across[1][a];
      square += across[0][a] ** 2;
    }
    this.cosine = cosine;
    this.sine = Math.sqrt(square);
    return true;
  }
}

/** Bending of energy k (1 − cos(θ − angle)), where θ, from 0 to π, is the angle at the middle particle. */
export function angleForce(angles: readonly Angle[], { count }: ChainOptions): Force {
  const hinges = angles.map(({ between, stiffness, angle = Math.PI }, k) => {
    expectMembers(between, 3, count, `angles.${k}.between`);
    expectNotNegative(stiffness, `angles.${k}.stiffness`);
    // π rounded up in its last written digit is meant as π.
    if (!(angle >= 0 && angle <= 3.142))
      throw new InputError(`expected an angle from 0 to π, got ${angle}`, {
        place: `angles.${k}.angle`,
        remedy: "Give it in radians.",
      });
    const rest = Math.min(angle, Math.PI);
    return { between: [...between], stiffness, rest, cosine: Math.cos(rest), sine: Math.sin(rest) };
  });
  const arms = new Arms();
  return {
    add(configuration, _time, out) {
      expectLength(configuration.positions, count * configuration.dimension, "positions");
      for (let k = 0; k < hinges.length; k++) {
        const { between, stiffness, cosine, sine } = hinges[k];
        if (!arms.measure(configuration, between)) continue;
        // k sin(θ − angle) / sin θ. Arms in line that rest at another angle sit on a peak, and have no way to turn.
        const strength = stiffness * (cosine - (arms.sine > IN_LINE ? (sine * arms.cosine) / arms.sine : 0));
        for (let arm = 0; arm < 2; arm++)
          addPull(
            configuration,
            between[2 * arm],
            between[1],
            arms.across[arm],
            strength / arms.lengths[arm],
            out,
          );
      }
    },
    energy(configuration) {
      expectLength(configuration.positions, count * configuration.dimension, "positions");
      let sum = 0;
      for (const { between, stiffness, rest } of hinges) {
        if (arms.measure(configuration, between))
          sum += 2 * stiffness * Math.sin((Math.atan2(arms.sine, arms.cosine) - rest) / 2) ** 2;
      }
      return sum;
    },
  };
}
