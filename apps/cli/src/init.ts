import { constants, copyFileSync, existsSync, readFileSync, readdirSync } from "node:fs";
import { parse } from "node:path";
import { InputError } from "@fluctfem/core";
import { printTable } from "./output.js";

const EXAMPLES = new URL("../examples/", import.meta.url);

/** An example is NAME.yaml, whose first line says what it shows, and any other file of that name. */
export function init(given: string | undefined): void {
  const files = readdirSync(EXAMPLES).sort();
  const names = files.filter((file) => file.endsWith(".yaml")).map((file) => parse(file).name);
  if (given === undefined) {
    printTable(
      names.map((name) => [
        name,
        readFileSync(new URL(`${name}.yaml`, EXAMPLES), "utf8")
          .split("\n")[0]
          .replace(/^# /, ""),
      ]),
    );
    console.log("\nWrite one here with: fluctfem init NAME");
    return;
  }
  const name = given.toLowerCase().replace(/\.yaml$/, "");
  if (!names.includes(name))
    throw new InputError(`there is no example "${given}"`, { remedy: `Use one of: ${names.join(", ")}.` });
  const own = files.filter((file) => parse(file).name === name);
  const taken = own.find((file) => existsSync(file));
  if (taken)
    throw new InputError("this file exists already", {
      place: taken,
      remedy: "Move it away, or work in another folder.",
    });
  for (const file of own) copyFileSync(new URL(file, EXAMPLES), file, constants.COPYFILE_EXCL);
  console.log(`Wrote ${own.join(" and ")}. Run it with: fluctfem run ${name}.yaml`);
}
