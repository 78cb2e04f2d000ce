import { InputError, expectAtMost, parseNumber } from "@fluctfem/core";
import { plainBytes } from "@fluctfem/core/internal";
import { buildMesh, type MeshFile } from "../build-mesh.js";
import { indexOfText } from "../bytes.js";
import { expectEntries } from "../limits.js";
import { RawMesh, type ElementKind } from "../raw-mesh.js";
import { ROW_BY_ROW, vtkKind } from "./cell-types.js";
import { SAVE_AGAIN, VtkDocument, childrenNamed, isNumeric, type XmlElement } from "./document.js";
import { restoreParts } from "./parts.js";

export interface VtuFile extends MeshFile {
  /** The file's point data at the mesh's vertices, with as many components each as the file has. */
  readonly fields: ReadonlyMap<string, Float64Array>;
}

/** The cell data in which other programs keep physical groups, by preference. */
const GROUP_ARRAYS = ["gmsh:physical", "CellEntityIds", "MaterialIDs", "medit:ref", "cell_tags", "region"];
// Past this, a JavaScript array cannot grow.
const MOST_CONNECTIONS = 100e6;

function countOf({ attributes }: XmlElement, key: string, otherwise = ""): number {
  const text = attributes[key]?.trim() ?? otherwise;
  const count = parseNumber(text);
  if (Number.isInteger(count) && count >= 0) return count;
  throw new InputError(`expected a count, got "${text.slice(0, 30)}"`, { place: key, remedy: SAVE_AGAIN });
}

/** Refuses too large a grid without waiting for its XML to be parsed. */
function peekAtCounts(bytes: Uint8Array): void {
  const start = Math.max(0, indexOfText(bytes, "<Piece"));
  const tag = String.fromCharCode(...bytes.subarray(start, start + 200));
  for (const [, what, count] of tag.matchAll(/NumberOf(Points|Cells)="(\d+)/g))
    expectEntries(+count, what.toLowerCase());
}

function arraysOf(parent: XmlElement, name: string): Map<string, XmlElement> {
  const arrays = childrenNamed(childrenNamed(parent, name)[0], "DataArray").filter(isNumeric);
  return new Map(arrays.map((array) => [array.attributes.Name?.normalize() ?? "", array]));
}

function readCells(
  raw: RawMesh,
  [connectivity, offsets, types]: Float64Array[],
  tags: Float64Array | undefined,
): void {
  const kinds = new Map<number, ElementKind | undefined>();
  const groupLists = new Map<number, number[]>();
  types.forEach((type, cell) => {
    const start = cell ? offsets[cell - 1] : 0;
    const count = offsets[cell] - start;
    const key = 256 * count + type;
    if (!kinds.has(key)) kinds.set(key, vtkKind(type, count));
    const kind = kinds.get(key);
    if (!kind)
      throw new InputError(`type ${type} with ${count} points is not supported`, {
        place: `cell ${cell}`,
        remedy: "In ParaView, apply Tetrahedralize and save again.",
      });
    const tag = tags?.[cell] ?? 0;
    if (!groupLists.has(tag)) groupLists.set(tag, tag > 0 ? [tag] : []);
    raw.startElement(kind, cell, groupLists.get(tag) ?? []);
    for (let k = 0; k < count; k++) {
      const node = connectivity[start + (ROW_BY_ROW.includes(type) && k & 2 ? k ^ 1 : k)];
      if (!(Number.isInteger(node) && node >= 0 && 3 * node < raw.coordinates.length)) {
        throw new InputError(`it uses point ${node}, which the file does not have`, {
          place: `cell ${cell}`,
          remedy: SAVE_AGAIN,
        });
      }
      raw.nodes.push(node);
    }
  });
}

/** Reads a VTK unstructured grid. Cells of one dimension lower, if they are in a group, become boundaries. */
export function readVtu(content: Uint8Array | string): VtuFile {
  const bytes = plainBytes(content);
  peekAtCounts(bytes);
  const document = new VtkDocument(bytes);
  const [grid] = childrenNamed(document.root, "UnstructuredGrid");
  const pieces = childrenNamed(grid, "Piece");
  if (pieces.length !== 1) {
    throw new InputError(`expected an UnstructuredGrid of one piece, found ${pieces.length}`, {
      remedy: "In ParaView, apply Clean to Grid and save as .vtu.",
    });
  }
  const [piece] = pieces;
  const read = (array: XmlElement | undefined, name: string, length: number): Float64Array => {
    const values = array && document.numbers(array, length);
    if (values?.length === length) return values;
    throw new InputError(values ? `expected ${length} numbers, found ${values.length}` : "it is missing", {
      place: `array "${name}"`,
      remedy: SAVE_AGAIN,
    });
  };
  const [points, cells] = [countOf(piece, "NumberOfPoints"), countOf(piece, "NumberOfCells")];
  expectEntries(points, "points");
  expectEntries(cells, "cells");
  const raw = new RawMesh();
  raw.notices.push(...document.notices);
  const [positions] = arraysOf(piece, "Points").values();
  const components = positions?.attributes.NumberOfComponents === "2" ? 2 : 3;
  read(positions, "Points", components * points).forEach((x, k) =>
    components === 2 && k % 2 ? raw.coordinates.push(x, 0) : raw.coordinates.push(x),
  );

  // The longest is a boundary with every facet of every cell.
  const longest = 1e6 + 12 * cells;
  const fieldData = new Map(
    [...arraysOf(grid, "FieldData")].map(([name, array]) => [name, document.numbers(array, longest)]),
  );
  const ours = fieldData.has("fluctfem:format");
  const [topology, cellData] = [arraysOf(piece, "Cells"), arraysOf(piece, "CellData")];
  const groupName = ours ? undefined : GROUP_ARRAYS.find((name) => cellData.has(name));
  const [offsets, types] = ["offsets", "types"].map((name) => read(topology.get(name), name, cells));
  const connections = offsets.at(-1) ?? 0;
  expectAtMost(connections, MOST_CONNECTIONS, "points in the cells' lists", "Save a coarser mesh.");
  readCells(
    raw,
    [read(topology.get("connectivity"), "connectivity", connections), offsets, types],
    groupName ? read(cellData.get(groupName), groupName, cells) : undefined,
  );
  if (ours) restoreParts(raw, fieldData);
  // meshio keeps a Gmsh group's name as an array of its tag and its dimension.
  else
    for (const [name, values] of fieldData)
      if (values.length === 2) raw.names.set(`${values[1]} ${values[0]}`, name);

  const { mesh, notices, corners } = buildMesh(raw);
  const fields = [...arraysOf(piece, "PointData")].map(([name, array]): [string, Float64Array] => {
    const width = countOf(array, "NumberOfComponents", "1");
    const values = read(array, name, points * width);
    const atVertices = new Float64Array(corners.length * width);
    return [name, atVertices.map((_, k) => values[corners[Math.floor(k / width)] * width + (k % width)])];
  });
  return { mesh, notices, fields: new Map(fields) };
}
