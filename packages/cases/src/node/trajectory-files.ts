import type { Configuration } from "@fluctfem/core";
import type { Poses } from "../simulation.js";
import { trajectoryName, type RunFolder } from "./run-folder.js";

// Text is held back until there is this much.
const BUFFER = 1 << 20;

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

/** Writes each replica's positions as CSV and as extended XYZ. */
export class TrajectoryFiles {
  private readonly waiting = new Map<string, string>();
  private readonly begun = new Set<number>();
  private size = 0;

  constructor(private readonly folder: RunFolder) {}

  add(poses: Poses): void {
    const { replica, configuration } = poses;
    const header = this.begun.has(replica) ? "" : csvHeader(configuration);
    this.begun.add(replica);
    for (const [kind, text] of [
      ["csv", header + csvRows(poses)],
      ["xyz", xyzFrame(poses)],
    ]) {
      const name = trajectoryName(replica, kind);
      this.waiting.set(name, (this.waiting.get(name) ?? "") + text);
      this.size += text.length;
    }
    if (this.size > BUFFER) this.flush();
  }

  flush(): void {
    for (const [name, text] of this.waiting) this.folder.append(name, text);
    this.waiting.clear();
    this.size = 0;
  }
}
