import type { Summary } from "@fluctfem/cases";
import { FLOW_JOBS } from "./flow-jobs.js";
import { STEPS_PER_SECOND, type Comparison, type Job } from "./job.js";
import { cPeer, pythonPeer } from "./peers.js";

const SCIPY = pythonPeer("SciPy", "diffusion_scipy.py", "scipy", "python3-scipy");
const C = cPeer("C", "ring.c", ["-lgsl", "-lgslcblas", "-lm"], "libgsl-dev");

/** The peers print the variance of the decorrelated field over its value in theory. */
function variance(ours: (summary: Summary) => number, tolerance: number): Comparison["answers"] {
  return (summary, { varianceOverTheory }) => [
    { name: "variance over theory", ours: ours(summary), theirs: Number(varianceOverTheory), tolerance },
  ];
}

function byModes({ results, case: { initial } }: Summary): number {
  const { value } = (results.structureFactor as { decorrelated: { value: number[] } }).decorrelated;
  return value.reduce((a, b) => a + b) / value.length / Number(initial);
}

function byNodes({ results }: Summary): number {
  const nodal = results.nodalStatistics as { variance: { value: number }; theory: { variance: number } };
  return nodal.variance.value / nodal.theory.variance;
}

const million = (name: string, description: string, file: string, ...set: string[]): Job => ({
  name,
  description: `a million unknowns with the map: ${description}`,
  case: file,
  set,
  memoryLimit: 4e9,
});

const square = (name: string, description: string, target: number, ...set: string[]): Job => ({
  name,
  description,
  case: "square.yaml",
  set,
  comparison: {
    peer: SCIPY,
    arguments: () => ["square", "500"],
    metric: STEPS_PER_SECOND,
    target,
    answerSet: ["replicas=1", "measure={nodalStatistics: {}}"],
    answers: variance(byNodes, 0.03),
  },
});

// Each tolerance is five to ten standard errors of the peer's estimate, which is the rougher one.
export const JOBS: readonly Job[] = [
  {
    name: "ring",
    description: "100 cells, with the map and both structure factors",
    case: "ring.yaml",
    comparison: {
      peer: SCIPY,
      arguments: () => ["ring", "200000"],
      metric: STEPS_PER_SECOND,
      target: 10,
      answers: variance(byModes, 0.007),
    },
  },
  {
    name: "ring-steps",
    description: "the same ring, stepping only, beside C that is written for this one mesh",
    case: "ring.yaml",
    set: ["measure={}"],
    comparison: {
      peer: C,
      arguments: () => ["2000000"],
      metric: STEPS_PER_SECOND,
      target: 1.5,
      answerSet: ["measure={nodalStatistics: {}}"],
      answers: variance(byNodes, 0.012),
    },
  },
  square("square", "256 × 256 periodic squares, stepping only", 2.5),
  square("square-8", "the same with 8 replicas", 5, "replicas=8"),
  ...FLOW_JOBS,
];

/** These run once, for their memory. */
export const LARGE_JOBS: readonly Job[] = [
  million("million-2d", "P1 triangles", "million-2d.yaml"),
  million("million-2d-p3", "P3 triangles", "million-2d.yaml", "element=P3", "mesh.cells=[334, 334]"),
  million("million-3d", "P1 tetrahedra", "million-3d.yaml"),
  million("million-3d-p2", "P2 tetrahedra", "million-3d.yaml", "element=P2", "mesh.cells=[50, 50, 50]"),
  million(
    "million-ball",
    "a curved ball with fixed values",
    "million-3d.yaml",
    "domain={ball: {radius: 1}}",
    "mesh={size: 0.0145}",
    "boundaries={wall: {value: 1e10}}",
  ),
  {
    name: "million-stokes",
    description: "the slit with 1.2 million unknowns",
    case: "slit.yaml",
    set: ["mesh={refine: 1}"],
    memoryLimit: 8e9,
  },
];
