import { ComputationError, InputError } from "@fluctfem/core";
import { choleskyDense, invertDense } from "@fluctfem/linalg";
import { checkScene, fitMesh, type Scene } from "@fluctfem/meshing";
import { Stokes, type StokesOptions } from "@fluctfem/stokes";
import { multiply } from "../dense.js";
import { sceneAt } from "../poses.js";
import { RigidBodies } from "../rigid-bodies.js";
import { freedoms } from "../surfaces.js";
import type { Chart, Placement } from "./chart.js";
import { Grid, combinations } from "./grid.js";
import { Responses, imageOf, mappedResponse, mismatch, type Response } from "./responses.js";
import { cannotTabulate, onlyBody, roomOf } from "./room.js";
import { Spline, endsOf } from "./spline.js";
import { Forcing, rotationAbout, scattered } from "./symmetry.js";
import {
  TABLE_FORMAT,
  axesOf,
  chartOf,
  widthOf,
  type MobilityTable,
  type TableFingerprint,
} from "./table.js";
import { TabulatedMobility } from "./tabulated-mobility.js";
import { columnOf, solveLower, timesUpper } from "./triangular.js";

export interface TableOptions {
  /** Any flow must be steady. */
  readonly fluid: StokesOptions;
  /** Solves that fluid around the scene's body. The default meshes it with `fitMesh`, which is for 2D. */
  readonly solve?: (scene: Scene) => Pick<RigidBodies, "resistance" | "velocity">;
  /** The least gap at which the table is to be accurate. */
  readonly contactGap: number;
  /** The relative error to reach. Default: 0.005 in 2D, 0.01 in 3D. */
  readonly tolerance?: number;
  /** Default: 4,000 in 2D, 400 in 3D. */
  readonly maxSolves?: number;
  /** Plain data for the fingerprint that tells one element, mesh sizing or flow from another. */
  readonly settings?: Readonly<Record<string, unknown>>;
}

// `knots` is how many a coordinate usually has from its middle outwards, at this tolerance.
const DEFAULTS = {
  2: { tolerance: 0.005, maxSolves: 4000, knots: 9 },
  3: { tolerance: 0.01, maxSolves: 400, knots: 5 },
} as const;
// Errors along several coordinates add up, so each gets only a share of the tolerance.
const SHARE = 0.8;
const MOST_ROUNDS = 30;

type Work<Result> = Generator<void, Result>;
type Knot = readonly [coordinate: number, at: number];

/** Builds a table, one solve at a time. The constructor solves nothing, and refuses a scene that no table can serve. */
export class TableBuilder {
  readonly fingerprint: TableFingerprint;
  /** A rough forecast. */
  readonly expectedSolves: number;
  solves = 0;
  private readonly chart: Chart;
  private readonly grid: Grid;
  private readonly responses: Responses;
  private readonly maxSolves: number;
  private readonly work = this.refine();
  private finished: MobilityTable | undefined;
  /** Configurations that were solved to test the table. */
  private readonly checks: { point: number[]; placement: Placement }[] = [];
  /** The table so far, and the root mean square of the flow's norm at its nodes. */
  private draft!: Pick<MobilityTable, "knots" | "values"> & { mobility: TabulatedMobility; flow: number };

  constructor(
    private readonly scene: Scene,
    private readonly options: TableOptions,
  ) {
    const [shape, { container }] = [onlyBody(scene), scene];
    checkScene(scene);
    const room = roomOf(shape, container);
    const usual = DEFAULTS[room.dimension];
    const {
      fluid,
      contactGap,
      tolerance = usual.tolerance,
      maxSolves = usual.maxSolves,
      settings = {},
    } = options;
    for (const [place, value] of Object.entries({ contactGap, tolerance, maxSolves })) {
      if (!(value > 0 && value < Infinity))
        throw new InputError(`expected a positive number, got ${value}`, { place });
    }
    const forcing = new Forcing(room, fluid);
    const { open, driven } = forcing;
    const parts = {
      shape,
      container,
      viscosity: fluid.viscosity,
      open,
      driven,
      tolerance,
      contactGap,
      settings,
    };
    this.fingerprint = JSON.parse(JSON.stringify(parts)) as TableFingerprint;
    this.chart = chartOf(this.fingerprint);
    forcing.expectInvariant(
      !this.chart.rotates ? [] : room.round === 0 ? room.flat : room.round === 2 ? [2] : [0, 2],
    );
    this.responses = new Responses(forcing.symmetries(), Math.max(...room.halves));
    this.grid = new Grid(this.chart, contactGap);
    this.maxSolves = maxSolves;

    const count = this.chart.coordinates.length;
    const first = this.placements(this.grid.knots);
    const knots = 2 * usual.knots * (usual.tolerance / tolerance) ** 0.25 - 1;
    const nodes = (knots ** count * this.responses.count(first)) / first.length;
    this.expectedSolves = Math.ceil(nodes) + this.checksEachRound;
    if (this.expectedSolves > maxSolves) {
      throw cannotTabulate(
        `${count} coordinates at a tolerance of ${tolerance} take about ${this.expectedSolves} solves, and the limit is ${maxSolves}`,
      );
    }
  }

  /** Does one solve, or finishes. Returns the table once it is done. */
  advance(): MobilityTable | undefined {
    if (this.finished) return this.finished;
    const step = this.work.next();
    if (!step.done) return undefined;
    if (!step.value)
      throw new ComputationError("the table cannot be finished, since one of its solves failed");
    return (this.finished = step.value);
  }

  /** Does all the solves that are left. */
  build(): MobilityTable {
    for (;;) {
      const table = this.advance();
      if (table) return table;
    }
  }

  private get checksEachRound(): number {
    return (this.chart.room.dimension === 2 ? 8 : 3) * 2 ** this.chart.coordinates.length;
  }

  private *refine(): Work<MobilityTable> {
    const { fingerprint, grid, responses } = this;
    const meshNoise = yield* this.measureNoise();
    const goal = Math.max(fingerprint.tolerance, 2 * meshNoise);
    for (let round = 1, going = true; going; round++) {
      yield* this.fit();
      let knots = yield* this.probe(SHARE * goal);
      if (knots.length === 0) {
        yield* this.scatter();
        knots = yield* this.blame(goal);
        if (knots.length === 0) break;
      }
      for (const [a, u] of knots) grid.insert(a, u);
      const missing = this.placements(grid.knots).filter((placement) => !responses.get(placement));
      going =
        round < MOST_ROUNDS &&
        this.solves + responses.count(missing) + this.checksEachRound <= this.maxSolves;
      if (!going) yield* this.scatter();
    }
    const { knots, values } = this.draft;
    const [nodes, tested] = [this.placements(knots), this.checks.map(({ placement }) => placement)];
    return {
      format: TABLE_FORMAT,
      fingerprint,
      error: Math.max(...tested.map((placement) => this.errorAt(placement))),
      checks: responses.count(tested, nodes),
      meshNoise,
      nodes: responses.count(nodes),
      knots,
      values,
    };
  }

  /** Solves a configuration and an image of it, which differ only in their meshes. */
  private *measureNoise(): Work<number> {
    const symmetry = this.responses.symmetries[this.responses.symmetries.length - 1];
    const placement = this.chart.place(this.grid.edges.map((edge, a) => edge * (0.3 + 0.1 * a)));
    const { resistance } = mappedResponse(symmetry, yield* this.solve(placement));
    const mobility = invertDense((yield* this.solve(imageOf(symmetry.matrix, placement))).resistance);
    return mismatch(resistance, (force, out) => multiply(mobility, force, out));
  }

  /** Solves the grid's nodes, and makes the draft. */
  private *fit(): Work<void> {
    const { chart, fingerprint } = this;
    const { knots } = this.grid;
    const points = combinations(knots);
    const values: number[] = [];
    let squares = 0;
    for (const point of points) {
      const { resistance, velocity } = yield* this.responseAt(chart.place(point));
      const [reference, factor] = [chart.referenceAt(point), choleskyDense(resistance).values];
      const columns = [...velocity.keys()].map((j) => columnOf(factor, j));
      for (const column of columns) solveLower(reference, column);
      columns.forEach((own, i) =>
        values.push(...columns.slice(0, i).map((left) => left[i]), Math.log(own[i])),
      );
      if (fingerprint.driven) values.push(...timesUpper(reference, velocity));
      squares += Math.hypot(...timesUpper(factor, velocity)) ** 2;
    }
    // JSON has no −0.
    const table = { fingerprint, knots, values: values.map((value) => value + 0) };
    this.draft = {
      ...table,
      mobility: new TabulatedMobility(table),
      flow: Math.sqrt(squares / points.length),
    };
  }

  /** Tests the middle of each interval on the grid line where it is roughest. A knot there would reuse the solve. */
  private *probe(bound: number): Work<Knot[]> {
    const { knots, values, flow } = this.draft;
    const [axes, width] = [axesOf(this.chart, knots), widthOf(this.chart, this.fingerprint.driven)];
    const entries = widthOf(this.chart, false);
    const scaled = values.map((value, k) => (k % width < entries ? value : value / (flow || 1)));
    const spline = new Spline(axes, scaled, width);
    const found: { knot: Knot; error: number }[] = [];
    for (const [a, axis] of axes.entries()) {
      const lines = combinations(knots.map((list, b) => (b === a ? [0] : [...list.keys()])));
      const ends = endsOf(axis);
      for (const split of this.grid.splits(a)) {
        let [most, point] = [-1, [0]];
        for (const u of [split, -split]) {
          const interval = ends.slice(1, -1).filter((end) => end < u).length;
          for (const line of lines) {
            const roughness = spline.roughness(a, interval, line, width);
            if (roughness > most)
              [most, point] = [roughness, line.map((i, b) => (b === a ? u : knots[b][i]))];
          }
        }
        found.push({ knot: [a, split], error: yield* this.check(point) });
      }
    }
    // A bad interval spoils its neighbours, so lesser errors wait until it is mended.
    const least = Math.max(bound, ...found.map(({ error }) => error / 2));
    return found.filter(({ error }) => error > least).map(({ knot }) => knot);
  }

  /** Tests fresh points all over the container, and one in eight of them at the contact gap. */
  private *scatter(): Work<void> {
    const { chart, grid } = this;
    for (let k = 0; k < this.checksEachRound; k++) {
      const fractions = scattered(this.checks.length);
      const point = grid.edges.map((edge, a) => {
        const share = 2 * fractions[a] - 1;
        return edge * (k % 16 === 8 * (a % 2) && !grid.isAngle(a) ? Math.sign(share) : share);
      });
      // A spheroid's periodic images make it feel its bearing a little, which the table leaves out.
      const bears = chart.rotates && chart.room.round === 0;
      const turn = rotationAbout(chart.room.flat[0] ?? 0, bears ? 2 * Math.PI * fractions[3] : 0);
      yield* this.check(point, imageOf(turn, chart.place(point)));
    }
  }

  /** For each failed check, the knot beside it that the table misses most. There is none if knots cannot help. */
  private *blame(goal: number): Work<Knot[]> {
    const { grid, draft } = this;
    const wanted: Knot[] = [];
    for (const { point } of this.checks.filter(({ placement }) => this.errorAt(placement) > goal)) {
      const splits = point.map((u, a) => grid.splitAt(a, u));
      if (wanted.some(([a, u]) => Math.abs(u) === Math.abs(splits[a]))) continue;
      const node = point.map((u, a) =>
        draft.knots[a].reduce((best, knot) => (Math.abs(knot - u) < Math.abs(best - u) ? knot : best)),
      );
      const errors: number[] = [];
      for (const [a, u] of splits.entries()) errors.push(yield* this.check(node.with(a, u)));
      const worst = errors.indexOf(Math.max(...errors));
      if (errors[worst] > goal / 4) wanted.push([worst, splits[worst]]);
    }
    return wanted;
  }

  private *check(point: number[], placement = this.chart.place(point)): Work<number> {
    yield* this.responseAt(placement);
    this.checks.push({ point, placement });
    return this.errorAt(placement);
  }

  /** The draft's error where there is a solve. A velocity's norm is the root of the power that it would dissipate. */
  private errorAt(placement: Placement): number {
    const { mobility, flow } = this.draft;
    const { resistance, velocity } = this.responses.get(placement) as Response;
    mobility.moveTo(this.chart.configurationOf(placement));
    const miss = velocity.map((value) => -value);
    mobility.addFlow(0, miss);
    const norm = (x: Float64Array): number => Math.hypot(...timesUpper(choleskyDense(resistance).values, x));
    return Math.max(
      mismatch(resistance, (force, out) => mobility.apply(force, out)),
      flow > 0 ? norm(miss) / Math.max(flow, norm(velocity)) : 0,
    );
  }

  private placements(knots: MobilityTable["knots"]): Placement[] {
    return combinations(knots).map((point) => this.chart.place(point));
  }

  private *responseAt(placement: Placement): Work<Response> {
    if (!this.responses.get(placement)) this.responses.add(placement, yield* this.solve(placement));
    return this.responses.get(placement) as Response;
  }

  private *solve(placement: Placement): Work<Response> {
    const { chart, options, fingerprint } = this;
    const scene = sceneAt(this.scene, chart.configurationOf(placement));
    const [{ name, position }] = scene.solids;
    const solved =
      options.solve?.(scene) ??
      new RigidBodies(new Stokes(fitMesh(scene, { drivenFlow: fingerprint.driven }), options.fluid), [
        { boundary: name, position },
      ]);
    const still = new Float64Array(freedoms(chart.room.dimension));
    const response = {
      resistance: { ...solved.resistance, values: solved.resistance.values.slice() },
      velocity: fingerprint.driven ? solved.velocity(still) : still,
    };
    this.solves++;
    yield;
    return response;
  }
}
