/** A case, and the files that it may name. */
export interface Job {
  /** The case file's. */
  readonly name: string;
  readonly text: string;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** What the page asks. Each worker is given one `prepare` or one `draft`. */
export type Request =
  | { readonly kind: "prepare"; readonly job: Job }
  | { readonly kind: "run"; readonly running: boolean }
  /** For a first case on the mesh in this file. */
  | { readonly kind: "draft"; readonly name: string; readonly content: Uint8Array };

export interface Fault {
  readonly message: string;
  /** In the case, from 1, and the message without that place. */
  readonly at?: { readonly line: number; readonly note: string };
}

export type Reply =
  | { readonly kind: "ready"; readonly facts: readonly (readonly [string, string])[]; readonly style: string }
  | { readonly kind: "warnings"; readonly warnings: readonly string[] }
  | { readonly kind: "progress"; readonly share: number; readonly label: string }
  | { readonly kind: "picture" | "results"; readonly html: string }
  | { readonly kind: "paused" }
  | { readonly kind: "finished"; readonly files: ReadonlyMap<string, string> }
  | { readonly kind: "drafted"; readonly text: string }
  | { readonly kind: "fault"; readonly fault: Fault };
