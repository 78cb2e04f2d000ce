import { InputError, decodeText, expectAtMost, parseNumber } from "@fluctfem/core";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { fromBase64, indexOfText } from "../bytes.js";
import { CODE_PAGE, GUESSED_NAMES } from "../names.js";
import { inflateInto } from "./inflate.js";

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  readonly text: string;
}

type ParsedNode = Record<string, unknown>;

// The parser takes some 30 bytes for each character of text, so it gets this mark and a number in place of a long one.
const CUT = "\ue000";
const MOST_TAGS = 200_000;

function tidy(node: ParsedNode, bodies: readonly string[]): XmlElement {
  const name = Object.keys(node).find((key) => key !== ":@") ?? "";
  const content = (Array.isArray(node[name]) ? node[name] : []) as ParsedNode[];
  return {
    name,
    attributes: (node[":@"] ?? {}) as XmlElement["attributes"],
    children: content.filter((child) => !("#text" in child)).map((child) => tidy(child, bodies)),
    text: content
      .map((child) => String(child["#text"] ?? ""))
      .map((text) => (text.startsWith(CUT) ? (bodies[+text.slice(1)] ?? text) : text))
      .join(" "),
  };
}

export function childrenNamed(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((child) => child.name === name) ?? [];
}

export const SAVE_AGAIN = "Save or copy the file again.";

/** Each type's size, and how to read one. */
const NUMBER_TYPES = new Map<
  string,
  readonly [number, (view: DataView, at: number, little: boolean) => number]
>([
  ["Int8", [1, (view, at) => view.getInt8(at)]],
  ["UInt8", [1, (view, at) => view.getUint8(at)]],
  ["Int16", [2, (view, at, little) => view.getInt16(at, little)]],
  ["UInt16", [2, (view, at, little) => view.getUint16(at, little)]],
  ["Int32", [4, (view, at, little) => view.getInt32(at, little)]],
  ["UInt32", [4, (view, at, little) => view.getUint32(at, little)]],
  ["Int64", [8, (view, at, little) => Number(view.getBigInt64(at, little))]],
  ["UInt64", [8, (view, at, little) => Number(view.getBigUint64(at, little))]],
  ["Float32", [4, (view, at, little) => view.getFloat32(at, little)]],
  ["Float64", [8, (view, at, little) => view.getFloat64(at, little)]],
]);

export function isNumeric({ attributes }: XmlElement): boolean {
  return NUMBER_TYPES.has(attributes.type ?? "");
}

function damaged(problem: string): never {
  throw new InputError(problem, { remedy: SAVE_AGAIN });
}

function numbersIn(text: string, admit: (count: number) => void): Float64Array {
  const word = /\S+/g;
  let count = 0;
  while (word.test(text)) count++;
  admit(count);
  return new Float64Array(count).map(() => {
    const [found] = word.exec(text) ?? [""];
    const value = parseNumber(found, true);
    if (!Number.isNaN(value) || /^[+-]?(nan|inf)/i.test(found)) return value;
    throw new InputError(`expected a number, got "${found.slice(0, 30)}"`, {
      remedy: /[,;]/.test(found) ? "Separate numbers by spaces or tabs." : SAVE_AGAIN,
    });
  });
}

// In all the arrays of a file: 2 GB, however well they are compressed.
const MOST_NUMBERS = 250e6;

/** The text in the encoding that it declares, without any title before it. Its lines keep their numbers. */
function xmlText(bytes: Uint8Array, notices: string[]): string {
  let text = decodeText(bytes);
  if (text.includes("\ufffd")) {
    const declared = /<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(text.slice(0, 200))?.[1];
    if (!declared) notices.push(GUESSED_NAMES);
    try {
      text = decodeText(bytes, declared ?? CODE_PAGE);
    } catch {
      throw new InputError(`the encoding ${declared} is not known`, { remedy: "Save the file as UTF-8." });
    }
  }
  // Entities can expand without bound, and VTK writes none.
  if (text.includes("<!ENTITY"))
    throw new InputError("the XML defines entities", { remedy: "Remove its DOCTYPE." });
  return text.replace(/^[^<]*(<\?xml[^>]*>)?/, (start) => start.replace(/[^\n]/g, ""));
}

/** A VTK XML file, whose arrays are text, base64 or appended, and plain or zlib-compressed. */
export class VtkDocument {
  readonly root: XmlElement;
  readonly notices: string[] = [];
  private readonly appended: Uint8Array = new Uint8Array(0);
  /** Where the appended arrays start. */
  private readonly offsets: number[];
  private total = 0;

  constructor(bytes: Uint8Array) {
    // Raw appended data is not XML, so it is cut out before parsing.
    const opening = indexOfText(bytes, "<AppendedData");
    const mark = opening < 0 ? -1 : indexOfText(bytes, "_", indexOfText(bytes, ">", opening));
    if (mark >= 0) this.appended = bytes.subarray(mark + 1);
    const xml =
      xmlText(mark < 0 ? bytes : bytes.subarray(0, mark), this.notices) +
      (mark < 0 ? "" : "</AppendedData></VTKFile>");
    this.offsets = Array.from(xml.matchAll(/\soffset=["']\s*(\d+)/g), ([, at]) => +at).sort((a, b) => a - b);
    expectAtMost(xml.split("<", MOST_TAGS + 2).length - 1, MOST_TAGS, "XML tags or more", SAVE_AGAIN);
    const verdict = XMLValidator.validate(xml);
    if (verdict !== true) {
      const problem =
        xml.includes("<VTKFile") && !xml.includes("</VTKFile>")
          ? "the file is truncated"
          : `the XML is broken (${verdict.err.msg.slice(0, 100)})`;
      throw new InputError(problem, {
        place: `line ${problem.includes("XML") ? verdict.err.line : xml.split("\n").length}`,
        remedy: SAVE_AGAIN,
      });
    }
    const parser = new XMLParser({
      preserveOrder: true,
      ignoreAttributes: false,
      attributeNamePrefix: "",
      parseTagValue: false,
      trimValues: false,
      htmlEntities: true,
    });
    const bodies: string[] = [];
    const outline = xml.replace(/>[^<>"'&]+(?=<)/g, (run) =>
      run.length < 200 ? run : `>${CUT}${bodies.push(run.slice(1)) - 1}`,
    );
    try {
      this.root =
        (parser.parse(outline) as ParsedNode[])
          .map((node) => tidy(node, bodies))
          .find(({ name }) => name === "VTKFile") ?? tidy({}, []);
    } catch (error) {
      throw new InputError(`the XML is broken (${(error as Error).message.slice(0, 100)})`, {
        remedy: SAVE_AGAIN,
      });
    }
  }

  /** An array's numbers. One that holds more than `most` is refused before it is unpacked. */
  numbers(array: XmlElement, most: number): Float64Array {
    const { Name = "Points", format, type = "" } = array.attributes;
    const admit = (count: number): void => {
      if (count > most) damaged(`expected at most ${most} numbers, found ${count}`);
      expectAtMost((this.total += count), MOST_NUMBERS, "numbers in the file", "Save it with fewer arrays.");
    };
    try {
      if (format !== "binary" && format !== "appended") return numbersIn(array.text, admit);
      const [size] = NUMBER_TYPES.get(type) ?? damaged(`its type, "${type}", is not a number`);
      const stored = this.storedBytes(array) ?? damaged("it is not valid base64");
      const data = this.unpack(stored, (length) => admit(Math.floor(length / size)));
      return (data && this.decode(data, type, Infinity)) ?? damaged("its data is truncated or damaged");
    } catch (error) {
      throw error instanceof InputError ? error.at(`array "${Name}"`) : error;
    }
  }

  private decode(bytes: Uint8Array, type: string, most: number): Float64Array | undefined {
    const [size, read] = NUMBER_TYPES.get(type) ?? [];
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const little = this.root.attributes.byte_order !== "BigEndian";
    return size && read
      ? new Float64Array(Math.min(most, Math.floor(bytes.length / size))).map((_, k) =>
          read(view, k * size, little),
        )
      : undefined;
  }

  private storedBytes({ attributes, text }: XmlElement): Uint8Array | undefined {
    if (attributes.format === "binary") return fromBase64(text);
    const start = Number(attributes.offset);
    if (!(start >= 0)) damaged("it has no offset");
    const rest = this.appended.subarray(
      start,
      this.offsets.find((at) => at > start),
    );
    if (childrenNamed(this.root, "AppendedData")[0]?.attributes.encoding === "raw") return rest;
    const end = indexOfText(rest, "<");
    return fromBase64(decodeText(end < 0 ? rest : rest.subarray(0, end)));
  }

  /** Plain data follows its length. Compressed data follows its blocks' count, two plain sizes, and packed sizes. */
  private unpack(stored: Uint8Array, admit: (bytes: number) => void): Uint8Array | undefined {
    const { compressor, header_type: type = "UInt32" } = this.root.attributes;
    const word = type === "UInt64" ? 8 : 4;
    const first = this.decode(stored, type, 1)?.[0] ?? Infinity;
    if (!(Number.isInteger(first) && first >= 0 && word + first <= stored.length)) return undefined;
    if (!compressor) {
      admit(first);
      return stored.subarray(word, word + first);
    }
    if (compressor !== "vtkZLibDataCompressor") {
      throw new InputError(`${compressor} is not supported`, {
        remedy: "Save the file with zlib compression, or none.",
      });
    }
    let at = word * (3 + first);
    const header = at <= stored.length ? this.decode(stored, type, 3 + first) : undefined;
    if (!header?.every((value) => Number.isInteger(value) && value >= 0)) return undefined;
    const [, whole, last] = header;
    const length = first && (first - 1) * whole + (last || whole);
    admit(length);
    const data = new Uint8Array(length);
    const intact = header.subarray(3).every((packed, k) => {
      const out = data.subarray(k * whole, k + 1 < first ? (k + 1) * whole : length);
      return at + packed <= stored.length && inflateInto(stored.subarray(at, (at += packed)), out);
    });
    return intact ? data : undefined;
  }
}
