import { cellVolumes } from "@fluctfem/mesh";
import { parseMesh } from "./host.js";

const PARTICLES_PER_VERTEX = 1000;
// Steps times vertices, for some seconds of work.
const WORK = 3e7;

const rounded = (value: number): number => Number(value.toPrecision(2));

/** A first case on a mesh: free particles in equilibrium, with a density and a step that suit its cells. */
export function draftCase(name: string, content: Uint8Array): string {
  const { mesh } = parseMesh(name, content);
  const volume = cellVolumes(mesh).reduce((a, b) => a + b) / mesh.vertexCount;
  const density = rounded(PARTICLES_PER_VERTEX / volume)
    .toExponential()
    .replace("+", "");
  const steps = rounded(Math.min(Math.max(WORK / mesh.vertexCount, 1000), 1e5));
  const boundaries = mesh.boundaries.map(
    ({ name }) => `#   ${JSON.stringify(name)}: { value: ${density} }\n`,
  );
  const reservoirs = `# Its boundaries are closed. To make reservoirs of them:\n# boundaries:\n${boundaries.join("")}`;
  return `# Free particles on your mesh.
model: diffusion
domain: { file: ${JSON.stringify(name)} }
diffusivity: 1
initial: ${density} # about ${PARTICLES_PER_VERTEX} particles a vertex
${boundaries.length > 0 ? reservoirs : ""}time: { step: ${rounded(volume ** (2 / mesh.dimension))}, warmup: ${steps / 10}, steps: ${steps} }
measure:
  structureFactor: {}
  nodalStatistics: {}
`;
}
