import { readFileSync } from "node:fs";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { reportFailure } from "./failure.js";
import { optimiseOnlyHotCode } from "./tiering.js";

// Each command is imported when it is called, so that --help answers at once.

function parseCount(text: string): number {
  const count = /^\d+(\.\d*)?(e\+?\d+)?$/i.test(text) ? Number(text) : NaN;
  if (!(Number.isSafeInteger(count) && count > 0))
    throw new InvalidArgumentError("Give a whole number, at least 1.");
  return count;
}

function parseTasks(text: string): number[] {
  if (!/^\d{1,6}(-\d{1,6})?(,\d{1,6}(-\d{1,6})?)*$/.test(text))
    throw new InvalidArgumentError("Give a list such as 0-3,7.");
  const tasks = text.split(",").flatMap((range) => {
    const [first, last = first] = range.split("-").map(Number);
    if (last < first) throw new InvalidArgumentError("Put the lower end of a range first.");
    return Array.from({ length: last - first + 1 }, (_, k) => first + k);
  });
  return [...new Set(tasks)].sort((a, b) => a - b);
}

const threads = (): Option =>
  new Option("--threads <count>", "the most threads to use (default: all cores)").argParser(parseCount);
const quiet = (): Option => new Option("--quiet", "print nothing but warnings and errors");
const steps = (): Option =>
  new Option("--steps <total>", "extend the run to this many measured steps in all").argParser(parseCount);
const overrides = (): Option =>
  new Option("--set <key=value>", "change a key of the case, such as time.steps=1000; repeatable").argParser(
    (value: string, earlier: string[] = []) => [...earlier, value],
  );

const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")) as {
  version: string;
};
const program = new Command("fluctfem")
  .description("Finite elements for fluctuating hydrodynamics.")
  .version(version)
  .hook("preAction", optimiseOnlyHotCode)
  .exitOverride();
program.showHelpAfterError("Add --help to see the usage.");

program
  .command("run")
  .description("run a case, and write its summary, tables, fields and report")
  .argument("<case>", "a YAML or JSON file")
  .option("--out <folder>", "where to write (default: a new folder under results/)")
  .addOption(overrides())
  .option("--force", "replace a result that is already in the folder")
  .addOption(threads())
  .addOption(quiet())
  .action(async (path: string, options) => (await import("./run.js")).run(path, options));

program
  .command("resume")
  .description("go on with a run that was stopped, or extend one")
  .argument("<folder>", "the folder of the run")
  .addOption(steps())
  .addOption(threads())
  .addOption(quiet())
  .action(async (folder: string, options) => (await import("./run.js")).resume(folder, options));

program
  .command("check")
  .description("check a case, and print its sizes, memory and stability limit")
  .argument("<case>", "a YAML or JSON file")
  .addOption(overrides())
  .action(async (path: string, options) => (await import("./check.js")).check(path, options));

program
  .command("init")
  .description("list the examples, or write one here to start from")
  .argument("[example]")
  .action(async (name?: string) => (await import("./init.js")).init(name));

program
  .command("schema")
  .description("print the JSON Schema of a case, for an editor")
  .action(() => void process.stdout.write(readFileSync(new URL("../case.schema.json", import.meta.url))));

program
  .command("mesh")
  .description("describe a mesh, or convert it")
  .argument("<file>", "a .msh, .vtu or .geo file")
  .option("--out <file>", "convert it to this .msh or .vtu file")
  .addOption(
    new Option("--msh-version <version>", "the version of a .msh file (default: 4.1)").choices([
      "2.2",
      "4.1",
    ]),
  )
  .option("--binary", "write a binary .msh file")
  .option("--force", "replace a file that exists")
  .action(async (path: string, options) => (await import("./mesh.js")).mesh(path, options));

program
  .command("report")
  .description("draw a run's report.html again")
  .argument("<folder>", "the folder of a finished run")
  .action(async (folder: string) =>
    console.log(await (await import("@fluctfem/cases/node")).redrawReport(folder)),
  );

program
  .command("submit")
  .description("run a case as a Slurm job array, or submit what is left of a run")
  .argument("<case-or-folder>", "a YAML or JSON file, or the folder of a run")
  .argument("[sbatch-options...]", "more options for sbatch, after --")
  .option("--out <folder>", "where to write; every node must see it")
  .addOption(overrides())
  .option("--force", "replace a run that is already in the folder")
  .option(
    "--tasks <count>",
    "how many tasks to split it into (default: as many as it can, up to 100)",
    parseCount,
  )
  .option("--only <tasks>", "submit only these, such as 0-3,7", parseTasks)
  .addOption(steps())
  .option("--partition <name>", "as in sbatch")
  .option("--time <limit>", "as in sbatch, for each task")
  .option("--mem <size>", "as in sbatch, for each task")
  .addOption(new Option("--memory <size>", "the same as --mem").conflicts("mem").hideHelp())
  .option("--cpus-per-task <count>", "as in sbatch; each task runs this many threads", parseCount)
  .option("--account <name>", "as in sbatch")
  .option("--qos <name>", "as in sbatch")
  .option("--wait", "wait for the tasks, and then collect them")
  .addOption(quiet())
  .action(async (path: string, rest: string[], options) =>
    (await import("./slurm.js")).submit(path, rest, options),
  );

program
  .command("collect")
  .description("merge the tasks of a submitted run into its results, or name the missing ones")
  .argument("<folder>", "the folder of the run")
  .addOption(threads())
  .addOption(quiet())
  .action(async (folder: string, options) => (await import("./slurm.js")).collect(folder, options));

program
  .command("task")
  .description("run one task of a submitted run here, as the batch script does")
  .argument("<folder>", "the folder of the run")
  .argument("<task>", "its number, from 0, or tables")
  .addOption(threads())
  .addOption(quiet())
  .action(async (folder: string, name: string, options) =>
    (await import("./slurm.js")).task(folder, name, options),
  );

// A reader such as head may leave early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  // Commander has printed its own message.
  process.exitCode = error instanceof CommanderError ? error.exitCode && 2 : reportFailure(error);
}
