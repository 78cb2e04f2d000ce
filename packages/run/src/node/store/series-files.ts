import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import type { Configuration } from "@fluctfem/core";
import { writePvd } from "@fluctfem/mesh-io";
import type { Poses } from "../../simulation.js";
import { SERIES, trajectoryName, type RunFolder } from "./run-folder.js";

/** For each file, how much of it has been written, and the CRC-32 of that. */
export type FileMarks = Readonly<Record<string, { readonly length: number; readonly checksum: number }>>;

// Text is held back until there is this much.
const BUFFER = 1 << 20;
const [SERIES_HEAD, SERIES_TAIL] = writePvd([]).split(/(?=<\/Collection>)/);

function rowsOf({
  dimension,
  positions,
  orientations,
}: Configuration): { position: number[]; turn: number[] }[] {
  const count = positions.length / dimension;
  const angles = orientations.length / count;
  return Array.from({ length: count }, (_, b) => ({
    position: [...positions.subarray(b * dimension, (b + 1) * dimension)],
    turn: [...orientations.subarray(b * angles, (b + 1) * angles)],
  }));
}

function csvHeader({ dimension, orientations }: Configuration): string {
  const angles = orientations.length === 0 ? [] : dimension === 2 ? ["theta"] : ["qx", "qy", "qz", "qw"];
  return `${["step", "time", "body", ..."xyz".slice(0, dimension), ...angles].join(",")}\n`;
}

function csvRows({ step, time, configuration }: Poses): string {
  return rowsOf(configuration)
    .map(({ position, turn }, b) => `${[step, time, b, ...position, ...turn].join(",")}\n`)
    .join("");
}

/** One frame of extended XYZ, as OVITO and ASE read it. A plane lies at z = 0, and its angles turn about z. */
function xyzFrame({ step, time, configuration }: Poses): string {
  const rows = rowsOf(configuration).map(({ position: [x, y, z = 0], turn }) => {
    const quaternion = turn.length === 1 ? [0, 0, Math.sin(turn[0] / 2), Math.cos(turn[0] / 2)] : turn;
    return `${["X", x, y, z, ...quaternion].join(" ")}\n`;
  });
  const properties = `species:S:1:pos:R:3${configuration.orientations.length > 0 ? ":orientation:R:4" : ""}`;
  return `${rows.length}\nProperties=${properties} Time=${time} step=${step} pbc="F F F" fluctfem_format=1\n${rows.join("")}`;
}

function begins(path: string, { length, checksum }: FileMarks[string]): boolean {
  if (!existsSync(path)) return false;
  const [file, buffer] = [openSync(path, "r"), Buffer.allocUnsafe(Math.min(length, BUFFER))];
  try {
    let sum = 0;
    for (let at = 0, count; at < length; at += count) {
      if (!(count = readSync(file, buffer, 0, Math.min(BUFFER, length - at), at))) return false;
      sum = crc32(buffer.subarray(0, count), sum);
    }
    return sum === checksum;
  } finally {
    closeSync(file);
  }
}

/** Says which file no longer begins with what was written to it, if any. */
export function faultInFiles(folder: RunFolder, marks: FileMarks): string | undefined {
  const lost = Object.keys(marks).find((name) => !begins(join(folder.path, name), marks[name]));
  return lost && `${lost} no longer has the rows that were written before it`;
}

/** The files that grow as a group runs: each replica's positions as CSV and extended XYZ, and the list of frames. */
export class SeriesFiles {
  private readonly waiting = new Map<string, string>();
  private size = 0;

  /** Whatever the files hold past these marks is dropped. */
  constructor(
    private readonly folder: RunFolder,
    private marks: FileMarks = {},
  ) {
    this.flush(true);
  }

  addPoses(poses: Poses): void {
    this.add(trajectoryName(poses, "csv"), csvRows(poses), () => csvHeader(poses.configuration));
    this.add(trajectoryName(poses, "xyz"), xyzFrame(poses), () => "");
  }

  addFrame(frame: { readonly time: number; readonly file: string }): void {
    this.add(SERIES, writePvd([frame]).slice(SERIES_HEAD.length, -SERIES_TAIL.length), () => SERIES_HEAD);
    this.flush();
  }

  flush(durable = false): FileMarks {
    for (const name of new Set([...Object.keys(durable ? this.marks : {}), ...this.waiting.keys()])) {
      const { length, checksum } = this.marks[name] ?? { length: 0, checksum: 0 };
      const bytes = Buffer.from(this.waiting.get(name) ?? "");
      this.folder.writeFrom(name, length, [bytes, Buffer.from(name === SERIES ? SERIES_TAIL : "")], durable);
      if (bytes.length === 0) continue;
      this.marks = {
        ...this.marks,
        [name]: { length: length + bytes.length, checksum: crc32(bytes, checksum) },
      };
      this.waiting.delete(name);
    }
    this.size = 0;
    return this.marks;
  }

  private add(name: string, text: string, header: () => string): void {
    this.waiting.set(name, (this.waiting.get(name) ?? (name in this.marks ? "" : header())) + text);
    if ((this.size += text.length) > BUFFER) this.flush();
  }
}
