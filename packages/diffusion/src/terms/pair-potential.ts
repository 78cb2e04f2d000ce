import { InputError, type TensorBackend } from "@fluctfem/core";
import { sparseOperator } from "@fluctfem/linalg";
import { boundingBox } from "@fluctfem/mesh";
import { addScaled, byLength } from "@fluctfem/integrators/internal";
import { chosenSpecies, sumOf, type DiffusionTerm, type TermOptions } from "../term.js";
import { gridConvolution, meshConvolution } from "./convolution.js";

export interface PairPotentialOptions extends TermOptions {
  /** No force acts beyond it. By default, where the energy has fallen to a millionth of its largest for good. */
  readonly cutoff?: number;
  /** For a dense matrix of pairs. */
  readonly tensor?: TensorBackend;
}

const SCAN = 8192;

/** The energy of two particles at the distance r between their nearest images, convolved with the total density. */
export function pairPotential(
  energy: (r: number) => number,
  options: PairPotentialOptions = {},
): DiffusionTerm {
  return (context) => {
    const { space, mass, volumes } = context;
    const chosen = chosenSpecies(context, options);
    const { cutoff = Infinity, tensor } = options;
    if (!(cutoff > 0)) throw new InputError(`expected a positive number, got ${cutoff}`, { place: "cutoff" });
    const finite = (r: number): number => {
      const value = energy(r);
      if (Number.isFinite(value)) return value;
      throw new InputError(`it is ${value} at r = ${Number(r.toPrecision(6))}`, {
        remedy:
          "A density needs a soft potential, finite at every distance. Put a hard core in excessPotential.",
      });
    };
    const { min, max } = boundingBox(space.mesh);
    const diameter = 1.01 * Math.hypot(...min.map((low, axis) => max[axis] - low));
    const span = Math.min(cutoff, diameter);
    const shift = cutoff < diameter ? finite(cutoff) : 0;
    const sizes = Array.from({ length: SCAN }, (_, k) => Math.abs(finite((span * k) / SCAN) - shift));
    const largest = Math.max(...sizes);
    const rangeAt = (share: number): number =>
      (span * (1 + sizes.reduce((last, size, k) => (size > share * largest ? k : last), 0))) / SCAN;
    const reach = options.cutoff ? span : rangeAt(1e-6);
    const kernel = (r: number): number => (r < reach ? finite(r) - shift : 0);
    const spacing = (volumes.reduce((a, b) => a + b) / space.size) ** (1 / space.mesh.dimension);
    if (largest > 0 && rangeAt(0.3) < spacing) {
      context.warn(
        "The pair potential's range is below the spacing of the unknowns, so its strength is wrong. Use smaller cells, or give its integral times u as excessPotential.",
      );
    }
    const onGrid = gridConvolution(space, kernel);
    const convolve = onGrid ?? meshConvolution(space, kernel, reach, tensor);
    // μ = v M u is the derivative of ½ (M u)ᵀ v (M u). On a uniform linear grid, lumping is one too, and sharper.
    const lumped =
      onGrid && space.element.degree === 1 && volumes.every((v) => Math.abs(v / volumes[0] - 1) < 1e-9);
    const massOperator = sparseOperator(mass);
    const works = byLength((length) => [new Float64Array(length), new Float64Array(length)]);
    return {
      steady: true,
      potential(fields, _, out) {
        const [density, amounts] = works(fields[0].length);
        sumOf(fields, chosen, density);
        if (!lumped) massOperator.apply(density, amounts);
        else for (let k = 0; k < density.length; k++) amounts[k] = volumes[0] * density[k];
        convolve.apply(amounts, density);
        for (const s of chosen) addScaled(1, density, out[s]);
      },
    };
  };
}
