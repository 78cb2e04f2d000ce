import { InputError } from "@fluctfem/core";
import { parse } from "csv-parse/browser/esm/sync";

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

export function refuse(line: number, problem: string, remedy: string): never {
  throw new InputError(problem, { place: `line ${line}`, remedy });
}

/** A spreadsheet's #N/A or #DIV/0! starts no comment. */
const isComment = (text: string): boolean => /^\s*#(?!N\/A|NV\b|[A-Z/0]+[!?]|#+\s*[,;\t])/.test(text);

export const holdsCells = (text: string): boolean =>
  !/^([\s,;"]*$|"?sep=."?$|```)/i.test(text) && !isComment(text);

/** Found from the last row with a digit, since titles may hold anything. A space stands for any white space. */
function separatorOf(lines: readonly string[]): string {
  const last = (lines.findLast((text) => holdsCells(text) && /\d/.test(text)) ?? "")
    .replace(/"[^"]*"/g, "0")
    .trim();
  if (last.includes(";")) return ";";
  if (/,\s|\s,/.test(last) && !/,\d.*\t|\t.*\d,\d/.test(last)) return ",";
  if (last.includes("\t")) return "\t";
  const words = last.split(/\s+/);
  return words.length > 1 && words.every((word) => /^([^,]+|[-−–+]?\d+,\d[\dedED+-]*)$/.test(word))
    ? " "
    : ",";
}

function cellsOf(text: string, separator: string): string[] | undefined {
  if (separator === " " || (separator === "\t" && !text.includes("\t")))
    // A unit, as in "x (nm)", is no column.
    return (text.match(/"[^"]*"|\S+/g) ?? [])
      .filter((cell) => !/^[([]\D.*[)\]]$/.test(cell))
      .map((cell) => cell.replace(/^"(.*)"$/, "$1"));
  if (!text.includes('"')) return text.split(separator).map((cell) => cell.trim());
  try {
    return parse(text, {
      delimiter: separator,
      relax_quotes: true,
      ltrim: separator !== "\t",
      record_delimiter: "\r",
    })[0].map((cell) => cell.trim());
  } catch {
    return undefined;
  }
}

// A quoted cell may go on over this many lines.
const MOST_CELL_LINES = 20;

/** A table's rows without their empty last cells, and the comments above the first of them. */
export function splitRows(lines: readonly string[]): { rows: Row[]; comments: Row[]; separator: string } {
  const separator = separatorOf(lines);
  const [rows, comments]: Row[][] = [[], []];
  for (let k = 0; k < lines.length; k++) {
    const line = k + 1;
    let text = lines[k];
    if (rows.length === 0 && isComment(text))
      comments.push({
        line,
        cells: text
          .replace(/^[\s#]+/, "")
          .replace(/[([][^()[\]]*[)\]]/g, "")
          .trim()
          .split(/[\s,;]+/),
      });
    if (!holdsCells(text)) continue;
    let cells: string[] | undefined;
    while (!(cells = cellsOf(text, separator))) {
      if (++k === lines.length || k - line >= MOST_CELL_LINES)
        refuse(line, "a quotation mark is out of place", "Close it, or remove it.");
      text += `\n${lines[k]}`;
    }
    rows.push({ line, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) });
  }
  return { rows, comments, separator };
}
