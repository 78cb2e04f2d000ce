import { InputError } from "@fluctfem/core";
import { parse } from "csv-parse/browser/esm/sync";
import { decodeText } from "../case-source.js";

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?$/i;

function numberIn(cell: string | undefined, decimalComma: boolean): number | undefined {
  const text = (decimalComma ? cell?.replace(",", ".") : cell)?.replace("−", "-") ?? "";
  const value = NUMBER.test(text) ? Number(text.replace(/d/i, "e")) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

function refuse(line: number, problem: string, remedy: string): never {
  throw new InputError(problem, { place: `line ${line}`, remedy });
}

function coordinates({ line, cells }: Row, columns: readonly number[], decimalComma: boolean): number[] {
  return columns.map(
    (column) =>
      numberIn(cells[column], decimalComma) ??
      refuse(
        line,
        `expected a number in column ${column + 1}, got ${cells[column] ? JSON.stringify(cells[column].slice(0, 40)) : "nothing"}`,
        "Correct it.",
      ),
  );
}

/** The last frame of plain or extended XYZ. */
function readXyz(lines: readonly string[]): number[][] {
  let frame: number[][] = [];
  for (let at = lines.findIndex((line) => line.trim()); at >= 0 && at < lines.length;) {
    const count = Number(lines[at]);
    if (!(Number.isInteger(count) && count > 0))
      refuse(at + 1, "expected the number of particles", "Correct the count of the frame before.");
    if (at + 2 + count > lines.length)
      refuse(at + 1, `the file ends before these ${count} particles do`, "Restore the rest of it.");
    const parts = /Properties="?([^\s"]+)/i.exec(lines[at + 1])?.[1].split(":") ?? [
      "species",
      "S",
      "1",
      "pos",
    ];
    const first = parts
      .slice(0, parts.indexOf("pos"))
      .reduce((sum, part, k) => sum + (k % 3 === 2 ? Number(part) : 0), 0);
    frame = lines
      .slice(at + 2, at + 2 + count)
      .map((text, k) =>
        coordinates(
          { line: at + 3 + k, cells: text.trim().split(/\s+/) },
          [first, first + 1, first + 2],
          true,
        ),
      );
    for (at += 2 + count; at < lines.length && !lines[at].trim();) at++;
  }
  return frame;
}

/** The separator is the first of these that the last row has. With any but a comma, a comma is the decimal mark. */
function splitRows(lines: readonly string[]): { rows: Row[]; decimalComma: boolean } {
  const kept = lines
    .map((text, k) => ({ text, line: k + 1 }))
    .filter(({ text }) => !/^([\s,;"]*$|\s*#|sep=.$)/.test(text));
  const last = kept.at(-1)?.text.trim() ?? "";
  const spaced = /^[^,\s]+(,\d+)?(\s+[^,\s]+(,\d+)?)+$/.test(last);
  const delimiter = [";", "\t"].find((mark) => last.includes(mark)) ?? (spaced ? undefined : ",");
  const rows = kept.map(({ text, line }) => {
    const options = { delimiter, relax_quotes: true, trim: true };
    try {
      const cells = delimiter ? parse(text, options)[0] : text.trim().split(/\s+/);
      return { line, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) };
    } catch {
      return refuse(line, "a quotation mark is out of place", "Close it, or remove it.");
    }
  });
  return { rows, decimalComma: delimiter !== "," };
}

function readTable(lines: readonly string[]): number[][] {
  const { rows, decimalComma } = splitRows(lines);
  const first = rows.findIndex(
    ({ cells }) =>
      cells.filter((cell) => numberIn(cell, decimalComma) !== undefined).length * 2 >=
      Math.max(2, cells.length),
  );
  if (first < 0)
    throw new InputError("there is no row of numbers", {
      remedy: "Give a row of coordinates for each particle.",
    });
  // A heading may have a unit after it, as in "x (nm)".
  const headings = rows
    .slice(0, first)
    .map(({ cells }) => cells.map((cell) => /^[a-z]*/.exec(cell.toLowerCase())?.[0]));
  const names = headings.findLast((cells) => cells.includes("x") && cells.includes("y"));
  let data = rows.slice(first);
  const width = names?.length ?? data[0].cells.length;
  const odd = data.find(({ cells }) => cells.length > width || (!names && cells.length < width));
  if (odd)
    refuse(
      odd.line,
      `this row has ${odd.cells.length} cells, and the first has ${width}`,
      "With decimal commas, separate the cells by semicolons.",
    );
  if (!names && width > 3)
    refuse(
      data[0].line,
      `there are ${width} columns, and no heading says which are coordinates`,
      "Add a row with x, y and z; with decimal commas, separate the cells by semicolons.",
    );
  // Of a saved trajectory, the last moment.
  const step = names?.includes("body") ? names.indexOf("step") : -1;
  if (step >= 0) data = data.filter(({ cells }) => cells[step] === rows[rows.length - 1].cells[step]);
  const columns = names
    ? ["x", "y", "z"].map((name) => names.indexOf(name)).filter((k) => k >= 0)
    : [0, 1, 2].slice(0, width);
  return data.map((row) => coordinates(row, columns, decimalComma));
}

/** Positions from a table (CSV, or columns between spaces or tabs) or from XYZ, as people save them. */
export function readPositions(content: Uint8Array | string): number[][] {
  const lines = decodeText(content)
    .replace(/^\ufeff/, "")
    .split(/\r\n|[\r\n]/);
  const isXyz = /^\s*\d+\s*$/.test(lines.find((line) => line.trim()) ?? "");
  return isXyz ? readXyz(lines) : readTable(lines);
}
