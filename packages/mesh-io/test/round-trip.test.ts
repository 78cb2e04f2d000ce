import { InputError } from "@fluctfem/core";
import { Mesh, boxMesh, meshVolume } from "@fluctfem/mesh";
import fc from "fast-check";
import { range } from "test-support";
import { describe, expect, it } from "vitest";
import { readMesh, readVtu, writeGmsh, writePvd, writeVtu } from "../src/index.js";
import { fingerprint, formats, samples } from "./samples.js";

const text = (bytes) => new TextDecoder().decode(bytes);

describe.each(Object.keys(formats))("%s", (format) => {
  it.each(Object.keys(samples))("keeps all of a %s", (name) => {
    const { mesh, notices } = readMesh(formats[format](samples[name]));
    expect(mesh.vertices).toEqual(samples[name].vertices);
    expect(fingerprint(mesh)).toEqual(fingerprint(samples[name]));
    expect(notices).toEqual([]);
  });

  it("is refused wherever it is cut short", () => {
    const bytes = formats[format](boxMesh({ min: [0, 0], max: [1, 1], cells: [1, 1] }));
    for (const length of range(bytes.length - 1))
      expect(() => readMesh(bytes.subarray(0, length))).toThrow(InputError);
    expect(() => readMesh(bytes.subarray(0, bytes.length - 30))).toThrow(
      /(line|byte) \d+: the file is truncated/,
    );
  });

  it("gives a mesh or our own error, whatever byte is changed", () => {
    const bytes = formats[format](samples["periodic square"]);
    fc.assert(
      fc.property(fc.nat(bytes.length - 1), fc.nat(255), (at, byte) => {
        try {
          return readMesh(bytes.with(at, byte)).mesh instanceof Mesh;
        } catch (error) {
          return error instanceof InputError;
        }
      }),
      { seed: 1, numRuns: 400 },
    );
  });
});

const gmsh22 = (nodes, elements, rest = "") =>
  `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n${nodes.length}\n${nodes.join("\n")}\n$EndNodes\n` +
  `$Elements\n${elements.length}\n${elements.join("\n")}\n$EndElements\n${rest}`;
const corners = ["10 0 0 5", "7 1 0 5", "99 3 3 3", "20 1 1 5", "31 0 1 5"];
const triangles = ["1 2 2 8 1 10 7 20", "2 2 0 10 31 20"];

describe("a Gmsh file", () => {
  it("may have gaps, unused nodes, untagged and repeated cells, either orientation, a z, and unknown sections", () => {
    const elements = [
      ...triangles,
      "3 2 2 9 1 10 7 20",
      "4 1 2 1 1 10 7",
      "5 1 2 2 1 7 10",
      "6 1 2 0 1 7 20",
    ];
    const { mesh } = readMesh(
      gmsh22(
        corners,
        elements,
        '$Notes\n$Nodes 1 2\n$EndNotes\n$PhysicalNames\n1\n1 2 "the floor"\n$EndPhysicalNames\n',
      ),
    );
    expect(fingerprint(mesh)).toMatchObject({
      dimension: 2,
      cells: 2,
      volume: 1,
      boundaries: { 1: [1, 1], "the floor": [2, 1] },
      regions: { 8: [8, 0.5], 9: [9, 0.5] },
    });
    expect(mesh.vertexCount).toBe(4);
  });

  it.each([
    ["pairs alone", "2\n7 10\n20 31"],
    ["a transform alone", "Affine 1 0 0 1 0 1 0 0 0 0 1 0 0 0 0 1\n0"],
  ])("may give a periodic link by %s", (_, link) => {
    const { mesh } = readMesh(gmsh22(corners, triangles, `$Periodic\n1\n1 2 4\n${link}\n$EndPeriodic\n`));
    expect([...mesh.periodicFacets.images, ...mesh.periodicFacets.sources]).toEqual([1, 2, 0, 3]);
    expect(mesh.periodic[0].transform[3]).toBe(1);
  });

  it("may come with a byte-order mark, CRLF, tabs, Fortran exponents, or as UTF-16", () => {
    const clean = gmsh22(corners, triangles);
    const untidy = `\ufeff${clean.replace("7 1 0 5", "7\t10D-1\t0\t5").replaceAll("\n", "\r\n")}`;
    for (const content of [untidy, Buffer.from(untidy, "utf16le"), Buffer.from(untidy, "utf16le").swap16()]) {
      expect(readMesh(content).mesh.vertices).toEqual(readMesh(clean).mesh.vertices);
    }
  });

  it("has a dented quadrilateral cut inside, and a mesh in the xz plane turned, with notices", () => {
    const { mesh, notices } = readMesh(
      gmsh22(["1 0 2 0", "2 1 2 0.5", "3 2 2 0", "4 1 2 2"], ["1 3 0 1 2 3 4"]),
    );
    expect(meshVolume(mesh)).toBe(1.5);
    expect(notices).toEqual([
      "The mesh's x and z are read as x and y.",
      "1 quadrilateral was split into triangles.",
    ]);
  });

  it.each([
    [gmsh22(["1 0 0 0", "2 1 1 0", "3 2 2 0"], ["41 2 0 1 2 3"]), /element 41, at \(0, 0\), is flat/],
    [gmsh22(corners, ["1 2 0 10 7 8"]), /line 14: element 1 uses node 8/],
    [
      gmsh22(corners.with(1, "7 1;0 0 5"), triangles),
      /line 7: expected a finite number in \$Nodes, got "1;0"/,
    ],
    [gmsh22(corners, triangles).replace("\n5\n", "\n5000000000\n"), /line 5: .*more than the file can hold/],
    [gmsh22(corners, [...triangles, "3 2 0 7 20 99"]), /only surfaces.*Physical Volume/],
    [gmsh22(corners, triangles).replace("2.2", "4"), /version 4 .*-format msh41/],
    ["solid cube", /not a Gmsh mesh/],
  ])("is refused with its place and a remedy: %#", (content, message) => {
    expect(() => readMesh(content)).toThrow(message);
  });

  it("cannot be given a name that would break it", () => {
    const mesh = new Mesh({
      ...samples.interval,
      regions: [{ name: 'a"b', tag: 1, cells: Int32Array.of(0) }],
    });
    expect(() => writeGmsh(mesh)).toThrow(/cannot hold the name/);
  });
});

describe("a VTU file", () => {
  it("keeps names as text, and fields exactly", () => {
    const name = '<b a="1">&amp; é\n';
    const mesh = new Mesh({ ...samples.interval, regions: [{ name, tag: 1, cells: Int32Array.of(0) }] });
    const bytes = writeVtu(mesh, { [name]: mesh.vertices.map(Math.exp) });
    expect(text(bytes)).not.toContain("<b ");
    expect(readVtu(bytes).mesh.regions[0].name).toBe(name);
    expect(readVtu(bytes).fields.get(name)).toEqual(mesh.vertices.map(Math.exp));
    expect(writePvd([{ time: 0.5, file: "a&b.vtu" }])).toContain(
      '<DataSet timestep="0.5" file="a&amp;b.vtu"/>',
    );
  });

  it.each(["raw", "base64"])("may append its data as %s, big-endian, and hold voxels", (encoding) => {
    const arrays = [
      Buffer.from(Float32Array.from(range(8).flatMap((k) => [k & 1, k & 2, k & 4])).buffer).swap32(),
      ...[range(8), [8], [11]].map((values) => Buffer.from(values)),
    ].map((data) => Buffer.concat([Buffer.from([0, 0, 0, data.length]), data]));
    const stored = encoding === "raw" ? arrays : arrays.map((data) => Buffer.from(data.toString("base64")));
    const array = (k, attributes) =>
      `<DataArray ${attributes} format="appended" offset="${Buffer.concat(stored.slice(0, k)).length}"/>`;
    const head = `<VTKFile type="UnstructuredGrid" byte_order="BigEndian"><UnstructuredGrid><Piece NumberOfPoints="8" NumberOfCells="1">
      <Points>${array(0, 'type="Float32" NumberOfComponents="3"')}</Points>
      <Cells>${["connectivity", "offsets", "types"].map((name, k) => array(k + 1, `type="UInt8" Name="${name}"`)).join("")}</Cells>
      </Piece></UnstructuredGrid><AppendedData encoding="${encoding}">\n _`;
    const { mesh } = readMesh(
      Buffer.concat([Buffer.from(head), ...stored, Buffer.from("\n</AppendedData></VTKFile>")]),
    );
    expect([mesh.cellCount, meshVolume(mesh)]).toEqual([6, 8]);
  });
});
