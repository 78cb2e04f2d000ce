import { InputError } from "@fluctfem/core";
import { atOnePoint, type Evaluate } from "./evaluate.js";
import { boundsOf, type Interval } from "./intervals.js";
import { call, constant, nodesOf, type Tree } from "./tree.js";

const STEPPED = ["<", "<=", ">", ">=", "sign", "floor", "ceil", "round"];
const MOST_JUMPS = 10_000;
// Past this many more doubtful intervals than sure ones, the bounds are too wide to tell, and the ends decide.
const MOST_DOUBTFUL = 10_000;

/** The part of a node that takes whole values, and changes wherever the node jumps. An equality holds only at points. */
function switchesOf(node: Tree): Tree[] {
  if (node.kind !== "call") return [];
  const [a, b] = node.inputs;
  if (node.name === "%" || node.name === "mod") return [call("floor", call("/", a, b))];
  if (node.name === "atan2") return [call("&&", call("<", a, constant(0)), call("<", b, constant(0)))];
  return STEPPED.includes(node.name) ? [node] : [];
}

/** Finds where a tree jumps, by bounding its switches. So no pulse is too narrow to be found. */
export class JumpFinder {
  private readonly switches: readonly Tree[];
  private readonly nodes: readonly Tree[];
  private readonly positions: readonly Evaluate[];
  private readonly evaluate: Evaluate;

  constructor(tree: Tree) {
    this.switches = nodesOf(tree).flatMap(switchesOf);
    this.nodes = nodesOf(...this.switches);
    this.positions = this.switches.map(atOnePoint);
    this.evaluate = atOnePoint(tree);
  }

  mayJump(box: readonly Interval[]): boolean {
    const bounds = boundsOf(this.nodes, box);
    return this.switches.some((node) => bounds(node)[0] !== bounds(node)[1]);
  }

  /** Halves the intervals that may hold a jump, down to rounding, and keeps those across which the value leaps. */
  along(index: number, range: Interval, values: readonly number[]): number[] {
    const at = (f: Evaluate, x: number): number => f(values.with(index, x));
    const switched = ([low, high]: Interval): boolean =>
      this.positions.some((position) => at(position, low) !== at(position, high));
    const box = values.map((value): Interval => [value, value]);
    const least = Math.max(Number.EPSILON * Math.max(...range.map(Math.abs)), Number.MIN_VALUE);
    let open = [range];
    for (let width = range[1] - range[0]; ; width /= 2) {
      open = open.filter((part) => this.mayJump(box.with(index, part)));
      const sure = open.filter(switched);
      // A fast wave can hide between the ends of every interval, but not from a point in between too.
      const crowded = open.length > sure.length + MOST_DOUBTFUL;
      const hidden =
        crowded && open.some((part) => !switched(part) && switched([part[0], part[0] + 0.382 * width]));
      if (sure.length > MOST_JUMPS || hidden)
        throw new InputError(`it switches more than ${MOST_JUMPS} times`, {
          remedy: "Ask for a shorter range.",
        });
      if (width <= least / 2 || crowded) open = sure;
      if (width <= least / 2) break;
      open = open.flatMap(([low, high]): Interval[] => [
        [low, (low + high) / 2],
        [(low + high) / 2, high],
      ]);
    }
    const leaps = open.filter(([low, high]) => {
      const [before, left, right, after] = [low - 1e3 * least, low, high, high + 1e3 * least].map((x) =>
        at(this.evaluate, x),
      );
      const drift = (Math.abs(left - before) || 0) + (Math.abs(after - right) || 0);
      return Math.abs(right - left) > drift + 1e-13 * Math.abs(left);
    });
    // sign(x) leaps twice at one place.
    const places = leaps.map(([low, high]) => (`${low}`.length < `${high}`.length ? low : high));
    return places.filter((x, k) => k === 0 || x - places[k - 1] > 4 * least);
  }
}
