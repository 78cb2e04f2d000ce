import { parse } from "./parser.js";
import { call, constant, fold, nodesOf, valueOf, type Tree } from "./tree.js";

/** Each function's derivatives by its inputs a and b, where f is its value. One that is left out is constant between jumps. */
const SLOPES: Readonly<Record<string, readonly string[]>> = {
  "+": ["1", "1"],
  "-": ["1", "-1"],
  "*": ["b", "a"],
  "/": ["1/b", "-f/b"],
  "%": ["1", "-floor(a/b)"],
  mod: ["1", "-floor(a/b)"],
  negate: ["-1"],
  pow: ["b == 0 ? 0 : b * a^(b - 1)", "f == 0 ? 0 : f * log(a)"],
  sin: ["cos(a)"],
  cos: ["-sin(a)"],
  tan: ["1 + f^2"],
  asin: ["1/sqrt(1 - a^2)"],
  acos: ["-1/sqrt(1 - a^2)"],
  atan: ["1/(1 + a^2)"],
  sinh: ["cosh(a)"],
  cosh: ["sinh(a)"],
  tanh: ["1/cosh(a)^2"],
  asinh: ["1/hypot(1, a)"],
  acosh: ["1/sqrt(a^2 - 1)"],
  atanh: ["1/(1 - a^2)"],
  exp: ["f"],
  log: ["1/a"],
  ln: ["1/a"],
  log10: ["1/(a * log(10))"],
  log2: ["1/(a * log(2))"],
  sqrt: ["0.5/f"],
  cbrt: ["1/(3 * f^2)"],
  abs: ["sign(a)"],
  erf: ["2/sqrt(pi) * exp(-a^2)"],
  atan2: ["b/(a^2 + b^2)", "-a/(a^2 + b^2)"],
  hypot: ["f == 0 ? 0 : a/f", "f == 0 ? 0 : b/f"],
};

const ZERO = constant(0);

/** `call`, without the terms that a zero or a one makes needless. */
function simplified(name: string, ...inputs: Tree[]): Tree {
  const [a, b, c] = inputs.map(valueOf);
  if (name === "?" && a !== undefined) return inputs[a ? 1 : 2];
  if ((name === "?" && b === 0 && c === 0) || (name === "*" && (a === 0 || b === 0))) return ZERO;
  if ((name === "+" && a === 0) || (name === "*" && a === 1)) return inputs[1];
  if ((name === "+" && b === 0) || ((name === "*" || name === "pow") && b === 1)) return inputs[0];
  return call(name, ...inputs);
}

/** A formula of SLOPES, with these trees for f, a and b. */
function filledIn(formula: string, trees: readonly Tree[]): Tree {
  const template = parse(formula, ["f", "a", "b"], {});
  return fold<Tree>(nodesOf(template), (node, inputs) =>
    node.kind === "call"
      ? simplified(node.name, ...inputs)
      : node.kind === "variable"
        ? trees[node.index]
        : node,
  )(template);
}

/** The derivative by one variable, by the chain rule. At a jump or a corner it is that of the branch that is taken. */
export function derivativeOf(tree: Tree, index: number): Tree {
  return fold<Tree>(nodesOf(tree), (node, inner) => {
    if (node.kind !== "call") return constant(+(node.kind === "variable" && node.index === index));
    const { name, inputs } = node;
    // These choose between derivatives, so that a NaN in the branch that is not taken does no harm.
    if (name === "?") return simplified("?", inputs[0], inner[1], inner[2]);
    if (name === "min" || name === "max")
      return simplified("?", call(name === "min" ? "<=" : ">=", ...inputs), ...inner);
    return (SLOPES[name] ?? [])
      .map((formula, k) => simplified("*", filledIn(formula, [node, ...inputs]), inner[k]))
      .reduce((sum, term) => simplified("+", sum, term), ZERO);
  })(tree);
}
