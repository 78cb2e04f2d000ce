import {
  continuumMode,
  linearRingMode,
  meanRelativeError,
  type DynamicStructureFactorResult,
  type Medium,
  type NodalStatisticsResult,
  type RawAndDecorrelated,
  type StructureFactorResult,
} from "@fluctfem/diagnostics";
import { closedDomainFactors } from "@fluctfem/diagnostics/internal";
import { cellVolumes } from "@fluctfem/mesh";
import { spatial } from "../expression/coefficients.js";
import type { MeasureContext } from "./measure.js";
import type { DiffusionCase } from "./schema.js";

export interface StructureFactorEntry extends StructureFactorResult {
  /** The continuum's; but the raw one is the mesh's own on a uniform ring of linear elements, of this spacing. */
  readonly theory?: RawAndDecorrelated<number[]> & { readonly ringSpacing?: number };
  readonly meanRelativeError?: RawAndDecorrelated<number>;
}

export interface DynamicStructureFactorEntry extends DynamicStructureFactorResult {
  /** The continuum's, by mode: structureFactor × exp(−rate × τ). */
  readonly theory?: { readonly structureFactor: number[]; readonly rate: number[] };
}

export interface NodalStatisticsEntry extends NodalStatisticsResult {
  readonly theory?: { readonly variance: number; readonly neighbourCorrelation: number };
}

interface Equilibrium extends Medium {
  readonly closed: boolean;
  /** Whether the domain is a box that repeats along every axis, so that each Fourier mode is on its own. */
  readonly torus: boolean;
}

/** The uniform state that the case settles to, if it has one. */
function equilibriumOf(
  settings: DiffusionCase,
  { equation, field }: MeasureContext,
): Equilibrium | undefined {
  const { fixed, initial, space, noise } = equation;
  const density = fixed.length > 0 ? initial[fixed[0]] : equation.meanDensity;
  const driven =
    Object.values(settings.boundaries).some(({ flux = 0 }) => flux !== 0) ||
    fixed.some((i) => initial[i] !== density);
  if (!noise || driven || !equation.autonomous || equation.pieces > 1 || !(density > 0)) return undefined;
  const { mesh } = space;
  const diffusivity = spatial(settings.diffusivity ?? NaN, mesh.dimension);
  const boxVolume = field.box.min.reduce((volume, low, axis) => volume * (field.box.max[axis] - low), 1);
  const fillsBox = Math.abs(equation.volumes.reduce((a, b) => a + b) / boxVolume - 1) < 1e-9;
  return {
    density: noise.multiplicative ? density : equation.meanDensity,
    diffusivity: typeof diffusivity === "number" ? diffusivity : undefined,
    correlationLength: settings.correlationLength,
    closed: fixed.length === 0,
    torus:
      fillsBox && fixed.length === 0 && 2 * mesh.periodicFacets.links.length === mesh.exteriorSides.length,
  };
}

function ringSpacing({ equation: { space } }: MeasureContext, { torus }: Equilibrium): number | undefined {
  if (!torus || space.mesh.dimension > 1 || space.element.degree > 1) return undefined;
  const lengths = cellVolumes(space.mesh);
  return lengths.every((length) => Math.abs(length / lengths[0] - 1) < 1e-6) ? lengths[0] : undefined;
}

/** Adds the closed forms that apply to this case to its results. */
export function withTheory(
  results: Readonly<Record<string, unknown>>,
  settings: DiffusionCase,
  context: MeasureContext,
): Record<string, unknown> {
  const medium = equilibriumOf(settings, context);
  const extended = { ...results };
  if (!medium) return extended;
  const { structureFactor, dynamicStructureFactor, nodalStatistics } = results as {
    structureFactor?: StructureFactorResult;
    dynamicStructureFactor?: DynamicStructureFactorResult;
    nodalStatistics?: NodalStatisticsResult;
  };
  // Walls change a correlated fluid's spectrum.
  if (structureFactor && (medium.torus || !medium.correlationLength)) {
    const { modes, wavenumbers, raw, decorrelated } = structureFactor;
    const factors = medium.torus
      ? wavenumbers.map((k) => +(k > 0))
      : medium.closed
        ? closedDomainFactors(context.field, modes)
        : [];
    const continuum = wavenumbers.map((k, m) =>
      k === 0 && medium.closed ? 0 : (factors[m] ?? 1) * continuumMode(medium, k).structureFactor,
    );
    const spacing = ringSpacing(context, medium);
    const onMesh = spacing
      ? wavenumbers.map((k, m) => factors[m] * linearRingMode(medium, k, spacing).rawStructureFactor)
      : continuum;
    extended.structureFactor = {
      ...structureFactor,
      theory: { raw: onMesh, decorrelated: continuum, ringSpacing: spacing },
      meanRelativeError: {
        raw: meanRelativeError(raw.value, onMesh),
        decorrelated: meanRelativeError(decorrelated.value, continuum),
      },
    } satisfies StructureFactorEntry;
  }
  if (dynamicStructureFactor && medium.torus && medium.diffusivity) {
    const modes = dynamicStructureFactor.wavenumbers.map((k) => continuumMode(medium, k));
    const theory = {
      structureFactor: modes.map((mode) => (mode.rate ? mode.structureFactor : 0)),
      rate: modes.map(({ rate }) => rate),
    };
    extended.dynamicStructureFactor = {
      ...dynamicStructureFactor,
      theory,
    } satisfies DynamicStructureFactorEntry;
  }
  if (nodalStatistics && !medium.correlationLength) {
    // A fixed total takes away one degree of freedom, and makes every pair slightly anticorrelated.
    const lost = medium.closed ? 1 / context.equation.size : 0;
    const theory = { variance: medium.density * (1 - lost), neighbourCorrelation: 0 - lost / (1 - lost) };
    extended.nodalStatistics = { ...nodalStatistics, theory } satisfies NodalStatisticsEntry;
  }
  return extended;
}
