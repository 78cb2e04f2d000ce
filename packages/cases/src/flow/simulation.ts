import { InputError, type Observer, type ParticleSample } from "@fluctfem/core";
import type { Stokes } from "@fluctfem/stokes";
import { summariseMesh, type MeshSummary } from "../domain.js";
import { formatBytes, formatCount } from "../format.js";
import { findMeasures } from "../measures.js";
import { under } from "../places.js";
import type { Registry } from "../registry.js";
import type { CaseTable } from "../rigid/table.js";
import { section, validate } from "../schema/values.js";
import {
  SUMMARY_FORMAT,
  describeSteps,
  expectComplete,
  now,
  type Frame,
  type Recorder,
  type Simulation,
  type Summary,
  type TableTask,
} from "../simulation.js";
import type { Measurement, Particles } from "./measure.js";
import { Trajectories, type Dynamics, type RunShape } from "./trajectories.js";

/** What the rigid or the immersed model makes of a case. */
export interface ParticleSetup {
  readonly settings: Summary["case"] &
    RunShape & {
      readonly kT: number;
      readonly seed: number;
      readonly element: string;
      readonly measure: Readonly<Record<string, unknown>>;
    };
  /** The fluid at the first replica's start. */
  readonly stokes: Stokes;
  /** Nothing, if there is only the fluid. */
  readonly particles?: Particles;
  /** Nothing, if the case has no time. */
  readonly dynamics?: Dynamics;
  readonly table?: CaseTable;
  readonly meshSeconds: number;
  readonly memory: number;
  readonly warnings: readonly string[];
  /** Lines for `describe` about the bodies or particles. */
  readonly description: readonly (readonly [string, string])[];
  /** Does the work that the results need, and that `check` can go without. */
  warmUp(): void;
  /** The solver that did the most work. */
  solver(): Stokes["solver"];
  /** The mesh and flow at the start. */
  frame(): Pick<Frame, "nodes" | "fields">;
}

/** A case with bodies or particles in a fluid: checked, set up, and stepped on demand. */
export class ParticleSimulation implements Simulation {
  readonly warnings: string[];
  readonly totalSteps: number;
  private readonly setup: ParticleSetup;
  private readonly mesh: MeshSummary;
  private readonly options: Record<string, unknown> = {};
  private readonly measurements = new Map<string, Measurement>();
  private readonly trajectories: Trajectories | undefined;
  private readonly timing = { meshSeconds: 0, setupSeconds: 0, runSeconds: 0 };
  private sampledSteps = 0;
  private warm = false;

  constructor(build: () => ParticleSetup, registry: Registry) {
    const started = now();
    const { settings, stokes, particles, dynamics, meshSeconds, warnings } = (this.setup = build());
    const observers: Observer<ParticleSample, unknown>[] = [];
    const found = findMeasures(settings.measure, (name, place) =>
      registry.find("particleMeasures", name, place),
    );
    for (const { name, part, given } of found) {
      under(`measure.${name}`, () => {
        if (!particles)
          throw new InputError("there is only fluid", { remedy: "Add bodies, or remove this measure." });
        const context = {
          ...particles,
          kT: settings.kT,
          seed: settings.seed,
          replicas: dynamics ? settings.replicas : 1,
          time: dynamics?.time,
          final: () => this.trajectories?.final?.configuration ?? particles.start,
        };
        this.options[name] = part.options ? part.options(given, context) : validate(section({}), given);
        const measurement = part.create(this.options[name], context);
        this.measurements.set(name, measurement);
        if (!("observe" in measurement)) return;
        observers.push(measurement);
        if (!dynamics)
          measurement.observe({ replica: 0, step: 0, time: 0, weight: 1, configuration: particles.start });
      });
    }
    this.trajectories = dynamics && new Trajectories(dynamics, settings, observers);
    this.totalSteps = [...this.measurements.values()].reduce(
      (sum, { steps = 0 }) => sum + steps,
      this.trajectories?.totalSteps ?? 0,
    );
    this.warnings = [...warnings];
    if (!dynamics && settings.replicas > 1)
      this.warnings.push("Nothing moves without time, so only the first replica is measured.");
    this.mesh = summariseMesh(stokes.velocitySpace.mesh, stokes.unknowns);
    this.timing.meshSeconds = meshSeconds;
    this.timing.setupSeconds = now() - started - meshSeconds;
  }

  get measures(): string[] {
    return [...this.measurements.keys()];
  }

  get table(): TableTask | undefined {
    return this.setup.table;
  }

  get completedSteps(): number {
    return this.sampledSteps + (this.trajectories?.completedSteps ?? 0);
  }

  describe(): (readonly [string, string])[] {
    const { settings, description, memory, dynamics } = this.setup;
    const { mesh } = this;
    return [
      [
        "mesh",
        `${mesh.dimension}D, ${formatCount(mesh.cells)} cells, ${formatCount(mesh.vertices)} vertices`,
      ],
      ["boundaries", Object.keys(mesh.boundaries).join(", ") || "none"],
      ["unknowns", `${formatCount(mesh.unknowns)} (${settings.element})`],
      ...description,
      ...(this.setup.table ? [this.setup.table.describe()] : []),
      ["estimated memory", formatBytes(memory)],
      ...(dynamics ? [describeSteps(dynamics.time, settings.replicas)] : []),
    ];
  }

  advance(steps: number, recorder: Recorder = {}): void {
    this.warmUp();
    const started = now();
    const end = this.completedSteps + steps;
    for (const measurement of this.measurements.values())
      if (this.completedSteps < end)
        this.sampledSteps += measurement.advance?.(end - this.completedSteps) ?? 0;
    this.trajectories?.advance(end - this.completedSteps, recorder);
    this.timing.runSeconds += now() - started;
  }

  frame(): Frame {
    return this.trajectories?.frame() ?? { step: 0, time: 0, ...this.setup.frame() };
  }

  summary(): Summary {
    expectComplete(this);
    this.warmUp();
    const { trajectories, setup } = this;
    const solver = setup.solver();
    const verdict = trajectories && setup.dynamics?.judge(trajectories.counts, trajectories.totalSteps);
    return {
      format: SUMMARY_FORMAT,
      case: { ...setup.settings, measure: this.options },
      mesh: this.mesh,
      results: Object.fromEntries([...this.measurements].map(([name, each]) => [name, each.result()])),
      counts: { ...verdict?.counts, ...(solver.iterations > 0 && { iterations: solver.iterations }) },
      timing: { ...this.timing, stepsPerSecond: this.totalSteps && this.totalSteps / this.timing.runSeconds },
      backends: { kernels: "WebAssembly SIMD", solver: solver.name, blas: "none", tensor: "none" },
      warnings: [...this.warnings, ...(setup.table?.warnings() ?? []), ...(verdict?.warnings ?? [])],
      table: setup.table?.summary(),
      paths: trajectories?.paths,
    };
  }

  private warmUp(): void {
    if (this.warm) return;
    const started = now();
    this.setup.warmUp();
    this.warm = true;
    this.timing.setupSeconds += now() - started;
    this.timing.setupSeconds += this.setup.table?.finish() ?? 0;
  }
}
