export { Constraints, fixBoundary, type Constraint } from "./constraints.js";
export { evaluateAt, evaluationMatrix, valuesAtNodes } from "./evaluation.js";
export {
  assembleMatrix,
  assembleVector,
  dot,
  integrate,
  loadVector,
  type BilinearForm,
  type LinearForm,
  type MatrixOptions,
} from "./forms.js";
export { GradientOperator, stiffnessMatrix, type GradientOperatorOptions } from "./gradient-operator.js";
export type { FormPoint, IntegrationOptions, PointValue } from "./integration.js";
export { massMatrix } from "./mass.js";
export { FunctionSpace } from "./space.js";
export { StaticCondensation, type CellLayout } from "./condensation.js";
export { BlockAssembler, type BlockSide } from "./block-assembler.js";
export type { CellIndices } from "./pattern.js";
export { StrainOperator, type StrainOperatorOptions } from "./strain-operator.js";
