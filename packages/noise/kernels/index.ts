export { sweep } from "../../linalg/kernels/sweep";
export { addDifference } from "./difference";
export { fillNormal, zigguratAddress } from "./normals";
