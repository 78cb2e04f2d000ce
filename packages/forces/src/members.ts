import { InputError } from "@fluctfem/core";

export interface ChainOptions {
  /** How many particles or bodies there are. They are numbered from 0. */
  readonly count: number;
}

// Positions are unwrapped, so a bond never acts on an image.
export const NO_PERIODS: readonly number[] = [0, 0, 0];

/** Refuses anything but `size` different particles that exist. */
export function expectMembers(between: readonly number[], size: number, count: number, place: string): void {
  if (!(Number.isInteger(count) && count >= 0))
    throw new InputError(`expected a whole number, got ${count}`, { place: "count" });
  if (between.length !== size)
    throw new InputError(`expected ${size} particles, got ${between.length}`, { place });
  between.forEach((particle, k) => {
    if (!(Number.isInteger(particle) && particle >= 0 && particle < count)) {
      throw new InputError(`there is no particle ${particle}`, {
        place,
        remedy: count > 0 ? `Use numbers from 0 to ${count - 1}.` : "Add the particles.",
      });
    }
    if (between.indexOf(particle) < k)
      throw new InputError(`particle ${particle} is joined to itself`, {
        place,
        remedy: `Name ${size} different particles.`,
      });
  });
}

export function expectNotNegative(value: number, place: string): void {
  if (!(value >= 0 && value < Infinity))
    throw new InputError(`expected a number that is 0 or more, got ${value}`, { place });
}
