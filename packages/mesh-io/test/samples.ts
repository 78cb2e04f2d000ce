import {
  Mesh,
  ballMesh,
  boundarySize,
  boxMesh,
  cellVolumes,
  cylinderMesh,
  makePeriodic,
  meshVolume,
} from "@fluctfem/mesh";
import { sum } from "test-support";
import { writeGmsh, writeVtu } from "../src/index.js";

/** Adds regions that overlap, and a boundary that repeats the first. */
function withParts(mesh) {
  const cells = Int32Array.from({ length: mesh.cellCount }, (_, cell) => cell);
  return new Mesh({
    ...mesh,
    boundaries: [...mesh.boundaries, { ...mesh.boundaries[0], name: "once more", tag: 40 }],
    regions: [
      { name: "all", tag: 1, cells },
      { name: "two cells", tag: 5, cells: cells.subarray(0, 2) },
    ],
  });
}

export const samples = {
  interval: withParts(makePeriodic(boxMesh({ min: [-1], max: [2], cells: [5] }), ["x"])),
  "periodic square": withParts(
    makePeriodic(boxMesh({ min: [0, 0], max: [1, 2], cells: [2, 3] }), ["x", "y"]),
  ),
  disk: withParts(ballMesh({ centre: [0, 0], radius: 1e-8, size: 5e-9 })),
  ball: withParts(ballMesh({ centre: [1, 2, 3], radius: 1, size: 0.5 })),
  "periodic cylinder": withParts(
    makePeriodic(cylinderMesh({ centre: [0, 0, 0], radius: 1, height: 2, size: 0.6 }), ["z"]),
  ),
};

export const formats = {
  "4.1.msh": (mesh) => writeGmsh(mesh),
  "4.1-binary.msh": (mesh) => writeGmsh(mesh, { binary: true }),
  "2.2.msh": (mesh) => writeGmsh(mesh, { version: "2.2" }),
  "2.2-binary.msh": (mesh) => writeGmsh(mesh, { version: "2.2", binary: true }),
  "grid.vtu": (mesh) => writeVtu(mesh),
};

const round = (x) => Number(x.toPrecision(10));

/** What must survive a file, whatever happens to the order of the cells. */
export function fingerprint(mesh) {
  const volumes = cellVolumes(mesh);
  return {
    dimension: mesh.dimension,
    cells: mesh.cellCount,
    volume: round(meshVolume(mesh)),
    boundaries: Object.fromEntries(
      mesh.boundaries.map(({ name, tag }) => [name, [tag, round(boundarySize(mesh, name))]]),
    ),
    regions: Object.fromEntries(
      mesh.regions.map(({ name, tag, cells }) => [
        name,
        [tag, round(sum(Array.from(cells, (cell) => volumes[cell])))],
      ]),
    ),
    periodicFacets: mesh.periodicFacets.links.length,
  };
}
