import { existsSync } from "node:fs";
import { join, parse } from "node:path";
import { resumeRun, runCase } from "@fluctfem/cases/node";
import { withProgress, type CommonOptions } from "./progress.js";

export interface CaseOptions extends CommonOptions {
  readonly out?: string;
  readonly set?: string[];
  readonly force?: boolean;
}

/** results/NAME; or, if that is taken and is not to be replaced, results/NAME-2 and so on. */
export function defaultFolder(casePath: string, force = false): string {
  const first = join("results", parse(casePath).name);
  let folder = first;
  for (let k = 2; !force && existsSync(folder); k++) folder = `${first}-${k}`;
  return folder;
}

export function run(path: string, options: CaseOptions): Promise<void> {
  const { set, force, out = defaultFolder(path, force) } = options;
  return withProgress(out, options, (work) =>
    runCase(path, { ...work, out, overrides: set, overwrite: force }),
  );
}

export function resume(folder: string, options: CommonOptions & { readonly steps?: number }): Promise<void> {
  return withProgress(folder, options, (work) => resumeRun(folder, { ...work, steps: options.steps }));
}
