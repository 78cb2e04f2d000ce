export { checkScene } from "./check-scene.js";
export { Clearance } from "./clearance.js";
export { fitMesh } from "./planar/fit-mesh.js";
export type {
  Container,
  FineZone,
  Pose,
  Scene,
  SceneOptions,
  Shape,
  Sizing,
  Solid,
  Surface,
  SurfacePiece,
} from "./scene.js";
export { surfaceOf } from "./surface.js";
export { GAP_FLOOR } from "./check-scene.js";
