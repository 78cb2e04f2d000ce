// For fluctfem's own packages, which are released together. It may change in any release.
export { DisjointSets } from "./disjoint-sets.js";
export { matchPoints, translation } from "./periodic.js";
export { SimplexTable } from "./simplex-table.js";
export { meshEdges, sideVertices, type MeshEdges } from "./topology.js";
export { untangledMesh } from "./untangle.js";
export { PeriodicImages } from "./images.js";
