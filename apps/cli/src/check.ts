import { openCase } from "@fluctfem/cases/node";
import { describePoint } from "@fluctfem/core/internal";
import { printTable, printWarnings } from "./output.js";

export async function check(path: string, { set }: { readonly set?: string[] }): Promise<void> {
  const { sweep, runs } = await openCase(path, { overrides: set, nativeFrom: import.meta.url });
  const checked = runs.map((prepare) => {
    const simulation = prepare();
    return { lines: simulation.describe(), warnings: simulation.warnings };
  });
  console.log(`${path} is valid.`);
  checked.forEach(({ lines, warnings }, k) => {
    if (sweep) console.log(`\nWith ${describePoint(sweep.points[k].values)}:`);
    printTable(lines);
    printWarnings(warnings);
  });
}
