import type { Resources } from "@fluctfem/case-file";
import { readPositions } from "@fluctfem/case-particles";
import { InputError, type Configuration, type ParticleKernel } from "@fluctfem/core";
import { hydrodynamicRadius, type KernelCoupling } from "@fluctfem/coupling-immersed";
import { formatPoint } from "@fluctfem/mesh";
import type { ImmersedCase } from "./schema.js";

type Settings = ImmersedCase["particles"];

export function listedPositions({ positions, file = "" }: Settings, { readFile }: Resources): number[][] {
  try {
    if (positions) return positions;
    if (!readFile)
      throw new InputError("files cannot be read here", { remedy: "List the positions in the case." });
    return readPositions(readFile(file));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw error.at(`particles.file: ${error.place?.startsWith("line") ? `${file}, ${error.place}` : file}`);
  }
}

const placeOf = ({ file }: Settings, index: number): string =>
  file ? `particles.file: particle ${index}` : `particles.positions.${index}`;

/** In a file, a plane's particles may have a z of zero. */
export function startOf(settings: Settings, listed: readonly number[][], dimension: 2 | 3): Configuration {
  const odd = listed.findIndex(
    (x) => x.length !== dimension && !(settings.file && x.length === 3 && x[2] === 0),
  );
  if (odd >= 0) {
    throw new InputError(`the domain is ${dimension}D, but there are ${listed[odd].length} coordinates`, {
      place: placeOf(settings, odd),
      remedy: "Give one for each axis.",
    });
  }
  const positions = Float64Array.from(listed.flatMap((x) => x.slice(0, dimension)));
  return { dimension, positions, orientations: new Float64Array(0) };
}

export function kernelWidthOf(
  { radius, kernelWidth }: Settings,
  kernel: ParticleKernel,
  dimension: number,
): number {
  if (radius === undefined) return kernelWidth ?? NaN;
  if (dimension === 3) return radius / hydrodynamicRadius(kernel);
  throw new InputError("in 2D a particle has no hydrodynamic radius", {
    place: "particles.radius",
    remedy: "Give kernelWidth instead.",
  });
}

export function expectInFluid(
  settings: Settings,
  { dimension, positions }: Configuration,
  coupling: KernelCoupling,
): void {
  for (let k = 0; k < positions.length; k += dimension) {
    if (coupling.locate(positions, k)) continue;
    throw new InputError(`${formatPoint(positions.subarray(k, k + dimension))} is outside the fluid`, {
      place: placeOf(settings, k / dimension),
      remedy: "Move it inside the domain, and out of any obstacle.",
    });
  }
}
