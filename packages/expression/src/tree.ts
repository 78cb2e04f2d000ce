import { operationOf } from "./functions.js";

/** A subtree may stand in several places, so a walk over a tree should visit each node once: see `nodesOf`. */
export type Tree =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "variable"; readonly index: number }
  | { readonly kind: "call"; readonly name: string; readonly inputs: readonly Tree[] };

export const constant = (value: number): Tree => ({ kind: "number", value });

export const valueOf = (tree: Tree): number | undefined => (tree.kind === "number" ? tree.value : undefined);

/** An operator or function of these inputs, or its value if they are all numbers. */
export function call(name: string, ...inputs: Tree[]): Tree {
  if (inputs.some(({ kind }) => kind !== "number")) return { kind: "call", name, inputs };
  const [a, b, c] = inputs.map(valueOf) as number[];
  const operation = operationOf(name);
  return constant(inputs.length === 2 ? (operation as typeof Math.pow)(a, b) : operation(a, b, c));
}

/** Each node of these trees once, after its inputs. */
export function nodesOf(...roots: Tree[]): Tree[] {
  const done = new Set<Tree>();
  for (const waiting = roots; waiting.length > 0;) {
    const node = waiting[waiting.length - 1];
    const next = node.kind === "call" && node.inputs.find((input) => !done.has(input));
    if (next) waiting.push(next);
    else done.add(waiting.pop() as Tree);
  }
  return [...done];
}

/** Works out something for each node from what its inputs gave, and returns a way to look that up. */
export function fold<Value>(
  nodes: readonly Tree[],
  of: (node: Tree, inputs: Value[]) => Value,
): (node: Tree) => Value {
  const values = new Map<Tree, Value>();
  const lookUp = (node: Tree): Value => values.get(node) as Value;
  for (const node of nodes) values.set(node, of(node, node.kind === "call" ? node.inputs.map(lookUp) : []));
  return lookUp;
}
