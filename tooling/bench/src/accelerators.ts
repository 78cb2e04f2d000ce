import type { Summary } from "@fluctfem/cases";
import { SECONDS, STEPS_PER_SECOND, type Job, type Metric, type Study } from "./job.js";
import { runProduct } from "./product.js";
import { figure, speed } from "./verdict.js";

interface Trial extends Pick<Job, "name" | "description" | "case" | "set"> {
  readonly backend: "tensor" | "blas";
  readonly metric: Metric;
  readonly target?: number;
  /** Numbers that the library has a part in, and how far any may be from ours, over the largest. */
  answer(results: Summary["results"]): number[];
  readonly tolerance: number;
}

const LIBRARIES = {
  tensor: { variable: "FLUCTFEM_TFJS", ran: /^tfjs| and tfjs/ },
  blas: { variable: "FLUCTFEM_BLAS", ran: /^OpenBLAS/ },
};

/** The same case and seed with a native library and without. It is optional, so its absence is no failure. */
function beside(trial: Trial): Study {
  const { name, description, backend, metric, target, tolerance } = trial;
  const { variable, ran } = LIBRARIES[backend];
  return {
    name,
    description,
    run(rounds, scratch) {
      const pairs: Summary[][] = [];
      for (let round = 0; round < rounds; round++) {
        const { summary } = runProduct(trial, scratch, { accelerator: variable });
        if (!ran.test(summary.backends[backend]))
          return [{ text: `skipped: ${summary.backends[backend]}`, holds: true }];
        pairs.push([summary, runProduct(trial, scratch).summary]);
      }
      const [native, own] = pairs[0].map(({ results }) => trial.answer(results));
      const error = Math.max(...own.map((x, k) => Math.abs(native[k] - x))) / Math.max(...own.map(Math.abs));
      const timings = pairs.map(([on, off]) => ({ ours: metric.ours(on), theirs: metric.ours(off) }));
      return [
        { text: `with ${pairs[0][0].backends[backend]}`, holds: true },
        speed(timings, metric.unit, "our own kernel", target),
        { text: `largest difference: ${figure(error, 2)} (within ${tolerance})`, holds: error <= tolerance },
      ];
    },
  };
}

const MODES = Array.from({ length: 2000 }, (_, k) => [1 + (k % 50), Math.floor(k / 50)]);

export const ACCELERATORS: readonly Study[] = [
  beside({
    name: "tfjs-fourier",
    description:
      "structure factors at 2,000 wavevectors on a disk of 20,000 nodes, with tfjs-node and without",
    case: "disk-field.yaml",
    set: [`measure={structureFactor: {modes: ${JSON.stringify(MODES)}}}`],
    backend: "tensor",
    metric: STEPS_PER_SECOND,
    target: 2,
    answer: ({ structureFactor }) =>
      (structureFactor as { decorrelated: { value: number[] } }).decorrelated.value,
    tolerance: 1e-5,
  }),
  beside({
    name: "tfjs-map",
    description: "the dense map on a disk of 2,000 nodes, with tfjs-node and without",
    case: "disk-field.yaml",
    set: [
      "mesh.size=0.0455",
      "decorrelation={form: dense}",
      "time.steps=3000",
      "measure={nodalStatistics: {}}",
    ],
    backend: "tensor",
    metric: STEPS_PER_SECOND,
    target: 2,
    answer: ({ nodalStatistics }) => [(nodalStatistics as { variance: { value: number } }).variance.value],
    tolerance: 1e-5,
  }),
  beside({
    name: "blas",
    description: "the slit by a direct factorisation, with OpenBLAS and without",
    case: "slit.yaml",
    set: ["solver.method=direct"],
    backend: "blas",
    metric: SECONDS,
    answer: ({ mobility }) => (mobility as { resistance: number[][] }).resistance.flat(),
    tolerance: 1e-10,
  }),
];
