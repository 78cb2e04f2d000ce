/** Default sizes, chosen for Taylor–Hood resistances. `fineness` divides them. */
export interface Defaults {
  /** At a solid, over its radius. */
  readonly atSolid: number;
  /** At a round wall, over its radius. */
  readonly atWall: number;
  /** At a right-angled corner that juts into the fluid, over the solid's radius. */
  readonly atCorner: number;
  readonly growth: number;
  /** In a gap, over its width. In 2D edges stay below 1.44 sizes, so that four do not span it. */
  readonly inGap: number;
  /** Anywhere, over the container's least width: with the fluid at rest, and with a driven flow. */
  readonly inStillFluid: number;
  readonly inFlow: number;
  /** Whatever the sizing, the size stays below this many radii of curvature, so that curved cells are sound. */
  readonly mostTurn: number;
}

export const DEFAULTS: Readonly<Record<2 | 3, Defaults>> = {
  2: {
    atSolid: 0.25,
    atWall: 0.3,
    atCorner: 0.008,
    growth: 0.3,
    inGap: 0.17,
    inStillFluid: 0.5,
    inFlow: 0.2,
    mostTurn: 0.55,
  },
  3: {
    atSolid: 0.21,
    atWall: 0.3,
    atCorner: 0.05,
    growth: 0.3,
    inGap: 0.45,
    inStillFluid: 0.7,
    inFlow: 0.25,
    mostTurn: 0.65,
  },
};
