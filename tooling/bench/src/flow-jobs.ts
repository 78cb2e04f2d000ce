import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Summary } from "@fluctfem/cases";
import { SECONDS, STEPS_PER_SECOND, type Comparison, type Job } from "./job.js";
import { pythonPeer } from "./peers.js";
import { inBench } from "./processes.js";

const fenicsx = (script: string): ReturnType<typeof pythonPeer> =>
  pythonPeer("FEniCSx", script, "dolfinx, gmsh", "python3-dolfinx python3-gmsh gmsh");

/** The mesh of a script in cases/, which both programs get from the same Gmsh. */
function meshed(script: string, scratch: string): string {
  const file = join(scratch, "mesh.msh");
  execFileSync(process.env.FLUCTFEM_GMSH || "gmsh", ["-3", inBench(`cases/${script}`), "-o", file], {
    stdio: "ignore",
  });
  return file;
}

/** The peers print the diagonal of the resistance. */
function resistance(tolerance: number): Comparison["answers"] {
  return ({ results }: Summary, printed) =>
    (results.mobility as { resistance: number[][] }).resistance.map((row, i) => ({
      name: `resistance ${i}`,
      ours: row[i],
      theirs: (printed.resistance as number[])[i],
      tolerance,
    }));
}

const posts = (name: string, description: string, target: number, ...set: string[]): Job => ({
  name,
  description,
  case: "posts.yaml",
  set,
  comparison: {
    peer: fenicsx("stokes_fenicsx.py"),
    arguments: (scratch) => ["response", meshed("posts.geo", scratch), "mumps"],
    metric: STEPS_PER_SECOND,
    target,
    // The timed solves have random loads, so both programs also find the particle's mobility.
    answerSet: ["time=null", "replicas=1", "measure={mobility: {}}"],
    answerArguments: (scratch) => ["mobility", join(scratch, "mesh.msh"), "mumps"],
    answers: ({ results }, printed) =>
      (results.mobility as { mobility: number[][] }).mobility.map((row, i) => ({
        name: `mobility ${i}`,
        ours: row[i],
        theirs: (printed.mobility as number[])[i],
        tolerance: 2e-3,
      })),
  },
});

export const FLOW_JOBS: readonly Job[] = [
  {
    name: "slit",
    description: "the 6 × 6 resistance of a sphere between plates",
    case: "slit.yaml",
    comparison: {
      peer: fenicsx("stokes_fenicsx.py"),
      arguments: (scratch) => ["resistance", meshed("sphere-in-slit.geo", scratch), "mumps"],
      metric: SECONDS,
      target: 4,
      answers: resistance(1e-4),
    },
    memoryLimit: 1e9,
  },
  {
    name: "disk",
    description: "a Brownian disk on the moving mesh",
    case: "disk.yaml",
    comparison: {
      peer: fenicsx("disk_fenicsx.py"),
      arguments: () => ["200"],
      metric: STEPS_PER_SECOND,
      target: 4,
      answerSet: ["time=null", "measure={mobility: {}}"],
      answers: resistance(1e-3),
    },
  },
  posts("posts", "an immersed particle in a channel with posts", 5),
  posts("posts-8", "the same with 8 replicas", 20, "replicas=8"),
];
