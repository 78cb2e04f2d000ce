import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { Html } from "@fluctfem/report/internal";
import { resumeRun, runCase } from "@fluctfem/cases/node";
import type { Bench, Finished } from "./study.js";

/** Runs the examples into folders under `root`. With `resume`, one that is there already is finished, not begun again. */
export function createBench(root: string, quick: boolean, resume: boolean): Bench {
  const known = new Map<string, Promise<Finished>>();
  async function run(example: string, overrides: string[], out: string): Promise<Finished> {
    const path = fileURLToPath(new URL(`../../../apps/cli/examples/${example}.yaml`, import.meta.url));
    const threads = availableParallelism();
    const summary = await (resume && existsSync(join(out, "run-inputs", "run.json"))
      ? resumeRun(out, { threads })
      : runCase(path, { out, overrides, threads, overwrite: true }));
    const figures = readFileSync(join(out, "report.html"), "utf8").match(/<figure>.*?<\/figure>/gs) ?? [];
    return {
      summary,
      figures: (title) =>
        figures
          .filter((figure) => title.test(/<h3>(.*?)<\/h3>/.exec(figure)?.[1] ?? ""))
          .map((figure) => new Html(figure)),
    };
  }
  return {
    quick,
    file: (name) => resolve(root, name),
    run(example, ...changes) {
      const name = `${example}-${createHash("sha256").update(changes.join("\n")).digest("hex").slice(0, 8)}`;
      const finished = known.get(name) ?? run(example, changes, join(root, name));
      known.set(name, finished);
      return finished;
    },
  };
}
