import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";

// A package imports only from rows before its own. docs/architecture.md shows the same rows.
const ROWS = [
  ["core"],
  ["linalg", "mesh", "elements", "expression"],
  ["mesh-io", "assembly", "tensor"],
  ["noise", "decorrelation", "meshing"],
  ["integrators", "diagnostics"],
  ["diffusion", "stokes", "forces"],
  ["conformance", "coupling-rigid", "coupling-immersed"],
  ["case-file", "report"],
  ["run", "case-fields", "case-particles", "case-fluid"],
  ["model-diffusion", "model-rigid", "model-immersed"],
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

it.each(names)("%s has no import cycle among its files", (name) => {
  const edges = new Map();
  for (const { file, fileName } of importsOf(name).filter(({ fileName }) => fileName.startsWith(".")))
    edges.set(file, [...(edges.get(file) ?? []), join(dirname(file), fileName).replace(/\.js$/, ".ts")]);
  const [cycles, done] = [[], new Set()];
  const visit = (file, path) => {
    if (path.includes(file)) return cycles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    if (done.has(file)) return;
    for (const next of edges.get(file) ?? []) visit(next, [...path, file]);
    done.add(file);
  };
  for (const file of edges.keys()) visit(file, []);
  expect(cycles).toEqual([]);
});

// What a built-in model needs from an internal entry is a seam that a plugin would lack.
it.each(names.filter((name) => /^(model-|case-(?!file))/.test(name)))(
  "%s uses only public entries",
  (name) => {
    expect(importsOf(name).filter(({ fileName }) => fileName.endsWith("/internal"))).toEqual([]);
  },
);

it.each(["run", "report", "case-file"])("%s knows no model", (name) => {
  const physics = /^@fluctfem\/(diffusion|stokes|forces|coupling-)/;
  expect(importsOf(name).filter(({ fileName }) => physics.test(fileName))).toEqual([]);
  const sources = [...new Set(importsOf(name).map(({ file }) => file))];
  expect(
    sources.filter((file) => /["'`](diffusion|rigid|immersed)["'`]/.test(read(`${name}/src/${file}`))),
  ).toEqual([]);
});
