import { createRequire } from "node:module";
import { resolve } from "node:path";

export function moduleName(): string {
  const name = process.env.FLUCTFEM_TFJS || "@tensorflow/tfjs-node";
  return name.startsWith(".") ? resolve(name) : name;
}

/** False for an old tfjs-node, whose native part has one state for the whole process. It loads nothing. */
export function tfjsAllowsThreads(from: string = import.meta.url): boolean {
  try {
    const { version } = createRequire(from)(`${moduleName()}/package.json`) as { version: string };
    return !(parseInt(version) < 4);
  } catch {
    return true;
  }
}
