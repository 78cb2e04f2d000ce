export { lagrange } from "./lagrange.js";
export { barycentric, facetRule, quadratureRule } from "./quadrature.js";
export { applyFunctional, tabulate, type BasisTable } from "./tabulate.js";
export { discontinuous, withBubble } from "./enrich.js";
export { crouzeixRaviart, mini, taylorHood } from "./pairs.js";
