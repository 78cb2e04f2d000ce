import { InputError } from "@fluctfem/core";
import { formatPoint } from "@fluctfem/mesh";
import { addScaled, byLength } from "@fluctfem/integrators/internal";
import {
  chosenSpecies,
  sumOf,
  speciesIndex,
  type DiffusionTerm,
  type FieldFunction,
  type TermContext,
  type TermOptions,
} from "../term.js";
import { nodalValues } from "./nodal-values.js";

// Higher than this many kT above its minimum, a potential holds too few particles for its slope to matter.
const POPULATED = 10;

function warnOfSteps({ space, mass, kT, warn }: TermContext, f: FieldFunction, values: Float64Array): void {
  const { dimension } = space.mesh;
  const lowest = values.reduce((a, b) => Math.min(a, b));
  const steep = values.findIndex(
    (value, i) =>
      value < lowest + POPULATED * kT &&
      mass.columnIndex
        .subarray(mass.rowStart[i], mass.rowStart[i + 1])
        .some((j) => values[j] - value > 2 * kT * space.element.degree),
  );
  const at = (points: Float64Array, i: number): Float64Array =>
    points.slice(i * dimension, (i + 1) * dimension);
  const jump =
    typeof f === "number"
      ? -1
      : space.nodeUnknowns.findIndex(
          (i, n) => Math.abs(f(at(space.nodePositions, n), 0) - values[i]) > 1e-3 * kT,
        );
  if (jump >= 0) {
    warn(
      `The potential does not repeat across the periodic boundary at ${formatPoint(at(space.nodePositions, jump))}, so it has a step there. For a constant force, use velocity.`,
    );
  } else if (steep >= 0) {
    warn(
      `The potential changes by over 2 kT between unknowns near ${formatPoint(at(space.positions, steep))}, so the density will oscillate there. Use smaller cells.`,
    );
  }
}

/** A particle's energy at each position and time. `steady` promises that a function ignores time. */
export function externalPotential(
  energy: FieldFunction,
  options: TermOptions & { readonly steady?: boolean } = {},
): DiffusionTerm {
  return (context) => {
    const chosen = chosenSpecies(context, options);
    const steady = options.steady ?? typeof energy === "number";
    const valuesAt = nodalValues(context.space, energy, { steady, name: "potential" });
    warnOfSteps(context, energy, valuesAt(0));
    return {
      steady,
      linear: true,
      potential(_, time, out) {
        const values = valuesAt(time);
        for (const s of chosen) {
          const [target, columns] = [out[s], out[s].length / values.length];
          for (let i = 0, k = 0; i < values.length; i++)
            for (let c = 0; c < columns; c++) target[k++] += values[i];
        }
      },
    };
  };
}

/**
 * An energy of the local density. It gets the total density of `species`, then the density of each of `others`.
 * With μ = Q⁻¹ energy(Q u) it is the derivative of a free energy summed over the map's volumes.
 */
export function excessPotential(
  energy: (densities: Float64Array) => number,
  options: TermOptions & { readonly others?: readonly string[] } = {},
): DiffusionTerm {
  return (context) => {
    const chosen = chosenSpecies(context, options);
    const others = (options.others ?? []).map((name) => speciesIndex(context.species, name));
    const map = context.map();
    const densities = new Float64Array(1 + others.length);
    for (let i = 0; i < map.size; i++) {
      densities[0] = chosen.reduce((sum, s) => sum + context.initial[s][i], 0);
      others.forEach((s, k) => (densities[k + 1] = context.initial[s][i]));
      if (Number.isFinite(energy(densities))) continue;
      throw new InputError(`it is ${energy(densities)} at the initial density ${densities[0]}`, {
        remedy: "Make it finite at every density that can occur.",
      });
    }
    const works = byLength((length) => ({
      raw: new Float64Array(length),
      mapped: Array.from(densities, () => new Float64Array(length)),
    }));
    return {
      steady: true,
      potential(fields, _, out) {
        const { raw, mapped } = works(fields[0].length);
        const [own] = mapped;
        map.apply(sumOf(fields, chosen, raw), own);
        for (let k = 0; k < others.length; k++) map.apply(fields[others[k]], mapped[k + 1]);
        for (let k = 0; k < own.length; k++) {
          for (let j = 0; j < mapped.length; j++) densities[j] = Math.max(mapped[j][k], 0);
          own[k] = energy(densities);
        }
        // A constant exerts no force. Without it, a uniform field stays so to rounding.
        for (let k = own.length - 1, columns = own.length / map.size; k >= 0; k--) own[k] -= own[k % columns];
        map.applyInverse(own, raw);
        for (const s of chosen) addScaled(1, raw, out[s]);
      },
    };
  };
}
