import { loadCase } from "@fluctfem/cases/node";
import { nodeBackend } from "@fluctfem/tensor/node";
import { printTable, printWarnings } from "./output.js";

export async function check(path: string, { set }: { readonly set?: string[] }): Promise<void> {
  const simulation = await loadCase(path, { overrides: set, tensor: nodeBackend(import.meta.url) });
  console.log(`${path} is valid.`);
  printTable(simulation.describe());
  printWarnings(simulation.warnings);
}
