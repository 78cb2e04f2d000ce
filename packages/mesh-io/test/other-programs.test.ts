import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FunctionSpace } from "@fluctfem/assembly";
import { lagrange } from "@fluctfem/elements";
import { boundarySize, boxMesh, meshVolume } from "@fluctfem/mesh";
import { range, relativeError, sum } from "test-support";
import { afterAll, describe, expect, it, vi } from "vitest";
import { writeGmsh, writeVtu } from "../src/index.js";
import { readMeshFile } from "../src/node.js";
import { fingerprint, formats, samples } from "./samples.js";

const PYTHON = "/usr/bin/python3";
const folder = mkdtempSync(join(tmpdir(), "mesh-io-"));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, content) {
  // Gmsh runs only the first statement of a last line that does not end.
  writeFileSync(join(folder, name), typeof content === "string" ? `${content}\n` : content);
  return join(folder, name);
}

function needs(name, program, ...args) {
  const present = spawnSync(program, args).status === 0;
  if (!present && process.env.FLUCTFEM_TEST_PEERS) throw new Error(`${name} is not installed`);
  if (!present) console.warn(`Skipping the tests that need ${name}, which is not installed.`);
  return describe.skipIf(!present);
}

function gmsh(input, ...flags) {
  const output = join(folder, "out.msh");
  execFileSync("gmsh", [input, "-v", "1", "-o", output, ...flags]);
  return readMeshFile(output);
}

const facetsInGroups = (mesh) => sum(mesh.boundaries.map(({ facets }) => facets.length / mesh.dimension));

// A quarter of a pipe, in hexahedra (or prisms), and periodic along its axis.
const pipe = (recombine) => `
  Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {2, 0, 0}; Point(4) = {0, 2, 0}; Point(5) = {0, 1, 0};
  Line(1) = {2, 3}; Circle(2) = {3, 1, 4}; Line(3) = {4, 5}; Circle(4) = {5, 1, 2};
  Curve Loop(1) = {1:4}; Plane Surface(1) = {1}; Transfinite Curve{1:4} = 6; Transfinite Surface{1};
  ${recombine ? "Recombine Surface{1};" : ""}
  made() = Extrude {0, 0, 1} { Surface{1}; Layers{3}; Recombine; };
  Physical Surface("skin") = {Surface{:}}; Physical Volume("pipe") = {made(1)};`;

// Quadrilaterals on one face make Gmsh join them to the tetrahedra with pyramids.
const cube = (extra) => `SetFactory("OpenCASCADE"); Box(1) = {0, 0, 0, 1, 1, 1}; MeshSize{:} = 0.4; ${extra}
  Physical Surface("skin") = {1:6}; Physical Volume("inside") = {1};`;
const periodic =
  "Periodic Surface{2} = {1} Translate{1, 0, 0}; Periodic Surface{4} = {3} Translate{0, 1, 0}; Periodic Surface{6} = {5} Translate{0, 0, 1};";

needs(
  "Gmsh",
  "gmsh",
  "--version",
)("with Gmsh", () => {
  it.each(Object.keys(formats).slice(0, 4))("it reads our %s and writes the same mesh back", (format) => {
    for (const mesh of Object.values(samples)) {
      const back = gmsh(save(format, formats[format](mesh)), "-save").mesh;
      // Gmsh 4.8 does not read the links of a 2.2 file, not even of its own.
      const unread = format.startsWith("2.2") ? { periodicFacets: expect.any(Number) } : {};
      expect(fingerprint(back)).toEqual({ ...fingerprint(mesh), ...unread });
    }
  });

  it("we repair the inverted curved cells of a .geo script, and say so", () => {
    const script = save(
      "dented.geo",
      `SetFactory("OpenCASCADE"); Rectangle(1) = {-2, -2, 0, 4, 4}; Disk(2) = {0, 0, 0, 1};
  BooleanDifference(3) = {Surface{1}; Delete;}{Surface{2}; Delete;}; Transfinite Curve{5} = 7;
  Point(9) = {0.97, 0.56, 0}; Point{9} In Surface{3}; Physical Surface(1) = {3}; Mesh.ElementOrder = 2;`,
    );
    expect(() => gmsh(script, "-2")).toThrow(/inside out/);
    const { mesh, notices } = readMeshFile(script);
    expect(notices.join()).toMatch(/to repair \d of the curved cells/);
    expect(relativeError(meshVolume(mesh), 16 - Math.PI)).toBeLessThan(1e-3);
  });

  it("it keeps the cells of a mesh that has boundaries but no regions", () => {
    const mesh = boxMesh({ min: [0, 0], max: [1, 2], cells: [2, 2] });
    expect(fingerprint(gmsh(save("bare.msh", writeGmsh(mesh)), "-save").mesh)).toEqual({
      ...fingerprint(mesh),
      regions: { 1: [1, 2] },
    });
  });

  it.each([
    ["msh22"],
    ["msh22", "-bin"],
    ["msh41"],
    ["msh41", "-bin"],
    ["msh22", "-save_parametric"],
    ["msh41", "-bin", "-save_parametric"],
  ])("we read a periodic cube saved as %s %s", (...flags) => {
    const { mesh } = gmsh(save("cube.geo", cube(periodic)), "-3", "-order", "2", "-format", ...flags);
    expect(fingerprint(mesh)).toMatchObject({
      volume: 1,
      boundaries: { skin: [1, 6] },
      periodicFacets: mesh.exteriorSides.length / 2,
    });
  });

  it.each(
    [1, 2, 3, 4].flatMap((order) => [
      [order, 0],
      [order, 1],
    ]),
  )("we split solids of order %i (incomplete: %i) conformingly", (order, incomplete) => {
    const scripts = [
      [pipe(true), /hexahedra/, 0.75 * Math.PI],
      [pipe(false), /prisms/, 0.75 * Math.PI],
      [cube("Recombine Surface{1};"), /pyramids/, 1],
    ];
    for (const [script, notice, volume] of scripts) {
      const { mesh, notices } = gmsh(
        save("solid.geo", `${script} Mesh.SecondOrderIncomplete = ${incomplete};`),
        "-3",
        "-order",
        String(order),
        "-bin",
      );
      expect(notices[0]).toMatch(notice);
      expect(notices.some((line) => line.includes("reduced to order 2"))).toBe(order > 2);
      expect(mesh.exteriorSides.length).toBe(facetsInGroups(mesh));
      // An arc of π/10 loses θ²/6 of its sector as a chord, and θ⁴/480 or less as a parabola.
      expect(relativeError(meshVolume(mesh), volume)).toBeLessThan(order === 1 ? 0.0165 : 3e-5);
    }
  });

  it("we cut opposite faces of periodic hexahedra alike", () => {
    const script = cube(
      `Transfinite Curve{:} = 4; Transfinite Surface{:}; Recombine Surface{:}; Transfinite Volume{1}; ${periodic}`,
    );
    expect(new FunctionSpace(gmsh(save("hexahedra.geo", script), "-3").mesh, lagrange(3, 2)).size).toBe(
      6 ** 3,
    );
  });

  it("we read a partitioned mesh whole, without its seams", () => {
    expect(fingerprint(gmsh(save("cube.geo", cube("")), "-3", "-part", "3").mesh)).toMatchObject({
      volume: 1,
      boundaries: { skin: [1, 6] },
      regions: { inside: [2, 1] },
    });
  });

  it("we run a .geo script, and pass on its errors", () => {
    const { mesh } = readMeshFile(
      save(
        "a disk.geo",
        'SetFactory("OpenCASCADE"); Disk(1) = {0, 0, 0, 1}; Mesh.ElementOrder = 3; Physical Curve("rim") = {1}; Physical Surface(1) = {1};',
      ),
    );
    expect(boundarySize(mesh, "rim")).toBeCloseTo(2 * Math.PI, 3);
    expect(() => readMeshFile(save("bad.geo", "Dusk(1);"))).toThrow(/bad.geo: Gmsh failed: .*line 1/);
  });
});

it("says how to get Gmsh when a script needs it, and gives it no other file", () => {
  vi.stubEnv("FLUCTFEM_GMSH", join(folder, "absent"));
  expect(() => readMeshFile(save("any.geo", ""))).toThrow(/Install Gmsh/);
  expect(() => readMeshFile(save("script.msh", "Point(1) = {0, 0, 0};"))).toThrow(/not a Gmsh mesh/);
  vi.unstubAllEnvs();
});

needs(
  "meshio",
  PYTHON,
  "-c",
  "import meshio",
)("with meshio", () => {
  const python = (code, ...files) =>
    execFileSync(PYTHON, ["-c", `import json, sys, meshio\n${code}`, ...files], {
      encoding: "utf8",
      stdio: "pipe",
    });

  // meshio reorders the ten-node tetrahedron between the two formats, so a wrong order would change the volume.
  it.each(["disk", "ball", "periodic cylinder"])(
    "it turns each of our files of a %s into the other format",
    (name) => {
      const inputs = Object.keys(formats).map((format) => save(format, formats[format](samples[name])));
      python(
        `for k, f in enumerate(sys.argv[1:]):
        m = meshio.read(f, file_format="vtu" if f.endswith("vtu") else "gmsh")
        bare = meshio.Mesh(m.points, m.cells, cell_data={n: d for n, d in m.cell_data.items() if n == "gmsh:physical"})
        if f.endswith("vtu"): bare.write(f + ".back", file_format="gmsh22")
        else: bare.write(f + ".back", file_format="vtu", binary=k > 0, compression="zlib" if k > 1 else None, header_type="UInt64" if k == 3 else "UInt32")`,
        ...inputs,
      );
      for (const input of inputs) {
        const back = readMeshFile(`${input}.back`).mesh;
        expect(relativeError(meshVolume(back), meshVolume(samples[name]))).toBeLessThan(1e-10);
        if (input.endsWith("msh"))
          expect(relativeError(boundarySize(back, 1), boundarySize(samples[name], 1))).toBeLessThan(1e-10);
      }
    },
  );

  it.each([1, 2, 3])("it finds a field of order %i at the right points", (order) => {
    const space = new FunctionSpace(
      boxMesh({ min: [0, 0, 0], max: [1, 1, 1], cells: [1, 2, 1] }),
      lagrange(3, order),
    );
    const file = save("field.vtu", writeVtu(space, { height: space.interpolate((x) => x[1]) }));
    const [points, cell, field] = JSON.parse(
      python(
        "m = meshio.read(sys.argv[1])\nprint(json.dumps([x.tolist() for x in (m.points, m.cells[0].data[3], m.point_data['height'])]))",
        file,
      ),
    );
    expect(field).toEqual(points.map((point) => point[1]));
    const between = (a, b, t) => points[cell[a]].map((x, axis) => x + t * (points[cell[b]][axis] - x));
    const expected = [
      [0, 1],
      [1, 2],
      [2, 0],
      [0, 3],
      [1, 3],
      [2, 3],
    ].flatMap(([a, b]) => range(order - 1).map((k) => between(a, b, (k + 1) / order)));
    expected.forEach((point, k) => expect(relativeError(points[cell[4 + k]], point)).toBeLessThan(1e-14));
  });
});
