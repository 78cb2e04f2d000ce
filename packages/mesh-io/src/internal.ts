// For fluctfem's own packages, which are released together. It may change in any release.
export { readInputFile } from "./node/files.js";
export { GmshMissingError, meshGmshScript } from "./node/gmsh-program.js";
