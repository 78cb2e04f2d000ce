import type { Dimension, ElementPair, FiniteElement } from "./element.js";
import type { ParticleKernel, ParticleScheme } from "./particles.js";
import type { FieldScheme } from "./stepping.js";

/** Named parts for case files. A model adds its own kinds of part by extending this shape. */
export interface Plugin {
  readonly elements?: Readonly<Record<string, (dimension: Dimension) => FiniteElement>>;
  readonly pairs?: Readonly<Record<string, (dimension: Dimension) => ElementPair>>;
  readonly fieldSchemes?: Readonly<Record<string, FieldScheme>>;
  readonly particleSchemes?: Readonly<Record<string, ParticleScheme>>;
  readonly kernels?: Readonly<Record<string, ParticleKernel>>;
}
