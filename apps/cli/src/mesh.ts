import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { InputError } from "@fluctfem/core";
import {
  boundarySize,
  boundingBox,
  cellVolumes,
  formatPoint,
  meshQuality,
  meshVolume,
  type Mesh,
  type Spread,
} from "@fluctfem/mesh";
import { writeGmsh, writeVtu } from "@fluctfem/mesh-io";
import { readMeshFile } from "@fluctfem/mesh-io/node";
import { printTable, printWarnings } from "./output.js";

interface Options {
  readonly out?: string;
  readonly mshVersion?: "2.2" | "4.1";
  readonly binary?: boolean;
  readonly force?: boolean;
}

const SIZES = ["count", "length", "area", "volume"];
const round = (value: number, digits = 7): number => Number(value.toPrecision(digits));
const spread = ({ min, mean, max }: Spread): string =>
  `least ${round(min, 3)}, mean ${round(mean, 3)}, most ${round(max, 3)}`;

function describe(mesh: Mesh): [string, string][] {
  const { dimension, boundaries, regions, periodic } = mesh;
  const { shape, edgeLength, jacobianRatio } = meshQuality(mesh);
  const { min, max } = boundingBox(mesh);
  const volumes = cellVolumes(mesh);
  const curved = mesh.curvedEdges.ends.length / 2;
  return [
    ["dimension", String(dimension)],
    ["cells", `${mesh.cellCount} ${["intervals", "triangles", "tetrahedra"][dimension - 1]}`],
    ["vertices", String(mesh.vertexCount)],
    ["extent", `${formatPoint(min)} to ${formatPoint(max)}`],
    [SIZES[dimension], String(round(meshVolume(mesh)))],
    ["edge length", spread(edgeLength)],
    ["quality", `${spread(shape)} (1 is a regular cell, 0 a flat one)`],
    [
      "geometry",
      curved
        ? `quadratic: ${curved} curved edges, least Jacobian ratio ${round(jacobianRatio, 3)}`
        : "straight",
    ],
    ["periodic", periodic.length ? `${mesh.periodicFacets.links.length} pairs of facets` : "no"],
    ...boundaries.map(({ name, tag, facets }): [string, string] => [
      "boundary",
      `${name} (number ${tag}): ${facets.length / dimension} facets, ${SIZES[dimension - 1]} ${round(boundarySize(mesh, name))}`,
    ]),
    ...regions.map(({ name, tag, cells }): [string, string] => [
      "region",
      `${name} (number ${tag}): ${cells.length} cells, ${SIZES[dimension]} ${round(cells.reduce((sum, cell) => sum + volumes[cell], 0))}`,
    ]),
  ];
}

export function mesh(path: string, { out, mshVersion, binary, force }: Options): void {
  const kind = extname(out ?? "").toLowerCase();
  if (out !== undefined && kind !== ".msh" && kind !== ".vtu")
    throw new InputError(`cannot write "${out}"`, {
      place: "--out",
      remedy: "End its name with .msh or .vtu.",
    });
  if ((mshVersion || binary) && kind !== ".msh") {
    throw new InputError("this is for writing a .msh file", {
      place: binary ? "--binary" : "--msh-version",
      remedy: "Add --out FILE.msh, or leave it out.",
    });
  }
  if (force && !out)
    throw new InputError("nothing is being written", {
      place: "--force",
      remedy: "Add --out FILE, or leave it out.",
    });
  if (out && !force && existsSync(out))
    throw new InputError("this file exists already", {
      place: out,
      remedy: "Choose another name, or add --force to replace it.",
    });
  const { mesh, notices } = readMeshFile(path);
  printWarnings(notices);
  printTable(describe(mesh));
  if (!out) return;
  const bytes = kind === ".vtu" ? writeVtu(mesh) : writeGmsh(mesh, { version: mshVersion, binary });
  mkdirSync(dirname(out), { recursive: true });
  writeFileSync(out, bytes);
  console.log(`Wrote ${out}`);
}
