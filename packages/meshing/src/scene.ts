import type { Axis, MeshPart } from "@fluctfem/mesh";

/** A named set of a surface's facets. */
export interface SurfacePiece extends MeshPart {
  readonly facets: Int32Array;
}

/** A closed boundary of parabolic arcs (2D) or quadratic triangles (3D). `surfaceOf` makes one. */
export interface Surface {
  readonly dimension: 2 | 3;
  /** `dimension` coordinates for each vertex. */
  readonly vertices: Float64Array;
  /** `dimension` vertices for each facet, anticlockwise as seen from outside. */
  readonly facets: Int32Array;
  /** For each facet, the middle of its edge (2D), or of its edges 01, 12 and 20 (3D). */
  readonly midpoints: Float64Array;
  readonly pieces: readonly SurfacePiece[];
}

/** A shape in its own frame. Balls, ellipsoids, boxes and cylinders are centred; a cylinder's axis is z. */
export type Shape =
  | { readonly ball: { readonly radius: number } }
  | { readonly ellipsoid: { readonly semiAxes: readonly number[] } }
  | { readonly polygon: { readonly vertices: readonly (readonly number[])[] } }
  | { readonly box: { readonly size: readonly number[] } }
  | { readonly cylinder: { readonly radius: number; readonly height: number } }
  | { readonly surface: Surface };

export interface Pose {
  /** Where the origin of the shape's frame is. Along a periodic axis it may be any number of periods away. */
  readonly position: ArrayLike<number>;
  /** In 2D, radians anticlockwise. In 3D, a quaternion [x, y, z, w]. */
  readonly orientation?: number | ArrayLike<number>;
}

/** A body or an obstacle. Its surface becomes the boundary called `name`. */
export interface Solid extends Pose {
  readonly name: string;
  readonly shape: Shape;
  /** Makes it an obstacle, which is fixed and may cut walls and other obstacles. Obstacles may share a name. */
  readonly cutsWalls?: boolean;
}

export type Container = (
  | { readonly box: { readonly min: readonly number[]; readonly max: readonly number[] } }
  | { readonly ball: { readonly centre: readonly number[]; readonly radius: number } }
  | {
      readonly cylinder: {
        readonly centre: readonly number[];
        readonly radius: number;
        readonly height: number;
      };
    }
  | { readonly surface: Surface }
) & { readonly periodic?: readonly Axis[] };

/** The fluid fills the container, apart from the solids. */
export interface Scene {
  readonly container: Container;
  readonly solids: readonly Solid[];
}

export interface SceneOptions {
  /** How errors refer to a solid, such as by its key in a file. By default, its name in quotes. */
  readonly nameSolid?: (index: number) => string;
}

/** A ball within which cells are no larger than `size`. */
export interface FineZone {
  readonly position: ArrayLike<number>;
  readonly radius: number;
  readonly size: number;
}

/** Sizes are as in Gmsh: the mean edge in 2D, and about 3/4 of it in 3D. */
export interface Sizing {
  /** The size at the solids; with no solids, everywhere. By default it follows their shapes. */
  readonly size?: number;
  /** What the size gains per unit of distance. With `size`, the default is 0. */
  readonly growth?: number;
  readonly maxSize?: number;
  /** Divides every size and growth that is left to its default. Default 1. */
  readonly fineness?: number;
  /** Whether a flow is driven through the container, so that the default `maxSize` must resolve its width. */
  readonly drivenFlow?: boolean;
  readonly near?: readonly FineZone[];
}
