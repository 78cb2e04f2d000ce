// The library ships its source in place of declarations, and that does not compile as an ES module.
import type Delaunator from "delaunator";

export default class Constrainautor {
  constructor(triangulation: Delaunator<Float64Array>);
  constrainOne(start: number, end: number): number;
  delaunify(deep: boolean): this;
}
