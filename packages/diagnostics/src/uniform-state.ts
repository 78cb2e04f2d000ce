import type { FunctionSpace } from "@fluctfem/assembly";
import { cellVolumes } from "@fluctfem/mesh";
import { closedDomainFactors, wavenumber, type Mode } from "./fourier.js";
import type { ObservedField, RawAndDecorrelated } from "./observed-field.js";
import { continuumMode, linearRingMode, type Medium } from "./references.js";

/** The Gaussian fluctuations of a field about a uniform state, as they are in an unbounded continuum. */
export interface UniformState {
  /** S(k) */
  structureFactor(k: number): number;
  /** How fast that mode relaxes. */
  rate?(k: number): number;
  /** S(k) in words, for a plot's legend. */
  readonly formula?: string;
  /** Whether the field's total stays fixed. Default true. */
  readonly conserved?: boolean;
  /** Whether S ignores k, as for independent particles. Only then does it hold between walls too. */
  readonly white?: boolean;
  /** The raw S(k) on a uniform ring of linear elements, and that in words. */
  readonly onRing?: { structureFactor(k: number, spacing: number): number; readonly formula: string };
}

export interface SpectrumTheory extends RawAndDecorrelated<number[]> {
  /** If this is given, `raw` is the mesh's own, on a uniform ring of this spacing. Otherwise both are the continuum's. */
  readonly ringSpacing?: number;
  readonly formula?: string;
  readonly ringFormula?: string;
}

/** That of diffusing particles. */
export function diffusiveState(medium: Medium & Pick<UniformState, "conserved">): UniformState {
  const white = !medium.correlationLength;
  return {
    structureFactor: (k) => continuumMode(medium, k).structureFactor,
    rate: medium.diffusivity ? (k) => continuumMode(medium, k).rate : undefined,
    formula: white ? "u₀" : "u₀/(1 + k²/k₀²)",
    conserved: medium.conserved,
    white,
    onRing: {
      structureFactor: (k, spacing) => linearRingMode(medium, k, spacing).rawStructureFactor,
      formula: white ? "3u₀/(2 + cos kΔx)" : "theory for this mesh",
    },
  };
}

/** What a uniform state predicts for the measures of one field. Each gives nothing where it does not apply. */
export class UniformTheory {
  /** Whether the domain is a box that repeats along every axis, so that each Fourier mode is on its own. */
  private readonly torus: boolean;
  private readonly conserved: boolean;

  constructor(
    private readonly state: UniformState,
    private readonly space: FunctionSpace,
    private readonly field: ObservedField,
  ) {
    const { box, volumes, map } = field;
    const boxVolume = box.min.reduce((volume, low, axis) => volume * (box.max[axis] - low), 1);
    this.conserved = state.conserved ?? true;
    this.torus =
      Math.abs(volumes.reduce((a, b) => a + b) / boxVolume - 1) < 1e-9 &&
      2 * space.mesh.periodicFacets.links.length === space.mesh.exteriorSides.length &&
      // A fixed unknown has no volume.
      map.volumes.every((volume) => volume > 0);
  }

  structureFactor(modes: readonly Mode[]): SpectrumTheory | undefined {
    const { state, field, torus, conserved } = this;
    if (!torus && !state.white) return undefined;
    const wavenumbers = modes.map((mode) => wavenumber(field, mode));
    const factors = conserved && !torus ? closedDomainFactors(field, modes) : [];
    const each = (of: (k: number) => number): number[] =>
      wavenumbers.map((k, m) => (k === 0 && conserved ? 0 : (factors[m] ?? 1) * of(k)));
    const continuum = each((k) => state.structureFactor(k));
    const ringSpacing = this.ringSpacing();
    const { formula, onRing } = state;
    if (!ringSpacing || !onRing) return { raw: continuum, decorrelated: continuum, formula };
    const raw = each((k) => onRing.structureFactor(k, ringSpacing));
    return { raw, decorrelated: continuum, ringSpacing, formula, ringFormula: onRing.formula };
  }

  /** By mode, S(k, τ) = structureFactor × exp(−rate × τ). */
  dynamicStructureFactor(modes: readonly Mode[]): Record<"structureFactor" | "rate", number[]> | undefined {
    const { state, field, torus } = this;
    if (!torus || !state.rate) return undefined;
    const rate = modes.map((mode) => state.rate?.(wavenumber(field, mode)) ?? NaN);
    return { structureFactor: this.structureFactor(modes)?.decorrelated ?? [], rate };
  }

  nodalStatistics(): Record<"variance" | "neighbourCorrelation", number> | undefined {
    if (!this.state.white) return undefined;
    // A fixed total takes away one degree of freedom, and makes every pair slightly anticorrelated.
    const lost = this.conserved ? 1 / this.space.size : 0;
    return {
      variance: this.state.structureFactor(0) * (1 - lost),
      neighbourCorrelation: 0 - lost / (1 - lost),
    };
  }

  private ringSpacing(): number | undefined {
    const { mesh, element } = this.space;
    if (!this.torus || mesh.dimension > 1 || element.degree > 1) return undefined;
    const lengths = cellVolumes(mesh);
    return lengths.every((length) => Math.abs(length / lengths[0] - 1) < 1e-6) ? lengths[0] : undefined;
  }
}
