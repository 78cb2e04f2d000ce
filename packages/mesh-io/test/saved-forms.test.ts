import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deflateSync, gzipSync } from "node:zlib";
import { Mesh, boxMesh, makePeriodic, meshVolume } from "@fluctfem/mesh";
import { fuzz } from "test-support";
import { afterAll, describe, expect, it } from "vitest";
import { readMesh, writeGmsh, writePvd } from "../src/index.js";
import { readMeshFile } from "../src/node.js";
import { readInputFile } from "../src/internal.js";
import { fingerprint, formats, samples } from "./samples.js";

const folder = mkdtempSync(join(tmpdir(), "fluctfem-forms-"));
afterAll(() => rmSync(folder, { recursive: true }));
function save(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const strip = makePeriodic(boxMesh({ min: [-0.5, 0], max: [1.5, 1.25], cells: [2, 3] }), ["y"]);
const named = (names) =>
  new Mesh({
    ...strip,
    boundaries: strip.boundaries.map((part, k) => ({ ...part, name: names[k] ?? part.name })),
  });
const NAME = "cœur é";
const msh = (version) => Buffer.from(writeGmsh(named([NAME]), { version })).toString();
const array = (name, numbers, type = "Int32") =>
  `<DataArray type="${type}" Name="${name}" format="ascii">\n${numbers}\n</DataArray>`;
const VTU = `<?xml version="1.0" encoding="UTF-8"?>
<VTKFile type="UnstructuredGrid"><UnstructuredGrid>
<FieldData>${array(NAME, "1 1")}</FieldData>
<Piece NumberOfPoints="4" NumberOfCells="3">
<Points>${array("Points", "-0.5 0 0 1.5 0 0 1.5 1.25 0 -0.5 1.25 0", "Float64")}</Points>
<Cells>${array("connectivity", "0 1 2 0 2 3 0 3")}${array("offsets", "3 6 8")}${array("types", "5 5 3")}</Cells>
<CellData>${array("gmsh:physical", "2 2 1")}</CellData>
</Piece></UnstructuredGrid></VTKFile>
`;
const windows1252 = (text) => Buffer.from(text.replace("œ", "\x9c"), "latin1");

const ENCODINGS = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 without its mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "Windows-1252": windows1252,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "lone CRs": (text) => text.replaceAll("\n", "\r"),
  "blank rows": (text) => `\n${text.replaceAll("\n", "\n \n")}`,
  "no last line break": (text) => text.trimEnd(),
  tabs: (text) => text.replace(/(?<=[\d,]) /g, "\t"),
};

describe.each([
  ["Gmsh 2.2", msh("2.2")],
  ["Gmsh 4.1", msh("4.1")],
  ["VTU", VTU],
])("a text mesh in %s", (_, text) => {
  it.each(
    Object.entries({
      ...ENCODINGS,
      "a title": (text) => `Channel, 3 May\n${text}`,
      "decomposed accents": (text) => text.normalize("NFD"),
      "decimal commas": (text) => text.replace(/(?<=\d)\.(?=\d+\s)/g, ","),
      "Fortran exponents and a Unicode minus": (text) => text.replaceAll("-0.5", "−5D-1"),
      "counts with exponents": (text) => text.replace(/(?<=Names\n|Points=")4/, "0.4e1"),
      "sections in lower case": (text) => text.replace(/\$\w+/g, (word) => word.toLowerCase()),
    }),
  )("reads the same with %s", (_, change) => {
    const { mesh } = readMesh(change(text));
    expect(fingerprint(mesh)).toEqual(fingerprint(readMesh(text).mesh));
    expect([meshVolume(mesh), mesh.boundaries[0].name]).toEqual([expect.closeTo(2.5, 12), NAME]);
  });

  it("says when it has guessed a code page, and what it cannot read", () => {
    expect(readMesh(text).notices).toEqual([]);
    expect(readMesh(windows1252(text)).notices).toEqual([expect.stringContaining("Windows-1252")]);
    expect(() => readMesh(text.replaceAll("-0.5 ", "-0,5;"))).toThrow(/Separate numbers by spaces/);
    expect(() => readMesh(gzipSync(text))).toThrow(/gzip/);
  });
});

it("counts lines that end with a lone CR", () => {
  expect(() => readMesh(msh("2.2").replace("\n1 -0.5", "\n1 x").replaceAll("\n", "\r"))).toThrow(/line 13:/);
});

it("reads a VTU file in the encoding that it declares", () => {
  const { mesh, notices } = readMesh(
    Buffer.from(VTU.replace("UTF-8", "windows-1251").replace(NAME, "\xe2\xf5\xee\xe4"), "latin1"),
  );
  expect([mesh.boundaries[0].name, notices]).toEqual(["вход", []]);
});

it("finds a boundary in any letter case, unless two would fit", () => {
  expect(named([NAME]).boundary(NAME.toUpperCase().normalize("NFD")).tag).toBe(1);
  expect(named(["wall", "Wall"]).boundary("Wall").tag).toBe(2);
  expect(() => named(["wall", "Wall"]).boundary("WALL")).toThrow(/wall \(1\), Wall \(2\)/);
});

describe.skipIf(spawnSync("gmsh", ["-version"]).error)("a .geo script", { timeout: 60_000 }, () => {
  const GEO = `// A triangle
Point(1) = {0, 0, 0}; Point(2) = {2, 0, 0}; Point(3) = {0, 1.5, 0};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 1}; Curve Loop(1) = {1, 2, 3}; Plane Surface(1) = {1};
Physical Surface(1) = {1}; Physical Curve("${NAME}") = {1};
`;

  it.each(Object.entries(ENCODINGS))("reads the same with %s", (_, change) => {
    const { mesh } = readMeshFile(save("my é.geo", change(GEO)));
    expect([meshVolume(mesh), mesh.boundaries[0].name]).toEqual([expect.closeTo(1.5, 12), NAME]);
  });

  it("has to be plain if it includes another", () => {
    save("part.geo", GEO);
    expect(meshVolume(readMeshFile(save("a.geo", 'Include "part.geo";\r\n')).mesh)).toBeCloseTo(1.5, 12);
    expect(() => readMeshFile(save("a.geo", '\ufeffInclude "part.geo";\n'))).toThrow(/byte-order mark/);
  });
});

describe("a path", () => {
  mkdirSync(join(folder, "mes données".normalize("NFD")));
  save(join("mes données".normalize("NFD"), "a b.csv"), "1,2");

  it.each(["mes données/a b.csv", "mes données\\a b.csv", "Mes Données/A b.CSV"])("%s is found", (path) => {
    expect(String(readInputFile(join(folder, path)))).toBe("1,2");
  });

  it.skipIf(process.platform === "win32")("to a pipe or a folder is refused without a wait", () => {
    execFileSync("mkfifo", [join(folder, "pipe")]);
    expect(() => readInputFile(join(folder, "pipe"))).toThrow(/a pipe or a device/);
    expect(() => readInputFile(folder)).toThrow(/a folder/);
  });

  it("is explained if it cannot be right here", () => {
    expect(() => readInputFile(join(folder, "meshes\new.msh"))).toThrow(/backslash starts an escape/);
    expect(() => readInputFile(join(folder, "C:\\a.msh"))).toThrow(/without a drive/);
  });
});

describe("the limits", () => {
  const packed = (declared, actual) => {
    const block = deflateSync(Buffer.alloc(actual));
    const header = Buffer.from(Uint32Array.of(1, declared, 0, block.length).buffer);
    return VTU.replace("<VTKFile", '<VTKFile compressor="vtkZLibDataCompressor"').replace(
      /format="ascii">\n-0.5[^<]*/,
      `format="binary">${header.toString("base64")}${block.toString("base64")}`,
    );
  };

  it.each([
    [
      () => `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n2e7\n${" ".repeat(2e7)}`,
      /line 5: .*limit is 16,000,000/,
    ],
    [() => VTU.replace('Cells="3"', 'Cells="3000000000"'), /3,000,000,000 cells/],
    [() => VTU.replace('Points="4"', 'Points="4e9"'), /4,000,000,000 points/],
    [() => packed(4e9, 96), /at most 12 numbers, found 500000000/],
    [() => packed(96, 3e7), /truncated or damaged/],
    [() => VTU.replace("<VTKFile", '<!DOCTYPE a [<!ENTITY b "c">]><VTKFile'), /entities/],
    [() => `<VTKFile>${"<a>".repeat(5e4)}${"</a>".repeat(5e4)}</VTKFile>`, /XML is broken/],
  ])("refuse a mesh: %#", (content, message) => expect(() => readMesh(content())).toThrow(message));

  it("refuse a large file unread", () => {
    truncateSync(save("large.msh", ""), 1e9 + 1);
    expect(() => readMeshFile(join(folder, "large.msh"))).toThrow(/large.msh: there are 1,000,000,001 bytes/);
  });
});

describe("names that look like code", () => {
  const names = [
    "<script>alert(1)</script>",
    "=1+1",
    "$(x) $EndPhysicalNames",
    "&lt; &#60; ]]> <AppendedData>_",
  ];

  it.each(Object.entries(formats))("come back from %s", (_, write) => {
    expect(readMesh(write(named(names))).mesh.boundaries.map(({ name }) => name)).toEqual(names);
  });

  it("are escaped in a series", () => {
    expect(writePvd([{ time: 0, file: '"><script>&' }])).toContain('file="&quot;&gt;&lt;script&gt;&amp;"');
  });
});

describe("a mutated mesh is valid or refused", { timeout: 3_600_000 }, () => {
  const words = [
    "$Nodes\n",
    "$EndNodes\n",
    "$Periodic\n",
    "$Elements\n",
    "Affine",
    "15",
    "9",
    "11",
    "<",
    '"',
    "appended",
    "binary",
    "UInt64",
  ];
  const meshes = [samples.interval, samples["periodic square"], samples.disk];

  it.each([
    ...Object.entries(formats).map(([name, write]) => [name, meshes.map(write)]),
    ["text VTU", [VTU]],
  ])("in %s", (_, files) => {
    const { accepted, refused } = fuzz({ samples: files, words, rounds: 400 }, (bytes) => {
      const { mesh } = readMesh(bytes);
      expect(
        mesh.vertices.every(Number.isFinite) && mesh.cells.every((v) => v >= 0 && v < mesh.vertexCount),
      ).toBe(true);
    });
    expect(Math.min(accepted, refused)).toBeGreaterThan(0);
  });
});
