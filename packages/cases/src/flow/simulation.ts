import {
  InputError,
  type Configuration,
  type Observer,
  type ParticleSample,
  type Snapshot,
} from "@fluctfem/core";
import { describeBlas } from "@fluctfem/linalg";
import type { Stokes } from "@fluctfem/stokes";
import { summariseMesh, type MeshSummary } from "../domain.js";
import { formatBytes, formatCount } from "../format.js";
import { GroupedSimulation } from "../grouped-simulation.js";
import { expectMergeable, findMeasures } from "../measures.js";
import { under } from "../places.js";
import type { Registry } from "../registry.js";
import type { CaseTable } from "../rigid/table.js";
import { section, validate } from "../schema/values.js";
import {
  SUMMARY_FORMAT,
  addCounts,
  describeSteps,
  now,
  type Counts,
  type Frame,
  type GroupRun,
  type RunPlan,
  type Summary,
  type TableTask,
} from "../simulation.js";
import type { Measurement, Particles } from "./measure.js";
import { ParticleGroup, type ParticleOutcome, type ParticleState } from "./particle-group.js";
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
  /** The mesh and flow at the start. */
  frame(): Pick<Frame, "nodes" | "fields">;
}

/** A case with bodies or particles in a fluid: checked, set up, and stepped on demand. */
export class ParticleSimulation extends GroupedSimulation {
  readonly timing = { meshSeconds: 0, setupSeconds: 0 };
  readonly plan: RunPlan;
  readonly groupCount: number;
  readonly warnings: string[];
  readonly totalSteps: number;
  private readonly setup: ParticleSetup;
  private readonly mesh: MeshSummary;
  private readonly options: Record<string, unknown> = {};
  private readonly measurements = new Map<string, Measurement>();
  private readonly observers: Observer<ParticleSample, unknown>[] = [];
  private readonly samplers: Measurement[] = [];
  private readonly blank: Readonly<Record<"observers" | "samplers", Snapshot[]>>;
  private final: Configuration | undefined;
  private warm = false;

  constructor(build: () => ParticleSetup, registry: Registry, plan?: RunPlan) {
    super();
    const started = now();
    const { settings, stokes, particles, dynamics, meshSeconds, warnings } = (this.setup = build());
    const { observers, samplers } = this;
    this.plan = plan ?? { steps: dynamics?.time.steps ?? 0, groupSize: dynamics?.groupSize ?? 1 };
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
          final: () => this.final ?? particles.start,
        };
        const planned = { ...context, time: dynamics && { ...dynamics.time, steps: this.plan.steps } };
        this.options[name] = part.options ? part.options(given, planned) : validate(section({}), given);
        const measurement = part.create(this.options[name], context);
        this.measurements.set(name, measurement);
        if (!("observe" in measurement)) return void samplers.push(measurement);
        observers.push(expectMergeable(measurement, name));
        if (!dynamics)
          measurement.observe({ replica: 0, step: 0, time: 0, weight: 1, configuration: particles.start });
      });
    }
    this.blank = {
      observers: observers.map((one) => one.save()),
      samplers: samplers.map((one) => one.save?.()),
    };
    this.groupCount = dynamics ? Math.ceil(settings.replicas / dynamics.groupSize) : 1;
    this.totalSteps = samplers.reduce((sum, { steps = 0 }) => sum + steps, this.movingSteps);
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

  get memory(): number {
    return this.setup.memory;
  }

  get checkpointSeconds(): number {
    return this.setup.settings.output.checkpointSeconds;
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

  startGroup(index: number, saved?: Snapshot): GroupRun {
    this.warmUp();
    const { setup, observers, blank } = this;
    const { dynamics, settings } = setup;
    const state = saved as ParticleState | undefined;
    observers.forEach((one, k) => one.restore((state ?? blank).observers[k]));
    // The measurements at the start go with the first group.
    const samplers = index === 0 ? this.samplers : [];
    samplers.forEach((one, k) => one.restore?.((state ?? blank).samplers[k]));
    const shape = { ...settings, plannedSteps: this.plan.steps };
    const trajectories = dynamics && new Trajectories(dynamics, shape, observers, index, state?.trajectories);
    return new ParticleGroup({ setup, observers, samplers, trajectories, first: index === 0 }, state);
  }

  summarise(outcomes: Iterable<Snapshot>, runSeconds: number): Summary {
    this.warmUp();
    const { setup, observers, samplers } = this;
    const counts: Counts = {};
    const paths: ParticleOutcome["paths"][number][] = [];
    let last: ParticleOutcome | undefined;
    let blas: string | undefined;
    for (const outcome of outcomes as Iterable<ParticleOutcome>) {
      observers.forEach((one, k) => one[last ? "merge" : "restore"](outcome.observers[k]));
      if (!last) {
        samplers.forEach((one, k) => one.restore?.(outcome.samplers[k]));
        this.final = outcome.final;
      }
      addCounts(counts, outcome.counts);
      paths.push(...outcome.paths);
      last = outcome;
      blas ??= outcome.blas;
    }
    // One that cannot be saved, and has run elsewhere, is taken again.
    for (const one of samplers) while (one.advance?.(Infinity));
    const { name = "none", iterations = 0 } = last?.solver ?? {};
    const verdict = setup.dynamics?.judge(counts, this.movingSteps);
    return {
      format: SUMMARY_FORMAT,
      case: { ...setup.settings, measure: this.options },
      mesh: this.mesh,
      results: Object.fromEntries([...this.measurements].map(([key, each]) => [key, each.result()])),
      counts: { ...verdict?.counts, ...(iterations > 0 && { iterations }) },
      timing: this.timingWith(runSeconds),
      backends: { kernels: "WebAssembly SIMD", solver: name, blas: blas ?? describeBlas(), tensor: "none" },
      warnings: [...this.warnings, ...(setup.table?.warnings() ?? []), ...(verdict?.warnings ?? [])],
      table: setup.table?.summary(),
      paths: setup.dynamics && paths,
    };
  }

  private get movingSteps(): number {
    const { dynamics, settings } = this.setup;
    return dynamics ? settings.replicas * (dynamics.time.warmup + dynamics.time.steps) : 0;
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
