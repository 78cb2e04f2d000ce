import { InputError, decodeText, expectAtMost, parseNumber } from "@fluctfem/core";
import { holdsCells, refuse, splitRows, type Row } from "./table-rows.js";

const MOST = { bytes: 250e6, lines: 10e6, lineLength: 100_000, particles: 1e6 };
const AXES = ["x", "y", "z"];
const SEMICOLONS = "With decimal commas, separate the cells by semicolons.";

const expectParticles = (count: number): void =>
  expectAtMost(count, MOST.particles, "rows of particles", "Use fewer.");

function coordinates({ line, cells }: Row, columns: readonly number[], decimalComma: boolean): number[] {
  return columns.map((column) => {
    const cell = cells[column] ?? "";
    const value = parseNumber(cell, decimalComma);
    if (Number.isFinite(value)) return value;
    return refuse(
      line,
      `expected a number in column ${column + 1}, got ${cell ? JSON.stringify(cell.slice(0, 40)) : "nothing"}`,
      /\d[.,\s']\d{3}\b/.test(cell)
        ? "Write it without grouping its digits."
        : /^\d+,\d+$/.test(cell)
          ? SEMICOLONS
          : "Correct it, or start the line with # if it is no particle.",
    );
  });
}

/** Refuses 1,000 or 1.000 unless the other numbers show that its mark is the decimal one. */
function expectOneDecimalMark(rows: readonly Row[], columns: readonly number[], separator: string): void {
  const grouped = /^[-−–+]?[1-9]\d{0,2}[.,]\d{3}$/;
  const find = (mark: string, doubtful: boolean): { line: number; cell: string } | undefined => {
    for (const { line, cells } of rows) {
      const column = columns.find((k) => cells[k].includes(mark) && grouped.test(cells[k]) === doubtful);
      if (column !== undefined) return { line, cell: cells[column] };
    }
    return undefined;
  };
  const [comma, point] = [find(",", true), find(".", true)];
  const commaIsDecimal = !point && !find(".", false) && (separator === ";" || find(",", false));
  const doubt = (!commaIsDecimal && comma) || (find(",", false) && point);
  if (doubt)
    refuse(
      doubt.line,
      `the mark in ${doubt.cell} may be a decimal mark, or may group thousands`,
      "Write all decimals with a point, and do not group digits.",
    );
}

/** The last frame of plain or extended XYZ. */
function readXyz(lines: readonly string[]): number[][] {
  let [frame, comment]: [number[], number] = [[], 0];
  for (let at = 0; at < lines.length;) {
    if (!lines[at++].trim()) continue;
    const count = parseNumber(lines[(comment = at) - 1].trim());
    if (!(Number.isInteger(count) && count > 0))
      refuse(at, "expected the number of particles", "Correct the count of the frame before.");
    expectParticles(count);
    for (frame = [], at++; frame.length < count; at++) {
      if (at >= lines.length)
        refuse(
          comment,
          `the file ends before these ${count} particles do`,
          "Restore the rest of it; the line after a count is a comment.",
        );
      if (lines[at].trim()) frame.push(at);
    }
  }
  const parts = (/Properties="?([^\s"]+)/i.exec(lines[comment])?.[1] ?? "species:S:1:pos")
    .toLowerCase()
    .split(":");
  const first = parts
    .slice(0, parts.indexOf("pos"))
    .reduce((sum, part, k) => sum + (k % 3 === 2 ? Number(part) : 0), 0);
  if (!parts.includes("pos") || !Number.isInteger(first))
    refuse(
      comment + 1,
      "Properties does not say where the positions are",
      "Write it like species:S:1:pos:R:3.",
    );
  const rows = frame.map((at) => ({ line: at + 1, cells: lines[at].trim().split(/\s+/) }));
  const columns = [first, first + 1, first + 2];
  const positions = rows.map((row) => coordinates(row, columns, true));
  expectOneDecimalMark(rows, columns, " ");
  return positions;
}

/** A heading without its unit, so that "X (nm)", "x/m" and "pos_x" are all x. */
function nameOf(cell: string): string {
  const name = cell.toLowerCase().replace(/^(pos|position|coord|coordinate)[\s._]*(?=[xyz])/, "");
  return /^\p{L}*/u.exec(name)?.[0] ?? "";
}

const isHeading = ({ cells }: Row): boolean =>
  ["x", "y"].every((axis) => cells.some((cell) => nameOf(cell) === axis));

/** A number, or what programs write where one is missing or damaged. */
const standsForNumber = (cell: string): boolean =>
  /^[-−–+(]?(\.?\d[\d.,ed+−-]*\)?|nan|inf|infinity|n\/?a|null|none|#[A-Z/0]+[!?]?)$/i.test(cell);

const startsAsNumber = (cell = ""): boolean => /^[-−–+]?\.?\d/.test(cell) || standsForNumber(cell);

function underHeading(heading: Row, below: readonly Row[]): { data: Row[]; columns: number[] } {
  const names = heading.cells.map(nameOf);
  const columns = AXES.flatMap((axis) => {
    const all = [...names.keys()].filter((k) => names[k] === axis);
    const exact = all.length > 1 ? all.filter((k) => heading.cells[k].toLowerCase() === axis) : all;
    if (all.length > 1 && exact.length !== 1)
      refuse(heading.line, `${all.length} columns may be ${axis}`, "Rename all but one.");
    return exact;
  });
  // Units may have a row of their own.
  const start = below.findIndex(
    ({ cells }) => columns.some((k) => startsAsNumber(cells[k])) || columns.every((k) => !cells[k]),
  );
  let data = start < 0 ? [] : below.slice(start);
  for (const { line, cells } of data) {
    if (cells.length > names.length)
      refuse(line, `this row has ${cells.length} cells, and the heading has ${names.length}`, SEMICOLONS);
    const total = cells.find((cell) => /^(grand )?(totals?|sum|mean|average):?$/i.test(cell));
    if (total) refuse(line, `the row "${total}" is no particle`, "Remove it.");
  }
  // Of a saved trajectory, the last moment.
  const step = names.includes("body") ? names.indexOf("step") : -1;
  if (step >= 0) data = data.filter(({ cells }) => cells[step] === below[below.length - 1].cells[step]);
  return { data, columns };
}

function withoutHeading(rows: readonly Row[], separator: string): { data: Row[]; columns: number[] } {
  // Tabs may only align the columns.
  const packed =
    separator === "\t" ? rows.map(({ line, cells }) => ({ line, cells: cells.filter(Boolean) })) : rows;
  const width = packed.at(-1)?.cells.length ?? 0;
  // A row as wide as the data, with a number in it, may be a damaged particle, and so is no title.
  const first = packed.findIndex(({ cells }) =>
    cells.length === width
      ? cells.some((cell) => startsAsNumber(cell))
      : cells.length > 1 && cells.every(standsForNumber),
  );
  const data = first < 0 ? [] : packed.slice(first);
  const above = packed[first - 1];
  if (
    above?.cells.length === width &&
    above.cells.some((cell) => /^(id|index|n[or]?|type|time|t|r|radius|theta|phi|[xyz])$/.test(nameOf(cell)))
  )
    refuse(above.line, "this heading does not say which columns are x and y", "Name them x, y and z.");
  const odd = data.find(({ cells }) => cells.length !== data[0].cells.length);
  if (odd)
    refuse(
      odd.line,
      `this row has ${odd.cells.length} cells, and the first has ${data[0].cells.length}`,
      `Give each row the same cells. ${SEMICOLONS}`,
    );
  const columns = [...Array(width).keys()].filter((k) => data.some(({ cells }) => cells[k]));
  if (columns.length > 3)
    refuse(
      data[0].line,
      `there are ${columns.length} columns, and no heading says which are coordinates`,
      `Add a row with x, y and z. ${SEMICOLONS}`,
    );
  return { data, columns };
}

function readTable(all: readonly string[]): number[][] {
  // A run's own trajectory may be long, so its earlier moments are not even split.
  const moment = all[0].startsWith("step,time,body,") && /^\d+,/.exec(all.findLast(holdsCells) ?? "")?.[0];
  const lines = moment ? all.map((text, k) => (k === 0 || text.startsWith(moment) ? text : "")) : all;
  expectParticles(lines.reduce((count, text) => count + +(text !== ""), -1));
  const { rows, comments, separator } = splitRows(lines);
  const firstNumbers = rows.findIndex(
    ({ cells }) =>
      cells.filter(standsForNumber).length > 1 && cells.every((cell) => !cell || standsForNumber(cell)),
  );
  const above = rows.slice(0, firstNumbers < 0 ? undefined : firstNumbers);
  const heading =
    above.findLast(isHeading) ??
    comments.findLast((row) => isHeading(row) && row.cells.length === rows.at(-1)?.cells.length);
  const { data, columns } = heading
    ? underHeading(
        heading,
        rows.filter(({ line }) => line > heading.line),
      )
    : withoutHeading(rows, separator);
  if (data.length === 0)
    throw new InputError("there is no row of numbers", {
      remedy: "Give a row of coordinates for each particle.",
    });
  const positions = data.map((row) => coordinates(row, columns, separator !== ","));
  if (separator !== ",") expectOneDecimalMark(data, columns, separator);
  return positions;
}

/** Positions from a table (CSV, or columns between spaces or tabs) or from XYZ, as people save them. */
export function readPositions(content: Uint8Array | string): number[][] {
  const remedy = "Keep only the last frame.";
  expectAtMost(content.length, MOST.bytes, "bytes in this file", remedy);
  const lines = decodeText(content).split("\n", MOST.lines + 1);
  expectAtMost(lines.length, MOST.lines, "lines or more", remedy);
  const long = lines.findIndex(({ length }) => length > MOST.lineLength);
  if (long >= 0)
    refuse(long + 1, `a line may have ${MOST.lineLength} characters`, "Give a row for each particle.");
  const isXyz = Number.isInteger(parseNumber(lines.find((line) => line.trim())?.trim() ?? ""));
  return isXyz ? readXyz(lines) : readTable(lines);
}
