// The operators' members that our own noises call. The published declarations leave them out.
import type { NormalSource } from "@fluctfem/core";
import type { GradientOperator } from "./gradient-operator.js";
import type { StrainOperator } from "./strain-operator.js";

export interface FusedGradient {
  readonly fuses: boolean;
  applyBoth(
    u: Float64Array,
    drift: number,
    random: NormalSource,
    scale: number,
    dense: boolean,
    out: Float64Array,
  ): number;
}

export interface CurvedStrain {
  readonly curvedCells: Int32Array;
  curvedRoot(random: NormalSource, columns: number, scale: number): Float64Array;
}

export const fusedGradient = (gradient: GradientOperator): FusedGradient => gradient;
export const curvedStrain = (strain: StrainOperator): CurvedStrain => strain;
