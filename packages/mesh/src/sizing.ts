import { InputError } from "@fluctfem/core";

// Past this, the mesh alone takes several gigabytes.
const MAX_CELLS = 50e6;

export function expectPositive(value: number, place: string): void {
  if (!(value > 0 && value < Infinity))
    throw new InputError(`expected a positive number, got ${value}`, { place });
}

/** Told how many cells there will be, before they are made. It throws to refuse them. */
export type Admit = (cells: number) => void;

export function expectAffordable(cells: number, place: string, admit?: Admit): void {
  try {
    if (cells <= MAX_CELLS) return admit?.(cells);
  } catch (error) {
    throw error instanceof InputError ? error.at(place) : error;
  }
  throw new InputError(
    `this would make ${cells.toExponential(1)} cells, and the limit is ${MAX_CELLS.toExponential(0)}`,
    {
      place,
      remedy: "Use a coarser mesh, and check that its size is in the domain's units.",
    },
  );
}

/** The mean edge that Gmsh gives for a `size`: the size itself, but 4/3 of it in 3D. */
export function meanEdge(size: number, dimension: number): number {
  expectPositive(size, "size");
  return dimension === 3 ? (4 / 3) * size : size;
}

/** All orders of 0 … n − 1. Each is one of the simplices that fill a cube, as a path along its edges. */
export function permutations(n: number): number[][] {
  if (n === 0) return [[]];
  return permutations(n - 1).flatMap((order) =>
    Array.from({ length: n }, (_, at) => order.toSpliced(at, 0, n - 1)),
  );
}
