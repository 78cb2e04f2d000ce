export { readInputFile, readMeshFile } from "./node/files.js";
export { GmshMissingError, meshGmshScript } from "./node/gmsh-program.js";
