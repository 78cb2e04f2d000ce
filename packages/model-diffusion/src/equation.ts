import type { FunctionSpace } from "@fluctfem/assembly";
import { expression, validate } from "@fluctfem/case-file";
import { InputError, under } from "@fluctfem/core";
import {
  Diffusion,
  Mixture,
  type DiffusionBoundary,
  type DiffusionNoise,
  type DiffusionOptions,
  type DiffusionTerm,
} from "@fluctfem/diffusion";
import { inSpaceAndTime, spatial } from "@fluctfem/expression";
import type { Mesh } from "@fluctfem/mesh";
import type { DiffusionCase } from "./schema.js";

// Boundary values are checked ahead at this many moments.
const BOUNDARY_CHECKS = 200;

/** What a case solves. Free particles of one kind are a plain `Diffusion`. */
export interface CaseEquation {
  readonly equation: Diffusion | Mixture;
  /** A case without `species` has one, named u. */
  readonly species: ReadonlyMap<string, Diffusion>;
}

type Conditions = DiffusionCase["boundaries"];
type Own = NonNullable<DiffusionCase["species"]>[string];

/** Runs `work`, and moves a refusal to the species' own key if it has that key. */
function forSpecies<Result>(name: string, own: Own | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!own || !(error instanceof InputError) || !error.place) throw error;
    const [key, boundary] = error.place.split(".");
    const given = key === "boundaries" ? own.boundaries?.[boundary] : own[key as keyof Own];
    const missing = error.problem === "this key is missing";
    throw given !== undefined || missing ? error.at(`species.${name}.${error.place}`) : error;
  }
}

/** The case's conditions, replaced by a species' own, however each of them spells a boundary. */
function withOwn(shared: Conditions, own: Conditions, mesh: Mesh): Conditions {
  const find = (name: string): unknown => {
    try {
      return mesh.boundary(name);
    } catch {
      return name;
    }
  };
  const replaced = Object.keys(own).map(find);
  return {
    ...Object.fromEntries(Object.entries(shared).filter(([name]) => !replaced.includes(find(name)))),
    ...own,
  };
}

/** Parses the case's expressions and looks up its boundaries, which is quick, so that typing slips are met first. */
function equationOptions(settings: DiffusionCase, mesh: Mesh): DiffusionOptions {
  const [{ dimension }, { parameters }] = [mesh, settings];
  const boundaries = Object.entries(settings.boundaries).map(
    ([name, { value, flux = 0 }]): [string, DiffusionBoundary] => {
      under(`boundaries.${name}`, () => mesh.boundary(name));
      const { at, steady } = under(`boundaries.${name}.${value === undefined ? "flux" : "value"}`, () =>
        inSpaceAndTime(value ?? flux, dimension, parameters),
      );
      return [name, value === undefined ? { flux: at, steady } : { value: at, steady }];
    },
  );
  return {
    diffusivity: under("diffusivity", () =>
      spatial(validate(expression, settings.diffusivity), dimension, parameters),
    ),
    initial: under("initial", () => spatial(validate(expression, settings.initial), dimension, parameters)),
    boundaries: Object.fromEntries(boundaries),
    correlationLength: settings.correlationLength,
    solver: {
      ...settings.solver,
      solves: ((settings.time?.warmup ?? 0) + (settings.time?.steps ?? 1)) * settings.replicas,
    },
  };
}

/** Parses each species' keys at once, and returns what assembles the equation. The case's own keys are defaults. */
export function planEquation(
  settings: DiffusionCase,
  mesh: Mesh,
  noise: DiffusionNoise,
  terms: readonly DiffusionTerm[],
): (space: FunctionSpace) => CaseEquation {
  const { time, kT } = settings;
  const entries: [string, Own | undefined][] = settings.species
    ? Object.entries(settings.species)
    : [["u", undefined]];
  for (const key of ["diffusivity", "initial"] as const) {
    if (settings[key] !== undefined && entries.every(([, own]) => own?.[key] !== undefined))
      throw new InputError("every species has its own, so this has no effect", {
        place: key,
        remedy: "Remove it.",
      });
  }
  const plans = entries.map(([name, own]) => {
    const merged = {
      ...settings,
      diffusivity: own?.diffusivity ?? settings.diffusivity,
      initial: own?.initial ?? settings.initial,
      correlationLength: own?.correlationLength ?? settings.correlationLength,
      boundaries: withOwn(settings.boundaries, own?.boundaries ?? {}, mesh),
    };
    return { name, own, options: forSpecies(name, own, () => equationOptions(merged, mesh)) };
  });
  const end = time ? time.step * (time.warmup + time.steps) : 0;
  const moments = Array.from(
    { length: time ? BOUNDARY_CHECKS : 0 },
    (_, k) => (end * (k + 1)) / BOUNDARY_CHECKS,
  );
  return (space) => {
    const species = new Map<string, Diffusion>();
    for (const { name, own, options } of plans) {
      forSpecies(name, own, () => {
        const all = { ...options, noise, gradientInPotential: terms.length > 0 };
        const one = under("", () => new Diffusion(space, all), { method: "solver.method" });
        if (one.fixed.length === one.size) {
          throw new InputError("the boundaries fix every unknown", {
            place: "mesh",
            remedy: "Use a finer mesh or a higher order.",
          });
        }
        one.checkBoundaries(moments);
        species.set(name, one);
      });
    }
    const [first] = species.values();
    const plain = terms.length === 0 && species.size === 1;
    return { species, equation: plain ? first : new Mixture(Object.fromEntries(species), { terms, kT }) };
  };
}
