export { fitMeshWithGmsh } from "./node/fit-mesh-with-gmsh.js";
