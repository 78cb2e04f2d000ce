export { ballMesh, type BallOptions } from "./ball.js";
export { bisect } from "./bisect.js";
export { boxMesh, type BoxOptions } from "./box.js";
export { CellGeometry } from "./cell-geometry.js";
export type { SizeField } from "./cell-sizes.js";
export { cylinderMesh, type CylinderOptions } from "./cylinder.js";
export { DisjointSets } from "./disjoint-sets.js";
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
export { makePeriodic, matchPoints, translation, type Axis } from "./periodic.js";
export { periodsOf } from "./periods.js";
export { PointLocator, type Location } from "./point-locator.js";
export { refine } from "./refine.js";
export type { Admit } from "./sizing.js";
export { SimplexTable } from "./simplex-table.js";
export { meshEdges, sideVertices, type MeshEdges } from "./topology.js";
export {
  formatPoint,
  type Boundary,
  type CurvedEdges,
  type MeshData,
  type MeshPart,
  type PeriodicLink,
  type Region,
} from "./types.js";
export { untangledMesh } from "./untangle.js";
export { Walls, type WallOptions } from "./walls.js";
export { PeriodicImages } from "./images.js";
