import { createRequire } from "node:module";
import type { TensorBackend } from "@fluctfem/core";
import { automaticBackend } from "./automatic.js";
import { moduleName } from "./node/module.js";
import type { Tfjs } from "./tfjs.js";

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
