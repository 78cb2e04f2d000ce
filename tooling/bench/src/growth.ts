import { availableParallelism } from "node:os";
import { isDeepStrictEqual } from "node:util";
import type { Job, Study } from "./job.js";
import { runOnOneCore } from "./processes.js";
import { PROGRAM, runProduct } from "./product.js";
import { bytes, figure, median, speed, type Finding } from "./verdict.js";

interface Model extends Pick<Job, "name" | "case" | "set"> {
  /** Ten times the steps, the replicas and the cells. */
  readonly tenfold: Readonly<Record<"steps" | "replicas" | "mesh", string>>;
  /** An ensemble that runs for many seconds. */
  readonly ensemble: readonly string[];
}

const MODELS: readonly Model[] = [
  {
    name: "diffusion",
    case: "square.yaml",
    set: [
      "mesh.cells=[64, 64]",
      "replicas=8",
      "time.steps=400",
      "measure={structureFactor: {}, nodalStatistics: {}}",
    ],
    tenfold: { steps: "time.steps=4000", replicas: "replicas=80", mesh: "mesh.cells=[202, 202]" },
    ensemble: ["time.steps=8000"],
  },
  {
    name: "rigid",
    case: "disk.yaml",
    set: ["time.steps=200", "measure={averages: [x^2]}"],
    tenfold: { steps: "time.steps=2000", replicas: "replicas=10", mesh: "mesh={size: 0.025, growth: 0.027}" },
    ensemble: ["time.steps=800", "replicas=4"],
  },
  {
    name: "immersed",
    case: "posts.yaml",
    set: [
      "domain={box: {min: [-0.5, -0.5, -0.5], max: [0.5, 0.5, 0.5]}}",
      "mesh={cells: [10, 10, 10]}",
      "particles.kernelWidth=0.1",
      "time.steps=500",
      "measure={averages: [x^2]}",
    ],
    tenfold: { steps: "time.steps=5000", replicas: "replicas=10", mesh: "mesh.cells=[21, 22, 22]" },
    ensemble: ["time.steps=4000", "replicas=8"],
  },
];

// A sparse factor grows somewhat faster than its mesh, and leaves the cache.
const MOST_TIME = { steps: 12, replicas: 12, mesh: 30 };
// The collector lets the heap grow for a while, so a longer run's peak is not quite the same.
const MOST_MEMORY = { steps: 1.35, replicas: 10, mesh: 10 };

const growth = (model: Model): Study => ({
  name: `growth-${model.name}`,
  description: "stepping time and peak memory at ten times the steps, the replicas and the cells",
  run(_, scratch) {
    const base = runProduct(model, scratch);
    const { runSeconds } = base.summary.timing;
    const factors = (["steps", "replicas", "mesh"] as const).map((what): Finding => {
      const { summary, peakBytes } = runProduct(model, scratch, { set: [model.tenfold[what]] });
      const [time, memory] = [summary.timing.runSeconds / runSeconds, peakBytes / base.peakBytes];
      const more =
        what === "mesh"
          ? `${figure(summary.mesh.cells / base.summary.mesh.cells)}× the cells`
          : `10× the ${what}`;
      return {
        text: `${more}: ${figure(time)}× the time, ${figure(memory)}× the memory`,
        holds: time <= MOST_TIME[what] && memory <= MOST_MEMORY[what],
      };
    });
    return [
      {
        text: `${base.summary.mesh.cells} cells: ${figure(runSeconds)} s, ${bytes(base.peakBytes)}`,
        holds: true,
      },
      ...factors,
    ];
  },
});

const threads = (model: Model): Study => ({
  name: `threads-${model.name}`,
  description: "the whole command on two threads, beside one",
  run(rounds, scratch) {
    if (availableParallelism() < 2) return [{ text: "skipped: there is one core", holds: true }];
    const pairs = Array.from({ length: rounds }, () =>
      [2, 1].map((count) => runProduct(model, scratch, { set: model.ensemble, threads: count })),
    );
    const [two, one] = pairs[0].map(({ summary }) => summary.results);
    return [
      speed(
        pairs.map(([a, b]) => ({ ours: a.seconds, theirs: b.seconds })),
        "s",
        "one thread",
        1.7,
      ),
      { text: "the results are the same to the last bit", holds: isDeepStrictEqual(two, one) },
    ];
  },
});

const help: Study = {
  name: "help",
  description: "the time that fluctfem --help takes",
  run() {
    const seconds = median(
      Array.from({ length: 9 }, () => {
        const started = performance.now();
        runOnOneCore([process.execPath, PROGRAM, "--help"]);
        return (performance.now() - started) / 1000;
      }),
    );
    return [{ text: `${figure(seconds, 2)} s (limit 0.3 s)`, holds: seconds < 0.3 }];
  },
};

export const GROWTH: readonly Study[] = [...MODELS.map(growth), ...MODELS.map(threads), help];
