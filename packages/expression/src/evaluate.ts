import { InputError } from "@fluctfem/core";
import { operationOf } from "./functions.js";
import { fold, nodesOf, valueOf, type Tree } from "./tree.js";

/** Takes the variables' values, in the order in which they were declared. */
export type Evaluate = (values: ArrayLike<number>) => number;

/** Takes, for each variable, its value at each point or one value for all of them. It overwrites `out`. */
export type EvaluateBlock = (values: readonly (number | Float64Array)[], out: Float64Array) => void;

// Points are taken this many at a time, so that the intermediate values stay in cache.
const PIECE = 256;

function closureOf(node: Tree, [a, b, c]: Evaluate[]): Evaluate {
  if (node.kind === "number") return () => node.value;
  if (node.kind === "variable") return (v) => v[node.index];
  // The commonest operators are written out, since a call through a table is several times as slow.
  switch (node.name) {
    case "+":
      return (v) => a(v) + b(v);
    case "-":
      return (v) => a(v) - b(v);
    case "*":
      return (v) => a(v) * b(v);
    case "/":
      return (v) => a(v) / b(v);
    case "pow":
      return (v) => a(v) ** b(v);
    case "negate":
      return (v) => -a(v);
    case "?":
      return (v) => (a(v) ? b(v) : c(v));
  }
  const operation = operationOf(node.name) as (...inputs: number[]) => number;
  return b ? (v) => operation(a(v), b(v)) : (v) => operation(a(v));
}

export const atOnePoint = (tree: Tree): Evaluate => fold(nodesOf(tree), closureOf)(tree);

type Call = Extract<Tree, { kind: "call" }>;

function applyToPiece({ name, inputs }: Call, [a, b, c]: Float64Array[], out: Float64Array, n: number): void {
  const operation = operationOf(name) as (...inputs: number[]) => number;
  if (name === "+") for (let k = 0; k < n; k++) out[k] = a[k] + b[k];
  else if (name === "-") for (let k = 0; k < n; k++) out[k] = a[k] - b[k];
  else if (name === "*") for (let k = 0; k < n; k++) out[k] = a[k] * b[k];
  else if (name === "/") for (let k = 0; k < n; k++) out[k] = a[k] / b[k];
  else if (name === "negate") for (let k = 0; k < n; k++) out[k] = -a[k];
  else if (name === "?") for (let k = 0; k < n; k++) out[k] = a[k] ? b[k] : c[k];
  else if (name === "pow" && valueOf(inputs[1]) === 2) for (let k = 0; k < n; k++) out[k] = a[k] * a[k];
  else if (b) for (let k = 0; k < n; k++) out[k] = operation(a[k], b[k]);
  else for (let k = 0; k < n; k++) out[k] = operation(a[k]);
}

/** One loop over the points for each node, in place of one walk over the nodes for each point. */
export function overBlocks(tree: Tree, variables: readonly string[]): EvaluateBlock {
  const nodes = nodesOf(tree);
  const pieceOf = fold<Float64Array>(nodes, (node) => new Float64Array(PIECE).fill(valueOf(node) ?? 0));
  const steps = nodes.map((node) => ({
    node,
    inputs: node.kind === "call" ? node.inputs.map(pieceOf) : [],
    piece: pieceOf(node),
  }));
  return (values, out) => {
    for (let first = 0; first < out.length; first += PIECE) {
      const count = Math.min(PIECE, out.length - first);
      for (const { node, inputs, piece } of steps) {
        if (node.kind === "call") applyToPiece(node, inputs, piece, count);
        if (node.kind !== "variable") continue;
        const given = values[node.index];
        if (typeof given === "number") piece.fill(given);
        else if (given?.length === out.length) piece.set(given.subarray(first, first + count));
        else
          throw new InputError(`expected a number or ${out.length} values`, { place: variables[node.index] });
      }
      out.set(pieceOf(tree).subarray(0, count), first);
    }
  };
}
