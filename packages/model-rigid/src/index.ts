export { rigidModel, rigidPlugin } from "./model.js";
