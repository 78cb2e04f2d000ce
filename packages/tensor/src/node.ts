import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { TensorBackend } from "@fluctfem/core";
import { automaticBackend } from "./automatic.js";
import type { Tfjs } from "./tfjs.js";

function moduleName(): string {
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

/**
 * The automatic backend over tfjs-node, as the module at the URL `from` would find it. The environment
 * variable FLUCTFEM_TFJS names another module to load, or is `off`.
 */
export function nodeBackend(from: string = import.meta.url): TensorBackend {
  // Native code sees only the main thread's variables, so they are set now, and not when a worker loads it.
  process.env.TF_CPP_MIN_LOG_LEVEL ??= "2";
  // With one thread, the order of its sums, and so the result, does not depend on the machine's cores.
  process.env.TF_NUM_INTRAOP_THREADS ??= "1";
  process.env.TF_NUM_INTEROP_THREADS ??= "1";
  return automaticBackend(() => {
    const name = moduleName();
    if (name === "off") throw new Error("FLUCTFEM_TFJS is off");
    return createRequire(from)(name) as Tfjs;
  });
}
