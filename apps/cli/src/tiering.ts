import { setFlagsFromString } from "node:v8";

/**
 * Has V8 wait 15 times as long before it optimises a function. By default it spends a second on set-up and meshing
 * code that is about to end, and a run that has one core pays for that. Later versions of V8 lack the flag.
 */
export function optimiseOnlyHotCode(): void {
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=2000000");
}
