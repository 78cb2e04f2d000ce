export type { MeshFile } from "./build-mesh.js";
export { readGmsh } from "./gmsh/read.js";
export { writeGmsh, type GmshOptions } from "./gmsh/write.js";
export { readMesh } from "./read-mesh.js";
export { readVtu, type VtuFile } from "./vtk/read.js";
export { VtuWriter, writePvd, writeVtu, type LagrangeNodes, type PointFields } from "./vtk/write.js";
