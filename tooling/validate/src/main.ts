import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Argument, Command } from "commander";
import { createBench } from "./bench.js";
import { DIFFUSION } from "./diffusion.js";
import { galleryPage, verdictTable, type Entry } from "./gallery.js";
import { IMMERSED } from "./immersed.js";
import { RIGID } from "./rigid.js";
import type { Outcome } from "./study.js";

const PAPERS = { diffusion: DIFFUSION, rigid: RIGID, immersed: IMMERSED };
const names = Object.entries(PAPERS).flatMap(([paper, studies]) => [
  paper,
  ...studies.map(({ name }) => name),
]);

const program = new Command("npm run validate --")
  .description("Reruns the studies of the three papers into one page, each beside its reference.")
  .addArgument(new Argument("[studies...]", "papers or studies; default: all").choices(names))
  .option("--quick", "fewer steps, samples and points")
  .option("--resume", "keep the runs that are there already, and finish those that were stopped")
  .option("--out <folder>", "where to write", join("results", "validation"))
  .parse();
const {
  quick = false,
  resume = false,
  out,
} = program.opts<{ quick?: boolean; resume?: boolean; out: string }>();
const mode = quick ? "quick" : "full";
const runs = join(out, `${mode}-runs`);
if (!resume) rmSync(runs, { recursive: true, force: true });
mkdirSync(runs, { recursive: true });

const [bench, entries] = [createBench(runs, quick, resume), [] as Entry[]];
for (const [paper, studies] of Object.entries(PAPERS)) {
  for (const study of studies) {
    if (program.args.length > 0 && ![paper, study.name].some((name) => program.args.includes(name))) continue;
    const started = performance.now();
    let outcome: Outcome;
    try {
      outcome = await study.run(bench);
    } catch (error) {
      outcome = {
        figures: [],
        verdicts: [{ claim: "it runs", found: (error as Error).message, holds: false }],
      };
    }
    console.log(`${study.name} (${Math.round((performance.now() - started) / 1000)} s)`);
    for (const { claim, found, holds } of outcome.verdicts)
      console.log(`  ${holds ? "ok  " : "FAIL"} ${claim}: ${found}`);
    if (outcome.verdicts.some(({ holds }) => !holds)) process.exitCode = 1;
    entries.push({ paper, study, ...outcome });
    writeFileSync(join(out, "index.html"), galleryPage(entries, mode));
    writeFileSync(join(out, "table.md"), verdictTable(entries));
  }
}
console.log(`The gallery is ${join(out, "index.html")}`);
