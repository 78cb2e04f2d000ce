import { InputError, type Configuration, type Force } from "@fluctfem/core";
import { pairForce, potentialForce } from "@fluctfem/forces";
import { parseExpression } from "../expression/expression.js";
import { under } from "../places.js";
import type { Registry } from "../registry.js";
import type { EnergySettings } from "./schema.js";
import { bodyExpression } from "./variables.js";

export interface ForceContext {
  /** The first replica's. */
  readonly start: Configuration;
  /** The size of a body or a particle. */
  readonly length: number;
  /** For each axis, its period or 0. */
  readonly periods: readonly number[];
  readonly kT: number;
}

/** What a key under `forces` stands for. It gets the key's value, and throws an InputError to refuse it. */
export type CaseForce = (options: unknown, context: ForceContext) => Force;

function pluginForces({ forces = {} }: EnergySettings, registry: Registry, context: ForceContext): Force[] {
  return Object.entries(forces).map(([name, options]) => {
    const place = `forces.${name}`;
    const { part } = registry.find("forces", name, place);
    const force = under(place, () => part(options, context));
    if (typeof force?.add === "function") return expectFinite(force, context.start, place);
    throw new InputError("the plugin gave no force", {
      place,
      remedy: "Return an object with an add method.",
    });
  });
}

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

/** The forces of `potential`, `pairPotential` and plugins. */
export function energyForces(settings: EnergySettings, context: ForceContext, registry: Registry): Force[] {
  const { potential, pairPotential, pairCutoff: cutoff } = settings;
  const { start, length, periods } = context;
  const forces = pluginForces(settings, registry, context);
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
