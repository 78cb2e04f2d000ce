import {
  PROGRAM_BYTES,
  type CaseGroup,
  type CaseHost,
  type CaseSystem,
  type RunPlan,
  type TableTask,
} from "@fluctfem/case-file";
import { summariseMesh, unknownsOf } from "@fluctfem/case-file/internal";
import {
  ComputationError,
  InputError,
  formatCount,
  type Snapshot,
  type Summary,
  type TensorBackend,
  type View,
} from "@fluctfem/core";
import { SUMMARY_FORMAT, formatBytes } from "@fluctfem/core/internal";
import { SystemEnsemble, type ReplicaGroup } from "@fluctfem/integrators";
import { addCounts } from "@fluctfem/integrators/internal";
import { describeBlas } from "@fluctfem/linalg";
import type { BuiltIn } from "./built-in.js";
import { CaseGroupRun, GROUP_FORMAT, type GroupOutcome, type GroupState } from "./case-group.js";
import { SimulationInOrder } from "./in-order.js";
import type { CaseMeasures } from "./measures.js";
import { PathSample } from "./paths.js";
import { now, type CaseSettings, type GroupRun, type Simulation } from "./simulation.js";

interface BuiltCase {
  readonly settings: CaseSettings;
  readonly system: CaseSystem;
  readonly measures: CaseMeasures;
  readonly warnings: readonly string[];
  readonly host: CaseHost;
  readonly builtIn: BuiltIn;
}

/** A case of any model: its groups of replicas, and the summary of their outcomes. */
export class CaseSimulation extends SimulationInOrder implements Simulation {
  readonly measures: readonly string[];
  readonly totalSteps: number;
  readonly warnings: readonly string[];
  readonly table: TableTask | undefined;
  readonly memory: number;
  readonly timing = { meshSeconds: 0, setupSeconds: 0 };
  readonly checkpointSeconds: number;
  readonly plan: RunPlan;
  readonly groupCount: number;
  readonly view: View | undefined;
  private readonly ensemble: SystemEnsemble<CaseGroup>;
  private readonly paths: PathSample | undefined;
  private readonly blankSamplers: readonly Snapshot[];
  private prepared = false;

  constructor(private readonly built: BuiltCase) {
    super();
    const { settings, system, measures, host } = built;
    const { time, seed, replicas } = settings;
    const [moving] = Object.keys((time && system.particles) ?? {});
    const paths = (this.paths = moving === undefined ? undefined : new PathSample(moving, replicas));
    const stepped = {
      step: time?.step ?? 0,
      groupSize: system.groupSize?.bind(system),
      start: system.start.bind(system),
    };
    this.ensemble = new SystemEnsemble(stepped, {
      ...(time
        ? { steps: time.steps, warmup: time.warmup, replicas, groupSize: host.plan?.groupSize }
        : { steps: 0 }),
      seed,
      observers: [...measures.observers, ...(paths ? [paths] : [])],
    });
    this.blankSamplers = measures.samplers.map((one) => one.save?.());
    this.totalSteps = measures.samplers.reduce((sum, { steps = 0 }) => sum + steps, this.ensemble.totalSteps);
    this.plan = host.plan ?? { steps: time?.steps ?? 0, groupSize: this.ensemble.groupSize };
    this.groupCount = this.ensemble.groupCount;
    this.checkpointSeconds = settings.output.checkpointSeconds;
    this.memory = system.memory ?? PROGRAM_BYTES;
    [this.measures, this.warnings] = [measures.names, built.warnings];
    [this.table, this.view] = [system.table, system.view];
  }

  describe(): (readonly [string, string])[] {
    const { settings, system } = this.built;
    const { time, replicas, element } = settings;
    const { mesh } = system;
    const fixed = Object.values(system.fields ?? {}).reduce((sum, field) => sum + field.fixed.length, 0);
    const among = replicas === 1 ? "1 replica" : `each of ${formatCount(replicas)} replicas`;
    const unknowns = formatCount(unknownsOf(system)) + (typeof element === "string" ? ` (${element})` : "");
    const size = `${formatCount(mesh.cellCount)} cells, ${formatCount(mesh.vertexCount)} vertices`;
    const steps = time && `${formatCount(time.warmup)} of warm-up and ${formatCount(time.steps)} measured`;
    return [
      ["mesh", `${mesh.dimension}D, ${size}`],
      ["boundaries", mesh.boundaries.map(({ name }) => name).join(", ") || "none"],
      ["unknowns", fixed ? `${unknowns}, of which ${formatCount(fixed)} are fixed` : unknowns],
      ["estimated memory", system.memory ? formatBytes(system.memory) : "not known"],
      ...(system.describe?.() ?? []),
      ...(steps ? [["steps", `${steps}, in ${among}`] as const] : []),
    ];
  }

  startGroup(index: number, given?: Snapshot): GroupRun {
    this.prepare();
    const { settings, system, measures, builtIn } = this.built;
    const saved =
      given === undefined ? undefined : upToDate(given, (old) => builtIn.upgrade?.state(old, settings));
    const samplers = index === 0 ? measures.samplers : [];
    samplers.forEach((one, k) =>
      one.restore?.(saved ? saved.samplers[k] : structuredClone(this.blankSamplers[k])),
    );
    let group: ReplicaGroup<CaseGroup>;
    try {
      group = this.ensemble.startGroup(index, saved?.replicas);
    } catch (error) {
      // The case has been accepted, so a replica that cannot start is a failure of the run.
      if (!(error instanceof InputError) || !(index >= 0 && index < this.groupCount)) throw error;
      throw new ComputationError(`replica ${index * this.plan.groupSize} could not start: ${error.message}`);
    }
    const { paths, tensor } = this;
    const plannedSteps = this.plan.steps;
    return new CaseGroupRun({ settings, system, group, samplers, paths, plannedSteps, tensor }, saved);
  }

  summarise(outcomes: Iterable<Snapshot>, runSeconds: number): Summary {
    this.prepare();
    const { settings, system, measures, builtIn } = this.built;
    const sums: Record<string, number> = {};
    let first: GroupOutcome | undefined;
    function* observed(): Generator<readonly Snapshot[]> {
      for (const given of outcomes) {
        const outcome = upToDate(given, (old) => builtIn.upgrade?.outcome(old));
        first ??= outcome;
        addCounts(sums, outcome.counts);
        if (outcome.observers) yield outcome.observers;
      }
    }
    this.ensemble.merge(observed());
    const { samplers = this.blankSamplers, final = [], solver, blas, tensor } = first ?? {};
    measures.samplers.forEach((one, k) => one.restore?.(samplers[k]));
    measures.final = Object.fromEntries(
      Object.keys(system.particles ?? {}).map((name, k) => [name, final[k]]),
    );
    const { counts = sums, warnings = [] } =
      (settings.time && system.judge?.(sums, this.ensemble.totalSteps)) ?? {};
    return measures.withPresentations({
      format: SUMMARY_FORMAT,
      case: { ...settings, measure: measures.options },
      mesh: summariseMesh(system.mesh, unknownsOf(system)),
      results: measures.results(),
      counts: { ...counts, ...(solver?.iterations && { iterations: solver.iterations }) },
      timing: { ...this.timing, runSeconds, stepsPerSecond: this.totalSteps && this.totalSteps / runSeconds },
      backends: {
        kernels: "WebAssembly SIMD",
        solver: solver?.name ?? "none",
        ...system.backends,
        blas: blas ?? describeBlas(),
        tensor: tensor ?? this.tensor?.describe() ?? "none",
      },
      warnings: [...this.warnings, ...warnings],
      table: system.table?.summary(),
      paths: this.paths?.result(),
      view: system.view,
    });
  }

  /** The backend that the fields' measures use. */
  private get tensor(): TensorBackend | undefined {
    return Object.values(this.built.system.fields ?? {})[0]?.field.tensor;
  }

  private prepare(): void {
    if (this.prepared) return;
    const { system } = this.built;
    const started = now();
    system.prepare?.();
    this.prepared = true;
    this.timing.setupSeconds += now() - started;
    this.timing.setupSeconds += system.table?.finish() ?? 0;
  }
}

/** A group's saved state or outcome, in the current format. */
function upToDate<Stored extends GroupState | GroupOutcome>(
  given: Snapshot,
  upgrade: (old: Snapshot) => Stored | undefined,
): Stored {
  const { format = 1 } = Object(given) as { format?: number };
  const stored =
    format === GROUP_FORMAT ? (given as Stored) : format < GROUP_FORMAT ? upgrade(given) : undefined;
  if (stored) return stored;
  throw new InputError(`this version reads saved groups of format ${GROUP_FORMAT}, not ${format}`, {
    remedy: "Update fluctfem.",
  });
}
