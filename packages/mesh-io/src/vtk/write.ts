import { InputError, type FiniteElement } from "@fluctfem/core";
import type { Mesh } from "@fluctfem/mesh";
import { zlibSync } from "fflate";
import { concatenate, toBase64 } from "../bytes.js";
import { inThreeDimensions, meshNodes } from "../mesh-nodes.js";
import { vtkSimplex } from "./cell-types.js";
import { partArrays } from "./parts.js";

/** The nodes of a Lagrange element on a mesh, vertices first. A FunctionSpace is one. */
export interface LagrangeNodes {
  readonly mesh: Mesh;
  readonly element: Pick<FiniteElement, "order" | "nodes">;
  readonly cellNodes: Int32Array;
  readonly nodePositions: Float64Array;
}

/** Values at the points, by name: one number for each point, or the components of a vector. */
export type PointFields = Readonly<Record<string, Float64Array>>;

type Values = Float64Array | Int32Array | Uint8Array;

const BLOCK = 1 << 20;
const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Text for an attribute. XML cannot hold most control characters at all. */
function escapeXml(text: string): string {
  const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
  return text.replace(
    /[&<>"\p{Cc}]/gu,
    (char) => entities[char] ?? ("\t\n\r".includes(char) ? `&#${char.charCodeAt(0)};` : "\ufffd"),
  );
}

function dataArray(name: string, values: Values, extra = ""): Uint8Array[] {
  const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  // Noisy fields do not compress, so they are only wrapped.
  const level = values instanceof Float64Array && name !== "Points" ? 0 : 1;
  const blocks = Array.from({ length: Math.ceil(bytes.length / BLOCK) }, (_, k) =>
    zlibSync(bytes.subarray(k * BLOCK, (k + 1) * BLOCK), { level }),
  );
  const header = Uint32Array.from([
    blocks.length,
    BLOCK,
    bytes.length % BLOCK,
    ...blocks.map(({ length }) => length),
  ]);
  const type = values instanceof Float64Array ? "Float64" : values instanceof Int32Array ? "Int32" : "UInt8";
  return [
    encode(`<DataArray type="${type}" Name="${escapeXml(name)}"${extra} format="binary">`),
    toBase64(new Uint8Array(header.buffer)),
    toBase64(concatenate(blocks)),
    encode("</DataArray>\n"),
  ];
}

function wrap(tag: string, content: readonly Uint8Array[]): Uint8Array[] {
  return [encode(`<${tag}>\n`), ...content, encode(`</${tag}>\n`)];
}

function gridOfMesh(mesh: Mesh): { type: number; points: Float64Array; connectivity: Int32Array } {
  const { order, coordinates, nodesOf } = meshNodes(mesh);
  const { type, edges, points } = vtkSimplex(mesh.dimension, order);
  const corners = mesh.dimension + 1;
  const connectivity = order === 1 ? mesh.cells : new Int32Array(mesh.cellCount * points.length);
  for (let cell = 0; order === 2 && cell < mesh.cellCount; cell++) {
    connectivity.set(
      nodesOf(mesh.cells.subarray(cell * corners, (cell + 1) * corners), edges),
      cell * points.length,
    );
  }
  return { type, points: coordinates, connectivity };
}

function gridOfNodes({
  mesh,
  element,
  cellNodes,
  nodePositions,
}: LagrangeNodes): ReturnType<typeof gridOfMesh> {
  const { type, points } = vtkSimplex(mesh.dimension, element.order);
  const local = points.map((shares) =>
    element.nodes.findIndex(({ point }) => point.every((x, axis) => Math.abs(x - shares[axis + 1]) < 1e-9)),
  );
  if (!type || local.includes(-1) || local.length !== element.nodes.length) {
    throw new InputError("VTU files hold Lagrange elements of order 1 to 3 only", {
      remedy: "Take the field's values at the nodes of one.",
    });
  }
  return {
    type,
    points: inThreeDimensions(nodePositions, mesh.dimension),
    connectivity: cellNodes.map((_, k) => cellNodes[k - (k % local.length) + local[k % local.length]]),
  };
}

/** Writes VTU files of one mesh, which it encodes once. Names and periodic links are kept, as field data. */
export class VtuWriter {
  /** A mesh's points are its vertices and, if it is curved, then the middles of its `meshEdges`. */
  readonly pointCount: number;
  private readonly parts: Uint8Array[];
  private readonly geometry: Uint8Array[];
  private readonly cellCount: number;

  constructor(grid: Mesh | LagrangeNodes) {
    const mesh = "mesh" in grid ? grid.mesh : grid;
    const { type, points, connectivity } = "mesh" in grid ? gridOfNodes(grid) : gridOfMesh(grid);
    const perCell = connectivity.length / mesh.cellCount;
    const region = new Int32Array(mesh.regions.length ? mesh.cellCount : 0);
    for (const { tag, cells } of mesh.regions) for (const cell of cells) region[cell] ||= tag;
    this.pointCount = points.length / 3;
    this.cellCount = mesh.cellCount;
    this.parts = partArrays(mesh).flatMap(([name, values]) =>
      values.length ? dataArray(name, values, ` NumberOfTuples="${values.length}"`) : [],
    );
    this.geometry = [
      ...wrap("Points", dataArray("Points", points, ' NumberOfComponents="3"')),
      ...wrap("Cells", [
        ...dataArray("connectivity", connectivity),
        ...dataArray(
          "offsets",
          new Int32Array(mesh.cellCount).map((_, cell) => (cell + 1) * perCell),
        ),
        ...dataArray("types", new Uint8Array(mesh.cellCount).fill(type)),
      ]),
      ...(region.length ? wrap("CellData", dataArray("region", region)) : []),
    ];
  }

  write(fields: PointFields = {}, time?: number): Uint8Array {
    const pointData = Object.entries(fields).flatMap(([name, values]) => {
      const components = values.length / this.pointCount;
      if (!Number.isInteger(components) || components < 1) {
        throw new InputError(
          `expected ${this.pointCount} values or a multiple of that, got ${values.length}`,
          { place: name },
        );
      }
      // ParaView draws a vector only if it has three components.
      if (components === 2) return dataArray(name, inThreeDimensions(values, 2), ' NumberOfComponents="3"');
      return dataArray(name, values, components > 1 ? ` NumberOfComponents="${components}"` : "");
    });
    return concatenate([
      encode('<?xml version="1.0" encoding="UTF-8"?>\n'),
      encode(
        '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt32" compressor="vtkZLibDataCompressor">\n',
      ),
      ...wrap("UnstructuredGrid", [
        ...wrap("FieldData", [
          ...this.parts,
          ...(time === undefined ? [] : dataArray("TimeValue", Float64Array.of(time), ' NumberOfTuples="1"')),
        ]),
        encode(`<Piece NumberOfPoints="${this.pointCount}" NumberOfCells="${this.cellCount}">\n`),
        ...this.geometry,
        ...(pointData.length ? wrap("PointData", pointData) : []),
        encode("</Piece>\n"),
      ]),
      encode("</VTKFile>\n"),
    ]);
  }
}

/** One VTU file. */
export function writeVtu(grid: Mesh | LagrangeNodes, fields: PointFields = {}): Uint8Array {
  return new VtuWriter(grid).write(fields);
}

/** The .pvd file that makes VTU files a series for ParaView. Their paths are relative to it. */
export function writePvd(frames: readonly { readonly time: number; readonly file: string }[]): string {
  const rows = frames.map(({ time, file }) => `<DataSet timestep="${time}" file="${escapeXml(file)}"/>\n`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n<VTKFile type="Collection" version="1.0">\n<Collection>\n${rows.join("")}</Collection>\n</VTKFile>\n`;
}
