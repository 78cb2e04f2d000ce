import type { Resources, TableTask } from "@fluctfem/case-file";
import { buildStokes, type Fluid } from "@fluctfem/case-fluid";
import { InputError, formatCount, formatNumber, under, type Snapshot, type Summary } from "@fluctfem/core";
import {
  RigidBodies,
  TableBuilder,
  TabulatedMobility,
  expectTable,
  type MobilityTable,
  type TableFingerprint,
} from "@fluctfem/coupling-rigid";
import { namesIn } from "@fluctfem/expression";
import type { Mesh } from "@fluctfem/mesh";
import type { Scene } from "@fluctfem/meshing";
import type { RigidCase } from "./schema.js";

const LOOSEST = 0.2;

/** The noise that goes with the case's mobility. Refuses keys that do not go with it. */
export function noiseOf({ mobility, table, noise, time }: RigidCase): NonNullable<RigidCase["noise"]> {
  const refuse = (place: string, problem: string, remedy: string): never => {
    throw new InputError(problem, { place, remedy });
  };
  if (mobility === "solved") {
    if (table)
      refuse("table", "the mobility is not tabulated", "Add mobility: tabulated, or remove this key.");
    return noise ?? "stress";
  }
  if (!time) refuse("mobility", "nothing moves without time", "Add time, or use mobility: solved.");
  if (noise !== undefined && noise !== "resistance")
    refuse(
      "noise",
      "a table has no fluid whose stress could fluctuate",
      "Remove this key, or use mobility: solved.",
    );
  if ((table?.tolerance ?? 0) > LOOSEST)
    refuse("table.tolerance", `this is a fraction, of at most ${LOOSEST}`, "For 1%, give 0.01.");
  return "resistance";
}

interface TableParts {
  readonly scene: Scene;
  readonly fluid: Fluid;
  readonly contactGap: number;
  mesher(scene: Scene): Mesh;
}

/** The solves so far. The builder asks for the same ones in the same order, so they are all its state. */
type TableState = { seconds: number; solves: { resistance: Float64Array; velocity: Float64Array }[] };

/** A case's mobility table: read, supplied by the host, or built when it is first needed. */
export class CaseTable implements TableTask<MobilityTable, TableFingerprint> {
  readonly fingerprint: TableFingerprint;
  readonly file: string | undefined;
  data: MobilityTable | undefined;
  private readonly builder: TableBuilder;
  private state: TableState = { seconds: 0, solves: [] };

  constructor(settings: RigidCase, { scene, fluid, mesher, contactGap }: TableParts, host: Resources) {
    const { element, plugins, mesh, boundaries, bodyForce, solver, table, parameters = {} } = settings;
    // Only the parameters that drive the flow change the table.
    const names = [bodyForce, ...Object.values(boundaries).flatMap(Object.values)]
      .flat()
      .flatMap((source) => namesIn(String(source)));
    const driving = Object.entries(parameters).filter(([name]) => names.includes(name));
    if (fluid.driven && !fluid.steady) {
      throw new InputError("the mobility cannot be tabulated: the flow changes with time", {
        place: "mobility",
        remedy: "Use mobility: solved.",
      });
    }
    const solve = (moved: Scene): TableState["solves"][number] => {
      const [{ name, position }] = moved.solids;
      const still = new Float64Array(3 * (position.length - 1));
      const solves = still.length + +fluid.driven;
      const stokes = buildStokes(mesher(moved), { ...fluid.options, solver: { ...solver, solves } });
      const bodies = new RigidBodies(stokes, [{ boundary: name, position }]);
      return {
        resistance: bodies.resistance.values,
        velocity: fluid.driven ? bodies.velocity(still) : still,
      };
    };
    this.builder = new TableBuilder(scene, {
      fluid: fluid.options,
      contactGap,
      tolerance: table?.tolerance,
      settings: {
        element,
        plugins,
        mesh,
        boundaries,
        bodyForce,
        solver,
        ...(driving.length > 0 && { parameters: Object.fromEntries(driving) }),
      },
      solve: (moved) => {
        const { resistance, velocity } = (this.state.solves[this.solves] ??= solve(moved));
        const { length } = velocity;
        return {
          resistance: { rows: length, columns: length, values: resistance },
          velocity: () => velocity,
        };
      },
    });
    const fingerprint = (this.fingerprint = this.builder.fingerprint);
    const file = (this.file = table?.file);
    if (file === undefined) return;
    under("table.file", () => {
      if (!host.readTable) throw new InputError("files cannot be read here", { remedy: "Remove this key." });
      let stored: unknown;
      try {
        stored = host.readTable(file, fingerprint);
      } catch (error) {
        // The key names the file well enough.
        throw error instanceof InputError ? error.at("") : error;
      }
      if (stored !== undefined) this.data = expectTable(stored, fingerprint);
    });
  }

  get solves(): number {
    return this.builder.solves;
  }

  get expectedSolves(): number {
    return Math.max(this.builder.expectedSolves, Math.ceil(1.1 * this.solves));
  }

  offer(stored: unknown): boolean {
    try {
      const table = expectTable(stored, this.fingerprint);
      this.data ??= table;
      return true;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  advance(): void {
    const started = performance.now();
    this.data ??= this.builder.advance();
    this.state.seconds += (performance.now() - started) / 1000;
  }

  /** Does the solves that are left, and returns the seconds that all of them took. */
  finish(): number {
    while (!this.data) this.advance();
    return this.state.seconds;
  }

  save(): TableState {
    return { ...this.state, solves: [...this.state.solves] };
  }

  restore(state: Snapshot): void {
    const { seconds, solves } = state as TableState;
    this.state = { seconds, solves: [...solves] };
  }

  mobility(): TabulatedMobility {
    return new TabulatedMobility(this.finished);
  }

  describe(): [string, string] {
    const { data, expectedSolves } = this;
    return [
      "mobility table",
      data ? `${formatCount(data.nodes)} nodes` : `about ${formatCount(expectedSolves)} solves to build`,
    ];
  }

  summary(): NonNullable<Summary["table"]> {
    const { error, nodes, checks, meshNoise } = this.finished;
    return {
      error,
      tolerance: this.fingerprint.tolerance,
      nodes,
      checks,
      meshNoise,
      reused: this.state.solves.length === 0,
    };
  }

  warnings(): string[] {
    const { error, tolerance, meshNoise } = this.summary();
    const percent = (fraction: number): string => `${formatNumber(100 * fraction, 2)}%`;
    if (error <= tolerance) return [];
    const cause =
      2 * meshNoise > tolerance
        ? `Its solves differ by ${percent(meshNoise)} from mesh to mesh: refine the mesh`
        : "Raise table.tolerance or time.contactGap";
    return [
      `The mobility table is off by up to ${percent(error)}, and its tolerance is ${percent(tolerance)}. ${cause}, or use mobility: solved.`,
    ];
  }

  private get finished(): MobilityTable {
    this.finish();
    return this.data as MobilityTable;
  }
}
