export { readInputFile, readMeshFile } from "./node/files.js";
