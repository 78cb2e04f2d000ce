export { immersedModel, immersedPlugin } from "./model.js";
