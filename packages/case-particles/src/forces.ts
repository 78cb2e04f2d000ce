import {
  atKeys,
  joinKeys,
  keyedKind,
  mapOf,
  withParameters,
  type KeyedPart,
  type Keys,
  type Registry,
} from "@fluctfem/case-file";
import { InputError, under, type Configuration, type Force } from "@fluctfem/core";
import type { Parameters } from "@fluctfem/expression";
import type { Walls } from "@fluctfem/mesh";
import { z } from "zod";

export interface ForceContext {
  /** The first replica's. */
  readonly start: Configuration;
  /** The size of a body or a particle. */
  readonly length: number;
  /** For each axis, its period or 0. */
  readonly periods: readonly number[];
  readonly kT: number;
  /** The case's, for its expressions. */
  readonly parameters?: Parameters;
  /** What a particle's centre cannot cross, if the model has that. */
  readonly walls?: Walls;
}

/** What a key under `forces` stands for. It gets the key's value, and throws an InputError to refuse it. */
export type CaseForce = (options: unknown, context: ForceContext) => Force;

/** A force with keys of its own in the case. */
export interface KeyedForce<Own extends Keys = Keys> extends KeyedPart<ForceContext, Force, Own> {
  /** Whether it is only for particles, which do not turn. */
  readonly pointsOnly?: boolean;
}

export const FORCES = keyedKind<CaseForce | KeyedForce>("forces", "force");

function keyedForces(registry: Registry, turning: boolean): KeyedForce[] {
  return registry
    .all(FORCES)
    .flatMap(({ part }) => (typeof part === "function" || (turning && part.pointsOnly) ? [] : [part]));
}

/** The keys of every force, for rigid bodies or for particles. */
export function forceKeys(registry: Registry, turning: boolean): Keys {
  const forces = mapOf(z.unknown(), "a map from plugins' forces to their options").optional();
  return joinKeys({}, ...keyedForces(registry, turning).map(({ keys }) => keys), {
    forces: forces.describe("[plugins' forces](extending.md#a-force-or-a-term), each with its options"),
  });
}

export function expectFinite(force: Force, start: Configuration): Force {
  const { dimension, positions, orientations } = start;
  const out = new Float64Array(
    (positions.length / dimension) * (orientations.length > 0 ? 3 * (dimension - 1) : dimension),
  );
  force.add(start, 0, out);
  if (out.every(Number.isFinite)) return force;
  throw new InputError("the force is not finite at the start", { remedy: "Check its numbers there." });
}

/** The forces that a case's `forceKeys` ask for. */
export function buildForces(
  settings: Readonly<Record<string, unknown>>,
  given: ForceContext,
  registry: Registry,
): Force[] {
  const { start, parameters = (settings.parameters ?? {}) as Parameters } = given;
  const context = { ...given, parameters };
  const checked = (force: Force): Force => {
    if (typeof force?.add === "function") return expectFinite(force, start);
    throw new InputError("the plugin gave no force", { remedy: "Return an object with an add method." });
  };
  const named = Object.entries(settings.forces ?? {}).map(([name, options]) => {
    const place = `forces.${name}`;
    const { part } = registry.find(FORCES, name, place, (each) => typeof each === "function");
    return under(place, () => checked((part as CaseForce)(withParameters(options, parameters), context)));
  });
  const keyed = keyedForces(registry, start.orientations.length > 0).flatMap((part) =>
    atKeys(part, "", () => {
      const force = part.build(settings, context);
      return force ? [checked(force)] : [];
    }),
  );
  return [...named, ...keyed];
}

/** Types a force's `build` by its keys. */
export const keyedForce = <Own extends Keys>(force: KeyedForce<Own>): KeyedForce => force;
