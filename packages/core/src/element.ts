export type Dimension = 1 | 2 | 3;

/** Points and positive weights on the reference simplex. The weights sum to its volume. */
export interface QuadratureRule {
  readonly dimension: number;
  /** `dimension` coordinates for each point. */
  readonly points: Float64Array;
  readonly weights: Float64Array;
}

/** One unknown of a reference element. */
export interface ElementNode {
  /** The local vertices of the vertex, edge, face or cell that the node belongs to. */
  readonly entity: readonly number[];
  /** Where it sits. Neighbouring cells share the nodes at the same point of a shared entity. */
  readonly point: readonly number[];
  /** The unknown of f is Σ weights[k] f(points[k]), with weights that sum to 1. By default, f(point). */
  readonly functional?: {
    readonly points: readonly (readonly number[])[];
    readonly weights: readonly number[];
  };
}

/** A scalar element on the reference simplex, whose vertices are the origin and then the unit vectors. */
export interface FiniteElement {
  readonly name: string;
  readonly dimension: Dimension;
  /** Every polynomial up to this degree is reproduced. */
  readonly order: number;
  /** The highest degree of any basis function: above `order` if there are bubbles. */
  readonly degree: number;
  /** What agrees across a facet: every value, the mean over the facet, or nothing. */
  readonly continuity: "continuous" | "mean" | "none";
  readonly nodes: readonly ElementNode[];
  /** Writes basis function i to values[i], and its derivative along axis d to gradients[i * dimension + d]. */
  evaluate(point: ArrayLike<number>, values: Float64Array, gradients: Float64Array): void;
}

/** The elements of a flow: one for each component of the velocity, and one for the pressure. */
export interface ElementPair {
  readonly name: string;
  readonly velocity: FiniteElement;
  readonly pressure: FiniteElement;
}

/** A function of position, with one coordinate for each dimension. The array is reused between calls. */
export type SpatialFunction = (x: Float64Array) => number;

/** A constant, or a function of position. */
export type Coefficient = number | SpatialFunction;
