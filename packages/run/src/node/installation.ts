import { totalmem } from "node:os";
import { NOTHING_BUILT_IN, type BuiltIn } from "../built-in.js";

/** Where a run finds what is installed. These are URLs, so that every thread can load them for itself. */
export interface Installation {
  /** The URL of a module whose default export is a `BuiltIn`. Plugins can import whatever `@fluctfem` packages it can. */
  readonly builtIn?: string;
  /** The URL of a module that has tfjs-node and koffi among its dependencies. Default: one of this package. */
  readonly nativeFrom?: string;
}

export async function loadBuiltIn({ builtIn }: Installation): Promise<BuiltIn> {
  return builtIn ? ((await import(builtIn)) as { default: BuiltIn }).default : NOTHING_BUILT_IN;
}

/** The bytes that this process may use. */
export const machineMemory = (): number => Math.min(totalmem(), process.constrainedMemory() || Infinity);
