import { expectAtMost } from "@fluctfem/core";

// A Map or a Set ends at 2²⁴ entries.
const MOST_ENTRIES = 16e6;

/** Refuses a header's count of nodes or elements, before anything is made for them. */
export function expectEntries(count: number, what: string): void {
  expectAtMost(count, MOST_ENTRIES, what, "Save a coarser mesh, and refine it with mesh.refine.");
}
