/** By its series of positive terms, which cannot cancel. Past 6 it is 1 in float64. */
function erf(x: number): number {
  if (!(Math.abs(x) < 6)) return Math.sign(x);
  let sum = 0;
  for (let n = 0, term = x; sum + term !== sum; term *= (2 * x * x) / (2 * ++n + 1)) sum += term;
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

/** Takes the sign of b, so that mod(x, L) wraps a coordinate. */
function modulo(a: number, b: number): number {
  return a - b * Math.floor(a / b);
}

const { sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh } = Math;
const { exp, log, log10, log2, sqrt, cbrt, abs, sign, floor, ceil, round, atan2, pow, min, max, hypot } =
  Math;

// prettier-ignore
export const UNARY: ReadonlyMap<string, (a: number) => number> = new Map(Object.entries({
  sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh,
  exp, log, ln: log, log10, log2, sqrt, cbrt, abs, sign, floor, ceil, round, erf,
}));

export const BINARY: ReadonlyMap<string, (a: number, b: number) => number> = new Map(
  Object.entries({ atan2, pow, mod: modulo, min, max, hypot }),
);

/** The binary functions that take any number of further arguments. */
export const VARIADIC: readonly string[] = ["min", "max", "hypot"];

type Operation = (a: number, b: number, c: number) => number;

/** Everything that a tree can call. A comparison gives 0 or 1, and a test takes zero for false. */
const OPERATIONS: ReadonlyMap<string, Operation> = new Map<string, Operation>([
  ...UNARY,
  ...BINARY,
  ...Object.entries<Operation>({
    "+": (a, b) => a + b,
    "-": (a, b) => a - b,
    "*": (a, b) => a * b,
    "/": (a, b) => a / b,
    "%": modulo,
    negate: (a) => -a,
    "<": (a, b) => +(a < b),
    "<=": (a, b) => +(a <= b),
    ">": (a, b) => +(a > b),
    ">=": (a, b) => +(a >= b),
    "==": (a, b) => +(a === b),
    "!=": (a, b) => +(a !== b),
    "!": (a) => +(a === 0),
    "&&": (a, b) => +(a !== 0 && b !== 0),
    "||": (a, b) => +(a !== 0 || b !== 0),
    "?": (a, b, c) => (a ? b : c),
  }),
]);

export const operationOf = (name: string): Operation => OPERATIONS.get(name) as Operation;
