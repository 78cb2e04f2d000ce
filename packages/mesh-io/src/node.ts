export { readMeshFile } from "./node/files.js";
