import { InputError } from "@fluctfem/core";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { unzlibSync } from "fflate";
import { concatenate, fromBase64, indexOfText } from "../bytes.js";

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  readonly text: string;
}

type ParsedNode = Record<string, unknown>;

function tidy(node: ParsedNode): XmlElement {
  const name = Object.keys(node).find((key) => key !== ":@") ?? "";
  const content = (Array.isArray(node[name]) ? node[name] : []) as ParsedNode[];
  return {
    name,
    attributes: (node[":@"] ?? {}) as XmlElement["attributes"],
    children: content.filter((child) => !("#text" in child)).map(tidy),
    text: content.map((child) => child["#text"] ?? "").join(" "),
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

/** A VTK XML file, whose arrays are text, base64 or appended, and plain or zlib-compressed. */
export class VtkDocument {
  readonly root: XmlElement;
  private readonly appended: Uint8Array = new Uint8Array(0);

  constructor(bytes: Uint8Array) {
    // Raw appended data is not XML, so it is cut out before parsing.
    const opening = indexOfText(bytes, "<AppendedData");
    const mark = opening < 0 ? -1 : indexOfText(bytes, "_", indexOfText(bytes, ">", opening));
    if (mark >= 0) this.appended = bytes.subarray(mark + 1);
    const xml =
      new TextDecoder().decode(mark < 0 ? bytes : bytes.subarray(0, mark)) +
      (mark < 0 ? "" : "</AppendedData></VTKFile>");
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
    try {
      this.root =
        (parser.parse(xml) as ParsedNode[]).map(tidy).find(({ name }) => name === "VTKFile") ?? tidy({});
    } catch (error) {
      throw new InputError(`the XML is broken (${(error as Error).message.slice(0, 100)})`, {
        remedy: SAVE_AGAIN,
      });
    }
  }

  numbers(array: XmlElement): Float64Array {
    const { Name = "Points", format, type = "" } = array.attributes;
    const damaged = (problem: string): never => {
      throw new InputError(problem, { place: `array "${Name}"`, remedy: SAVE_AGAIN });
    };
    if (format !== "binary" && format !== "appended") {
      const words = array.text.match(/\S+/g) ?? [];
      return Float64Array.from(words, (word) =>
        Number.isNaN(+word) && !/nan|inf/i.test(word)
          ? damaged(`expected a number, got "${word.slice(0, 30)}"`)
          : +word,
      );
    }
    const stored = this.storedBytes(array) ?? damaged("it is not valid base64");
    const data = this.unpack(stored) ?? damaged("its data is truncated or damaged");
    return this.decode(data, type, Infinity) ?? damaged(`its type, "${type}", is not a number`);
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
    const rest = this.appended.subarray(Number(attributes.offset));
    if (childrenNamed(this.root, "AppendedData")[0]?.attributes.encoding === "raw") return rest;
    const end = indexOfText(rest, "<");
    return fromBase64(new TextDecoder().decode(end < 0 ? rest : rest.subarray(0, end)));
  }

  /** Plain data follows its length. Compressed data follows its blocks' count, two plain sizes, and packed sizes. */
  private unpack(stored: Uint8Array): Uint8Array | undefined {
    const { compressor, header_type: type = "UInt32" } = this.root.attributes;
    const word = type === "UInt64" ? 8 : 4;
    const first = this.decode(stored, type, 1)?.[0] ?? Infinity;
    if (!compressor) return word + first <= stored.length ? stored.subarray(word, word + first) : undefined;
    if (compressor !== "vtkZLibDataCompressor") {
      throw new InputError(`${compressor} is not supported`, {
        remedy: "Save the file with zlib compression, or none.",
      });
    }
    let at = word * (3 + first);
    if (at > stored.length) return undefined;
    try {
      return concatenate(
        Array.from(this.decode(stored, type, 3 + first)?.subarray(3) ?? [], (length) => {
          if (at + length > stored.length) throw new RangeError("past the end");
          return unzlibSync(stored.subarray(at, (at += length)));
        }),
      );
    } catch {
      return undefined;
    }
  }
}
