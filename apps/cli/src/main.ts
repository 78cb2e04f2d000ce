import { readFileSync } from "node:fs";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { reportFailure } from "./failure.js";

// Each command is imported when it is called, so that --help answers at once.

function parseThreads(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, at least 1.");
  return Number(text);
}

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
  .exitOverride();
program.showHelpAfterError("Add --help to see the usage.");

program
  .command("run")
  .description("run a case, and write its summary, tables, fields and report")
  .argument("<case>", "a YAML or JSON file")
  .option("--out <folder>", "where to write (default: a new folder under results/)")
  .addOption(overrides())
  .option("--force", "replace a result that is already in the folder")
  .option("--threads <count>", "the most threads to use; a run uses one", parseThreads)
  .option("--quiet", "print nothing but warnings and errors")
  .action(async (path: string, options) => (await import("./run.js")).run(path, options));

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

try {
  await program.parseAsync();
} catch (error) {
  // Commander has printed its own message.
  process.exitCode = error instanceof CommanderError ? error.exitCode && 2 : reportFailure(error);
}
