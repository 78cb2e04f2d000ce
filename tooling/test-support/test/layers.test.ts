import { existsSync, readFileSync, readdirSync } from "node:fs";
import ts from "typescript";
import { expect, it } from "vitest";

// A package imports only from rows before its own. docs/architecture.md shows the same rows.
const ROWS = [
  ["core"],
  ["linalg", "mesh", "elements"],
  ["mesh-io", "assembly", "tensor"],
  ["noise", "decorrelation", "meshing"],
  ["integrators", "diagnostics"],
  ["diffusion", "stokes", "forces"],
  ["conformance", "coupling-rigid", "coupling-immersed"],
  ["cases"],
];

const PACKAGES = new URL("../../../packages/", import.meta.url);
const read = (path) => readFileSync(new URL(path, PACKAGES), "utf8");
const rowOf = (name) => ROWS.findIndex((row) => row.includes(name));
const names = readdirSync(PACKAGES).filter((name) => existsSync(new URL(`${name}/package.json`, PACKAGES)));

function importsOf(name) {
  return readdirSync(new URL(`${name}/src/`, PACKAGES), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      ts
        .preProcessFile(read(`${name}/src/${file}`))
        .importedFiles.map(({ fileName }) => ({ file, fileName })),
    );
}

it.each(names)("%s imports only what it declares, and only from earlier rows", (name) => {
  expect(rowOf(name), "its row in ROWS").toBeGreaterThanOrEqual(0);
  const { dependencies, peerDependencies } = JSON.parse(read(`${name}/package.json`));
  const declared = Object.keys({ ...dependencies, ...peerDependencies });
  const ours = declared.filter((module) => module.startsWith("@fluctfem/"));
  expect(ours.filter((module) => rowOf(module.split("/")[1]) >= rowOf(name))).toEqual([]);

  const own = new URL(`${name}/`, PACKAGES);
  const strays = importsOf(name).filter(({ file, fileName }) =>
    fileName.startsWith(".")
      ? !new URL(fileName, new URL(`src/${file}`, own)).href.startsWith(own.href)
      : !fileName.startsWith("node:") && !declared.some((module) => `${fileName}/`.startsWith(`${module}/`)),
  );
  expect(strays).toEqual([]);
});
