import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, run } from "./workspace.js";

/** An example of each model, cut short. The ring takes worker threads. */
const SHORT_RUNS = {
  ring: ["time.steps=2e5", "replicas=4"],
  channel: [],
  polymer: ["time={step: 0.1, steps: 20}", "replicas=1"],
};

function checkInstalled(folder: string, packages: readonly string[]): void {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  // The accelerators are large downloads, and the program has to run without them.
  run(
    folder,
    "npm",
    "install",
    "--no-audit",
    "--no-fund",
    "--prefer-offline",
    "--omit=optional",
    ...packages,
  );
  const fluctfem = (...args: string[]): string =>
    run(folder, join(folder, "node_modules", ".bin", "fluctfem"), ...args);
  JSON.parse(fluctfem("schema"));
  for (const [name, changes] of Object.entries(SHORT_RUNS)) {
    fluctfem("init", name);
    fluctfem(
      "run",
      `${name}.yaml`,
      "--quiet",
      "--threads",
      "2",
      ...changes.flatMap((change) => ["--set", change]),
    );
    const report = join(folder, "results", name, "report.html");
    if (!existsSync(report) || !readFileSync(report, "utf8").includes("<svg"))
      throw new Error(`${report} has no plot`);
  }
}

export function checkFromTarballs(scratch: string, tarballs: ReadonlyMap<string, string>): void {
  checkInstalled(join(scratch, "from-tarballs"), [...tarballs.values()]);
}

/** It installs the last commit, not the working tree. */
export function checkFromGit(scratch: string): void {
  checkInstalled(join(scratch, "from-git"), [`git+${pathToFileURL(ROOT).href}`]);
}
