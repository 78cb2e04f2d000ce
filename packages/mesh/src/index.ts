export { ballMesh, type BallOptions } from "./ball.js";
export { bisect } from "./bisect.js";
export { boxMesh, type BoxOptions } from "./box.js";
export { CellGeometry } from "./cell-geometry.js";
export type { SizeField } from "./cell-sizes.js";
export { cubedBall } from "./cubed-ball.js";
export { cylinderMesh, type CylinderOptions } from "./cylinder.js";
export { sortedByPlace } from "./locality.js";
export {
  boundarySize,
  boundingBox,
  cellVolumes,
  meshQuality,
  meshVolume,
  type MeshQuality,
  type Spread,
} from "./measures.js";
export { Mesh, type MeshOptions } from "./mesh.js";
export type { PeriodicFacets } from "./periodic-facets.js";
export { makePeriodic, type Axis } from "./periodic.js";
export { periodicBox, periodsOf, type PeriodicBox } from "./periods.js";
export { PointLocator, type Location } from "./point-locator.js";
export { refine } from "./refine.js";
export type { Admit } from "./sizing.js";
export {
  formatPoint,
  type Boundary,
  type CurvedEdges,
  type MeshData,
  type MeshPart,
  type PeriodicLink,
  type Region,
} from "./types.js";
export { Walls, type WallOptions } from "./walls.js";
