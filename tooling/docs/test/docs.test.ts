import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { MEASURES } from "@fluctfem/case-file";
import Ajv from "ajv";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { REGISTRY, editorSchema } from "../src/case-schema.js";
import { generatedFiles } from "../src/generated.js";

const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
const read = (...parts) => readFileSync(join(ROOT, ...parts), "utf8");
const inFolder = (folder, ending) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

it("the reference and the JSON Schema are up to date: npm run docs writes them", async () => {
  for (const [path, content] of await generatedFiles()) expect(readFileSync(path, "utf8")).toBe(content);
});

it("every built-in measure has a meaning and a plot", () => {
  const bare = REGISTRY.all(MEASURES).filter(({ part }) => !part.meaning || !part.present);
  expect(bare.map(({ name }) => name)).toEqual([]);
});

it("the JSON Schema takes every example, and finds slips", () => {
  const valid = new Ajv({ strict: false }).compile(editorSchema());
  for (const file of inFolder("apps/cli/examples", ".yaml"))
    expect(valid(parse(read(file))) || valid.errors, file).toBe(true);
  const ring = parse(read("apps/cli/examples/ring.yaml"));
  const slips = [
    { difusivity: 1 },
    { viscosity: 1 },
    { time: { steps: 5 } },
    { solver: { method: "quick" } },
    { model: "x" },
  ];
  expect(slips.filter((slip) => valid({ ...ring, ...slip }))).toEqual([]);
  const printed = execFileSync(process.execPath, [join(ROOT, "apps/cli/bin/fluctfem.js"), "schema"], {
    encoding: "utf8",
  });
  expect(JSON.parse(printed)).toEqual(editorSchema());
});

it("every link between pages leads to a file and a heading", () => {
  const readmes = ["packages", "apps", "tooling"].flatMap((folder) =>
    inFolder(folder, "").map((own) => join(own, "README.md")),
  );
  const pages = [
    ...inFolder(".", ".md"),
    ...inFolder("docs", ".md"),
    ...readmes.filter((page) => existsSync(join(ROOT, page))),
  ];
  const anchors = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/```.*?```/gs, "")
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return existsSync(join(ROOT, target)) && (!anchor || anchors(target).includes(anchor))
        ? []
        : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});
