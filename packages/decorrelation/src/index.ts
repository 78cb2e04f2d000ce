export { decorrelationMap, type DecorrelationOptions } from "./map.js";
