import { InputError, type Dimension, type ElementPair } from "@fluctfem/core";
import { discontinuous, withBubble } from "./enrich.js";
import { lagrange } from "./lagrange.js";

function corners(dimension: Dimension): number[] {
  if (dimension !== 2 && dimension !== 3)
    throw new InputError(`a flow needs 2 or 3 dimensions, got ${dimension}`, { place: "dimension" });
  return [0, 1, 2, 3].slice(0, dimension + 1);
}

/** Velocity of `order` 2 or 3, and continuous pressure one order lower. */
export function taylorHood(dimension: Dimension, order = 2): ElementPair {
  corners(dimension);
  if (order !== 2 && order !== 3) throw new InputError(`expected 2 or 3, got ${order}`, { place: "order" });
  return {
    name: order === 2 ? "taylor-hood" : "taylor-hood-3",
    velocity: lagrange(dimension, order),
    pressure: lagrange(dimension, order - 1),
  };
}

/** Linear velocity with a bubble in each cell, and continuous linear pressure. */
export function mini(dimension: Dimension): ElementPair {
  const cell = corners(dimension);
  const linear = lagrange(dimension, 1);
  return { name: "mini", velocity: withBubble(linear, cell), pressure: linear };
}

/**
 * The conforming pair of Crouzeix and Raviart: quadratic velocity with bubbles in the cell and (3D) on its
 * faces, and discontinuous linear pressure. It conserves volume cell by cell.
 */
export function crouzeixRaviart(dimension: Dimension): ElementPair {
  const cell = corners(dimension);
  const faces = dimension === 3 ? cell.map((opposite) => cell.toSpliced(opposite, 1)) : [];
  return {
    name: "crouzeix-raviart",
    velocity: [...faces, cell].reduce(withBubble, lagrange(dimension, 2)),
    pressure: discontinuous(lagrange(dimension, 1)),
  };
}
