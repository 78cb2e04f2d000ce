import type { FunctionSpace } from "@fluctfem/assembly";
import { InputError, type DecorrelationMap } from "@fluctfem/core";
import { addScaled } from "@fluctfem/integrators/internal";
import type { SparseMatrix } from "@fluctfem/linalg";

/** A block of unknowns for each species, with a column for each replica. */
export type Fields = readonly Float64Array[];

export interface TermContext {
  readonly space: FunctionSpace;
  /** The species' names, in the order of the fields. */
  readonly species: readonly string[];
  /** For each species, the unknowns that reservoirs fix. */
  readonly fixed: readonly Int32Array[];
  readonly initial: Fields;
  readonly kT: number;
  readonly mass: SparseMatrix;
  /** ∫ φᵢ */
  readonly volumes: Float64Array;
  /** The map to values that fluctuate independently, on all unknowns. It is built at the first call. */
  map(): DecorrelationMap;
  warn(text: string): void;
}

/**
 * What a term adds to the equation. Every part is optional. A step calls each several times, at trial fields,
 * so none may remember its calls. No derivative is needed.
 */
export interface TermParts {
  /** Adds an energy to each species' chemical potential μ, at the unknowns. */
  potential?(fields: Fields, time: number, out: Fields): void;
  /** Adds ∫ φᵢ ∂u/∂t. A source s at the unknowns adds M s. */
  load?(fields: Fields, time: number, out: Fields): void;
  /** Adds a random load for a unit of time, from `normals` standard normals for each column. */
  readonly noise?: {
    readonly normals: number;
    add(z: Float64Array, fields: Fields, time: number, out: Fields): void;
  };
  /** Promises that the term ignores time. */
  readonly steady?: boolean;
  /** Promises that `potential` ignores the fields, and that `load` is linear in them but for a constant. */
  readonly linear?: boolean;
  /** For a local term that may be stiff, with the derivative J at each unknown. */
  readonly stiffness?: {
    /** A bound on J's eigenvalues. */
    rate(fields: Fields, time: number): number;
    /** Multiplies `loads` by (1 − weight · J)⁻¹, or nearly. It affects how fast a step converges, not its result. */
    relax(weight: number, fields: Fields, time: number, loads: Fields): void;
  };
}

export type DiffusionTerm = (context: TermContext) => TermParts;

/** A constant, or a function of position and time. */
export type FieldFunction = number | ((x: Float64Array, time: number) => number);

export interface TermOptions {
  /** The names of the species that the term acts on. Default: all. */
  readonly species?: readonly string[];
}

export function speciesIndex(species: readonly string[], name: string): number {
  if (species.includes(name)) return species.indexOf(name);
  throw new InputError(`unknown species "${name}"`, { remedy: `Use one of: ${species.join(", ")}.` });
}

export function chosenSpecies({ species }: TermContext, options: TermOptions): number[] {
  return (options.species ?? species).map((name) => speciesIndex(species, name));
}

/** The total density of some species. */
export function sumOf(fields: Fields, chosen: readonly number[], out: Float64Array): Float64Array {
  out.set(fields[chosen[0]]);
  for (let s = 1; s < chosen.length; s++) addScaled(1, fields[chosen[s]], out);
  return out;
}
