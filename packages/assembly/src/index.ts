export { Constraints, fixBoundary, type Constraint } from "./constraints.js";
export { evaluateAt, evaluationMatrix, valuesAtNodes } from "./evaluation.js";
export {
  assembleMatrix,
  assembleVector,
  dot,
  integrate,
  loadAssembler,
  loadVector,
  type BilinearForm,
  type LinearForm,
  type MatrixOptions,
} from "./forms.js";
export { GradientOperator, stiffnessMatrix, type GradientOperatorOptions } from "./gradient-operator.js";
export type { FormPoint, IntegrationOptions, PointValue } from "./integration.js";
export { massMatrix, scaledMassBounds } from "./mass.js";
export { FunctionSpace } from "./space.js";
