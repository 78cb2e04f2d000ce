import { operationOf } from "./functions.js";
import { fold, type Tree } from "./tree.js";

/** The numbers from `low` to `high`. */
export type Interval = readonly [low: number, high: number];

const ANY: Interval = [-Infinity, Infinity];
const EITHER: Interval = [0, 1];
const { PI, ceil, floor, max, min } = Math;

/** The least interval with these values. A NaN among them could stand for anything. */
const hull = (...values: number[]): Interval =>
  values.some(Number.isNaN) ? ANY : [min(...values), max(...values)];
const holdsZero = ([low, high]: Interval): boolean => low <= 0 && high >= 0;
const sizeOf = (a: Interval): Interval => hull(...a.map(Math.abs), ...(holdsZero(a) ? [0] : []));
/** Whether an interval holds `phase` plus a whole number of periods. */
const meets = ([low, high]: Interval, phase: number, period: number): boolean =>
  ceil((low - phase) / period) * period + phase <= high;
const truthOf = (a: Interval): Interval =>
  a[0] === 0 && a[1] === 0 ? [0, 0] : holdsZero(a) ? EITHER : [1, 1];

/** Bounds on a call. Most are monotonic in each input, and so take their extremes at the corners. */
function boundsOfCall(name: string, [a, b, c]: Interval[]): Interval {
  const f = operationOf(name) as (...inputs: number[]) => number;
  const atCorners = (x: Interval, y?: Interval): Interval =>
    y ? hull(f(x[0], y[0]), f(x[0], y[1]), f(x[1], y[0]), f(x[1], y[1])) : hull(f(x[0]), f(x[1]));
  if (name === "?") return truthOf(a) === EITHER ? hull(...b, ...c) : truthOf(a)[0] ? b : c;
  if (a[0] === a[1] && (!b || b[0] === b[1])) return atCorners(a, b);
  switch (name) {
    case "sin":
    case "cos": {
      const crest = name === "sin" ? PI / 2 : 0;
      const [low, high] = atCorners(a);
      return [meets(a, crest + PI, 2 * PI) ? -1 : low, meets(a, crest, 2 * PI) ? 1 : high];
    }
    case "tan":
      return meets(a, PI / 2, PI) ? ANY : atCorners(a);
    case "abs":
    case "cosh":
    case "hypot":
      return atCorners(sizeOf(a), b && sizeOf(b));
    case "/":
      return holdsZero(b) ? ANY : atCorners(a, b);
    case "pow":
      if (a[0] < 0 && b[0] !== b[1]) return ANY;
      return a[0] < 0 && a[1] >= 0 ? hull(...atCorners(a, b), f(0, b[0]), f(-0, b[0])) : atCorners(a, b);
    case "%":
    case "mod": {
      const [low, high] = boundsOfCall("/", [a, b]);
      return floor(low) === floor(high) ? atCorners(a, b) : hull(0, ...b);
    }
    case "atan2":
      return holdsZero(a) && b[0] <= 0 ? [-PI, PI] : atCorners(a, b);
    case "==":
    case "!=":
      return a[0] <= b[1] && b[0] <= a[1] ? EITHER : atCorners(a, b);
    case "!":
    case "&&":
    case "||":
      return atCorners(truthOf(a), b && truthOf(b));
    default:
      return atCorners(a, b);
  }
}

/** Interval arithmetic: bounds on each of these nodes while the variables stay in their intervals. They may be wide. */
export function boundsOf(nodes: readonly Tree[], box: readonly Interval[]): (node: Tree) => Interval {
  return fold<Interval>(nodes, (node, inputs) =>
    node.kind === "call"
      ? boundsOfCall(node.name, inputs)
      : node.kind === "variable"
        ? box[node.index]
        : hull(node.value),
  );
}
