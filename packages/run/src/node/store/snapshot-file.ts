import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { crc32 } from "node:zlib";
import { InputError, type Snapshot } from "@fluctfem/core";

/*
 * The file: "fluctfem"; three 32-bit words: the format, the header's length, and the CRC-32 of those two and the
 * header; the header, as JSON; and the arrays' bytes, in the header's order. Everything is little-endian.
 * In the header, [tag, …] stands for what JSON lacks.
 */
const MAGIC = "fluctfem";
const FORMAT = 1;
const PREFIX = 20;
const ARRAYS = { Float64Array, Int32Array, Uint32Array, Uint8Array };
const PIECE = 2 ** 30;

type Kind = keyof typeof ARRAYS;
type Tagged =
  ["list", ...Packed[]] | ["number", string] | ["undefined"] | [kind: Kind, length: number, checksum: number];
type Packed = number | string | boolean | null | Tagged | { [key: string]: Packed };

/** A file that is cut short or has been changed. */
export class DamagedFileError extends InputError {}

const mapValues = <From, To>(
  object: Readonly<Record<string, From>>,
  map: (value: From) => To,
): Record<string, To> => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

const checksum = (bytes: Uint8Array): number => (bytes.length > 0 ? crc32(bytes) : 0);

/** The file's content, in pieces that share the snapshot's memory. */
export function encodeSnapshot(snapshot: Snapshot): Uint8Array[] {
  const arrays: Uint8Array[] = [];
  const pack = (value: unknown): Packed => {
    if (value === undefined) return ["undefined"];
    if (typeof value === "number")
      return Object.is(value, -0)
        ? ["number", "-0"]
        : Number.isFinite(value)
          ? value
          : ["number", `${value}`];
    if (value === null || typeof value === "string" || typeof value === "boolean") return value;
    if (Array.isArray(value)) return ["list", ...Array.from(value, pack)];
    const kind = Object.prototype.toString.call(value).slice(8, -1);
    if (kind === "Object") return mapValues(value as Record<string, unknown>, pack);
    if (!(kind in ARRAYS)) {
      throw new InputError(`a checkpoint cannot hold a ${kind}`, {
        remedy: `A plugin's save may return numbers, text, lists, plain objects and: ${Object.keys(ARRAYS).join(", ")}.`,
      });
    }
    const bytes = bytesOf(value as Float64Array);
    if (bytes.length > 0) arrays.push(bytes);
    return [kind as Kind, (value as Float64Array).length, checksum(bytes)];
  };
  const header = Buffer.from(JSON.stringify(pack(snapshot)));
  const prefix = Buffer.alloc(PREFIX, MAGIC);
  prefix.writeUInt32LE(FORMAT, 8);
  prefix.writeUInt32LE(header.length, 12);
  prefix.writeUInt32LE(crc32(header, crc32(prefix.subarray(8, 16))), 16);
  return [prefix, header, ...arrays];
}

function decode(file: number, place: string): Snapshot {
  const damaged = (problem: string): InputError =>
    new DamagedFileError(problem, { place, remedy: "Restore it from a copy, or run the case again." });
  let left = fstatSync(file).size;
  const read = <Made extends NodeJS.ArrayBufferView>(bytes: number, make: () => Made): Made => {
    if (!(Number.isInteger(bytes) && bytes >= 0 && (left -= bytes) >= 0)) throw damaged("it is cut short");
    const made = make();
    for (let at = 0, count; at < bytes; at += count)
      if (!(count = readSync(file, made, at, Math.min(PIECE, bytes - at), null)))
        throw damaged("it is cut short");
    return made;
  };
  const prefix = read(PREFIX, () => Buffer.alloc(PREFIX));
  const [format, length, expected] = [8, 12, 16].map((at) => prefix.readUInt32LE(at));
  if (prefix.toString("latin1", 0, 8) !== MAGIC) throw damaged("it is not a file of fluctfem's");
  const header = read(length, () => Buffer.alloc(length));
  if (length === 0 || crc32(header, crc32(prefix.subarray(8, 16))) !== expected)
    throw damaged("its checksum is wrong");
  if (format !== FORMAT)
    throw new InputError(`this version reads format ${FORMAT}, not ${format}`, {
      place,
      remedy: "Update fluctfem.",
    });
  const unpack = (value: Packed): Snapshot => {
    if (typeof value !== "object" || value === null) return value;
    if (!Array.isArray(value)) return mapValues(value, unpack);
    if (value[0] === "undefined") return undefined;
    if (value[0] === "number") return Number(value[1]);
    if (value[0] === "list") return value.slice(1).map(unpack);
    const [kind, count, sum] = value;
    const array = read(count * ARRAYS[kind].BYTES_PER_ELEMENT, () => new ARRAYS[kind](count));
    if (checksum(bytesOf(array)) !== sum) throw damaged("its checksum is wrong");
    return array;
  };
  try {
    const snapshot = unpack(JSON.parse(header.toString()) as Packed);
    if (left === 0) return snapshot;
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof TypeError)) throw error;
  }
  throw damaged("its header does not describe it");
}

export function readSnapshot(path: string): Snapshot {
  const file = openSync(path, "r");
  try {
    return decode(file, path);
  } finally {
    closeSync(file);
  }
}
