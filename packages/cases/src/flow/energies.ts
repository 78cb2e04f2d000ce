import { InputError, type Configuration, type Force } from "@fluctfem/core";
import { pairForce, potentialForce } from "@fluctfem/forces";
import { parseExpression } from "../expression/expression.js";
import { under } from "../places.js";
import type { EnergySettings } from "./schema.js";
import { bodyExpression } from "./variables.js";

export function expectFinite(force: Force, start: Configuration, place: string): Force {
  const { dimension, positions, orientations } = start;
  const out = new Float64Array(
    (positions.length / dimension) * (orientations.length > 0 ? 3 * (dimension - 1) : dimension),
  );
  force.add(start, 0, out);
  if (out.every(Number.isFinite)) return force;
  throw new InputError("the force is not finite at the start", { place, remedy: "Check its numbers there." });
}

/** An expression in one length. */
export function radial(source: string | number, variable: string): (r: number) => number {
  const { evaluate } = parseExpression(source, [variable]);
  const values = new Float64Array(1);
  return (r) => {
    values[0] = r;
    return evaluate(values);
  };
}

/** The forces of `potential` and `pairPotential`. `length` is the size of a body or particle. */
export function energyForces(
  { potential, pairPotential, pairCutoff: cutoff }: EnergySettings,
  start: Configuration,
  length: number,
  periods: readonly number[],
): Force[] {
  const forces: Force[] = [];
  if (potential !== undefined) {
    const { at, turns, steady } = under("potential", () =>
      bodyExpression(potential, start.dimension, start.orientations.length > 0),
    );
    forces.push(expectFinite(potentialForce(at, { length, turns, steady }), start, "potential"));
  }
  if (pairPotential !== undefined) {
    const pairs = under("pairPotential", () => pairForce(radial(pairPotential, "r"), { cutoff, periods }), {
      cutoff: "pairCutoff",
    });
    forces.push(expectFinite(pairs, start, "pairPotential"));
  } else if (cutoff !== undefined)
    throw new InputError("there is no pairPotential to cut off", {
      place: "pairCutoff",
      remedy: "Add one, or remove this key.",
    });
  return forces;
}
