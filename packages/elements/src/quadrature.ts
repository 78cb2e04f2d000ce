import { InputError, type QuadratureRule } from "@fluctfem/core";
import { gaussJacobi } from "./gauss-jacobi.js";

/** Barycentric coordinates, and a share of the volume. */
type WeightedPoint = readonly [readonly number[], number];

const MAX_DEGREE = 40;

/** Every distinct arrangement of the coordinates, each with the same weight. */
function orbit(coordinates: readonly number[], weight: number): WeightedPoint[] {
  if (coordinates.length === 0) return [[[], weight]];
  return [...new Set(coordinates)].flatMap((first) =>
    orbit(coordinates.toSpliced(coordinates.indexOf(first), 1), weight).map(([rest]): WeightedPoint => [
      [first, ...rest],
      weight,
    ]),
  );
}

/** Symmetric rules that need fewer points than the product rule of their degree. */
function symmetricRule(dimension: number, degree: number): WeightedPoint[] | undefined {
  const { sqrt } = Math;
  const median = (a: number, weight: number): WeightedPoint[] =>
    orbit([1 - dimension * a, ...new Array<number>(dimension).fill(a)], weight);
  if (dimension === 2 && degree === 2) return median(1 / 6, 1 / 3);
  if (dimension === 2 && degree === 4) {
    return [1, -1].flatMap((sign) =>
      median(
        (8 - sqrt(10) + sign * sqrt(38 - 44 * sqrt(0.4))) / 18,
        (620 + sign * sqrt(213125 - 53320 * sqrt(10))) / 3720,
      ),
    );
  }
  if (dimension === 2 && degree === 5) {
    const sides = [1, -1].flatMap((sign) =>
      median((6 + sign * sqrt(15)) / 21, (155 + sign * sqrt(15)) / 1200),
    );
    return [[[1 / 3, 1 / 3, 1 / 3], 9 / 40], ...sides];
  }
  if (dimension === 3 && degree === 2) return median((5 - sqrt(5)) / 20, 1 / 4);
  if (dimension === 3 && (degree === 4 || degree === 5)) {
    const a = 0.04550370412564965;
    return [
      ...median(0.3108859192633006, 0.11268792571801585),
      ...median(0.09273525031089122, 0.07349304311636196),
      ...orbit([a, a, 0.5 - a, 0.5 - a], 0.042546020777081466),
    ];
  }
  return undefined;
}

/** A product of Gauss rules on the cube, collapsed onto the simplex. */
function productRule(dimension: number, degree: number): WeightedPoint[] {
  if (dimension === 0) return [[[1], 1]];
  const base = productRule(dimension - 1, degree);
  return gaussJacobi(Math.floor(degree / 2) + 1, dimension - 1).flatMap(([t, weight]) =>
    base.map(([point, share]): WeightedPoint => [
      [...point.map((x) => x * (1 - t)), t],
      share * weight * dimension,
    ]),
  );
}

/** A rule with positive weights and interior points, exact to `degree`. Dimension 0 is a single point. */
export function quadratureRule(dimension: number, degree: number): QuadratureRule {
  if (![0, 1, 2, 3].includes(dimension))
    throw new InputError(`expected 0 to 3, got ${dimension}`, { place: "dimension" });
  if (!(Number.isInteger(degree) && degree >= 0 && degree <= MAX_DEGREE)) {
    throw new InputError(`expected a whole number from 0 to ${MAX_DEGREE}, got ${degree}`, {
      place: "degree",
    });
  }
  const rule = symmetricRule(dimension, degree) ?? productRule(dimension, degree);
  return {
    dimension,
    points: Float64Array.from(rule.flatMap(([point]) => point.slice(1))),
    weights: Float64Array.from(rule, ([, share]) => share / [1, 1, 2, 6][dimension]),
  };
}

/** A rule on the reference simplex's facet opposite vertex `facet`, weighted as one dimension lower. */
export function facetRule(dimension: number, facet: number, degree: number): QuadratureRule {
  const { points, weights } = quadratureRule(dimension - 1, degree);
  const placed = Array.from(weights, (_, k) => {
    const point = [...points.subarray(k * (dimension - 1), (k + 1) * (dimension - 1))];
    return barycentric(point).toSpliced(facet, 0, 0).slice(1);
  });
  return { dimension, points: Float64Array.from(placed.flat()), weights };
}

/** The barycentric coordinates of a reference point: 1 − Σξ, then ξ. */
export function barycentric(point: ArrayLike<number>): number[] {
  const coordinates = Array.from(point);
  return [coordinates.reduce((rest, x) => rest - x, 1), ...coordinates];
}
