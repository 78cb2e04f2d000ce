import { InputError, expectLength } from "@fluctfem/core";
import { derivativeOf } from "./derivative.js";
import { atOnePoint, overBlocks, type Evaluate, type EvaluateBlock } from "./evaluate.js";
import type { Interval } from "./intervals.js";
import { JumpFinder } from "./jumps.js";
import { parse, type Parameters } from "./parser.js";
import { nodesOf, type Tree } from "./tree.js";

/** Arithmetic in some variables. Lists of their values follow the order in which they were declared. */
export interface Expression {
  readonly evaluate: Evaluate;
  /** The same at many points, several times as fast. */
  readonly evaluateBlock: EvaluateBlock;
  /** The variables that appear in it. */
  readonly uses: ReadonlySet<string>;
  /** The exact derivative by one variable, wherever there is one. */
  derivative(this: void, variable: string): Expression;
  /** False only if it has no jump while each variable stays at its value, or in its range. Corners and poles do not count. */
  mayJump(this: void, box: readonly (number | Interval)[]): boolean;
  /** The places in a range of one variable at which it jumps, in order, while the others have these `values`. */
  jumps(this: void, variable: string, range: Interval, values?: ArrayLike<number>): number[];
}

function expressionOf(tree: Tree, variables: readonly string[]): Expression {
  const indexOf = (variable: string): number => {
    if (variables.includes(variable)) return variables.indexOf(variable);
    throw new InputError(`there is no variable "${variable}"`, {
      remedy: `Use one of: ${variables.join(", ")}.`,
    });
  };
  const uses = new Set(
    nodesOf(tree).flatMap((node) => (node.kind === "variable" ? variables[node.index] : [])),
  );
  let [blocks, finder]: [EvaluateBlock?, JumpFinder?] = [];
  return {
    uses,
    evaluate: atOnePoint(tree),
    evaluateBlock: (values, out) => (blocks ??= overBlocks(tree, variables))(values, out),
    derivative: (variable) => expressionOf(derivativeOf(tree, indexOf(variable)), variables),
    mayJump(box) {
      expectLength(box, variables.length, "box");
      return (finder ??= new JumpFinder(tree)).mayJump(box.map((x) => (typeof x === "number" ? [x, x] : x)));
    },
    jumps(variable, range, values) {
      if (!(range[0] <= range[1] && Number.isFinite(range[1] - range[0])))
        throw new InputError(`expected a low and a high end, got ${range.join(", ")}`, { place: "range" });
      if (values || [...uses].some((name) => name !== variable))
        expectLength(values ?? [], variables.length, "values");
      const others = variables.map((_, k) => values?.[k] ?? 0);
      return (finder ??= new JumpFinder(tree)).along(indexOf(variable), range, others);
    },
  };
}

/** Parses arithmetic in the given variables. `parameters` are names for numbers. */
export function parseExpression(
  source: string | number,
  variables: readonly string[] = [],
  parameters: Parameters = {},
): Expression {
  return expressionOf(parse(source, variables, parameters), variables);
}

/** The number that a value stands for, if it is one or is a constant expression. */
export function constantOf(value: unknown, parameters: Parameters = {}): number | undefined {
  if (typeof value !== "string") return typeof value === "number" ? value : undefined;
  try {
    return parseExpression(value, [], parameters).evaluate([]);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
