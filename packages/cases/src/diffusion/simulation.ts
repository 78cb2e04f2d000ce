import { FunctionSpace } from "@fluctfem/assembly";
import {
  InputError,
  type FieldSamples,
  type FieldScheme,
  type Observer,
  type Snapshot,
  type TensorBackend,
} from "@fluctfem/core";
import { observedField } from "@fluctfem/diagnostics";
import { Mixture } from "@fluctfem/diffusion";
import { lagrange } from "@fluctfem/elements";
import { Ensemble, explicitEuler } from "@fluctfem/integrators";
import { describeBlas } from "@fluctfem/linalg";
import { float64Backend } from "@fluctfem/tensor";
import { buildDomain, summariseMesh } from "../domain.js";
import { formatBytes, formatCount, formatNumber } from "../format.js";
import { GroupedSimulation } from "../grouped-simulation.js";
import { expectMemory } from "../limits.js";
import { expectMergeable, findMeasures } from "../measures.js";
import { under } from "../places.js";
import type { Registry } from "../registry.js";
import { withCentre } from "../scene.js";
import { validate } from "../schema/values.js";
import {
  SUMMARY_FORMAT,
  addCounts,
  describeSteps,
  now,
  type CaseHost,
  type Counts,
  type Frame,
  type GroupRun,
  type RunPlan,
  type Summary,
} from "../simulation.js";
import { buildMap } from "./build.js";
import { savedFields } from "./fields.js";
import { NoiseTally, fieldGroup, stillGroup, type FieldOutcome } from "./groups.js";
import type { MeasureContext } from "./measure.js";
import { diffusionBudget, estimateMemory } from "./memory.js";
import { diffusionCase, type DiffusionCase } from "./schema.js";
import { observeSpecies } from "./species-measures.js";
import { planSystem, type System } from "./system.js";
import { caseTerms } from "./terms.js";
import { withTheory } from "./theory.js";
import { relaxationSteps, warningsAfterRun, warningsBeforeRun } from "./warnings.js";

// Past this, a linear field is saved on straight cells: the curves cannot be seen, and take up to 8 times the points.
const MOST_CURVED_CELLS = 200_000;

/** A case of the diffusion model: checked, set up, and stepped on demand. */
export class DiffusionSimulation extends GroupedSimulation {
  readonly memory: number;
  readonly timing = { meshSeconds: 0, setupSeconds: 0 };
  readonly plan: RunPlan;
  readonly warnings: string[];
  private readonly nodes: FunctionSpace;
  private readonly settings: DiffusionCase;
  private readonly equation: System["equation"];
  private readonly contexts = new Map<string, MeasureContext>();
  /** The first species'. */
  private readonly context: MeasureContext;
  private readonly tensor: TensorBackend;
  private readonly scheme: FieldScheme | undefined;
  private readonly observers = new Map<string, Observer<FieldSamples, unknown>>();
  private readonly ensemble: Ensemble | undefined;
  private readonly tally: NoiseTally;
  private relaxation: ReturnType<typeof relaxationSteps> | undefined;

  constructor(data: unknown, registry: Registry, host: CaseHost) {
    super();
    const given = validate(diffusionCase, data);
    const { time, replicas, seed } = given;
    const element = registry.find("elements", given.element, "element");
    const noise = registry.find("diffusionNoises", given.noise, "noise");
    const scheme = time && registry.find("fieldSchemes", time.scheme, "time.scheme");
    const measures = findMeasures(given.measure, (name, place) =>
      registry.find("fieldMeasures", name, place),
    );
    if (!time && given.output.every)
      throw new InputError("nothing moves without time", {
        place: "output.every",
        remedy: "Add time, or remove this key.",
      });
    const settings = (this.settings = {
      ...given,
      domain: withCentre(given.domain),
      element: element.name,
      noise: noise.name,
      time: time && scheme && { ...time, scheme: scheme.name },
    });
    this.scheme = scheme?.part;
    this.tensor = host.tensor ?? float64Backend();

    const started = now();
    const budget = diffusionBudget(element.part, settings, host);
    const { mesh, notices } = buildDomain(settings.domain, settings.mesh, host, budget);
    this.timing.meshSeconds = now() - started;
    const terms = caseTerms(settings, mesh.dimension, registry, this.tensor);
    const assemble = planSystem(settings, mesh, noise.part, terms);
    const reference = under("element", () => element.part(mesh.dimension));
    this.memory = expectMemory(estimateMemory(mesh, reference, settings), host);

    const space = under("", () => new FunctionSpace(mesh, reference), { "": "element" });
    const system = assemble(space);
    const equation = (this.equation = system.equation);
    const { initial } = equation;
    for (const [name, one] of system.species) {
      const fixed = String(one.fixed);
      const alike = [...this.contexts.values()].find((other) => String(other.equation.fixed) === fixed);
      const field =
        alike?.field ??
        observedField(space, {
          mass: one.mass,
          volumes: one.volumes,
          map: buildMap(settings, one, this.tensor),
          replicas: time ? replicas : 1,
          exactMean: equation.linear,
          tensor: this.tensor,
        });
      this.contexts.set(name, { equation: one, initial: one.initial, field, steps: time?.steps ?? 1 });
    }
    [this.context] = this.contexts.values();

    settings.measure = {};
    for (const measure of measures) {
      const { options, observer } = under(`measure.${measure.name}`, () =>
        observeSpecies(measure, this.contexts, host.plan?.steps),
      );
      settings.measure[measure.name] = options;
      this.observers.set(measure.name, expectMergeable(observer, measure.name));
    }
    this.tally = new NoiseTally([...system.species.values()]);
    const observers = [...this.observers.values()];
    const statistical = measures.filter(({ part }) => part.statistical).map(({ name }) => name);
    if (time && scheme) {
      // With reservoirs, the saved decorrelated field needs the mean field too.
      const needsMean =
        statistical.length > 0 || [...system.species.values()].some(({ fixed }) => fixed.length > 0);
      // With nonlinear terms the solution without noise may form a pattern of its own, which is no one's mean.
      const wanders =
        equation instanceof Mixture && !equation.linear && equation.autonomous && equation.noise;
      const reference = !needsMean ? "initial" : wanders ? "warmed-up" : "noise-free";
      const run = {
        ...time,
        scheme: scheme.part,
        initial,
        replicas,
        seed,
        observers,
        reference,
        autonomous: equation.autonomous,
        groupSize: host.plan?.groupSize,
        tallies: this.tally,
      } as const;
      this.ensemble = under("", () => new Ensemble(equation, run), {
        step: "time.step",
        method: "solver.method",
      });
      if (statistical.length > 0 && equation.noise)
        this.relaxation = relaxationSteps(equation, scheme.part, time.step);
    } else {
      const still = {
        firstReplica: 0,
        replicas: 1,
        firstStep: 0,
        steps: 1,
        fluctuation: initial.map(() => 0),
        reference: initial,
      };
      for (const observer of observers) observer.observe(still);
    }
    this.plan = host.plan ?? { steps: time?.steps ?? 0, groupSize: this.ensemble?.groupSize ?? 1 };
    this.warnings = [...notices, ...warningsBeforeRun(settings, system, this.relaxation)];
    const idle = time && equation.noise ? [] : statistical.filter((name) => name !== "integrals");
    if (idle.length > 0)
      this.warnings.push(
        `Nothing fluctuates without ${time ? "noise" : "time"}, so there are only zeros in: ${idle.join(", ")}.`,
      );

    // Fields are saved at the nodes of a Lagrange element that holds both them and the curved cells.
    const curved = mesh.curvedEdges.ends.length > 0 && mesh.cellCount <= MOST_CURVED_CELLS;
    const shown = lagrange(mesh.dimension, Math.min(3, Math.max(reference.degree, curved ? 2 : 1)));
    this.nodes =
      shown.name === reference.name && shown.nodes.length === reference.nodes.length
        ? space
        : new FunctionSpace(mesh, shown);
    this.timing.setupSeconds = now() - started - this.timing.meshSeconds;
  }

  get measures(): string[] {
    return [...this.observers.keys()];
  }

  get totalSteps(): number {
    return this.ensemble?.totalSteps ?? 0;
  }

  get groupCount(): number {
    return this.ensemble?.groupCount ?? 1;
  }

  get checkpointSeconds(): number {
    return this.settings.output.checkpointSeconds;
  }

  describe(): [string, string][] {
    const { equation, context } = this;
    const { field } = context;
    const fixed = [...this.contexts.values()].reduce((sum, one) => sum + one.equation.fixed.length, 0);
    const { time, replicas, element, noise } = this.settings;
    const { mesh } = equation.space;
    const limit = this.scheme?.stabilityLimit(equation) ?? Infinity;
    const explicitLimit = (): string => formatNumber(explicitEuler.stabilityLimit(equation));
    const lines: [string, string][] = [
      [
        "mesh",
        `${mesh.dimension}D, ${formatCount(mesh.cellCount)} cells, ${formatCount(mesh.vertexCount)} vertices`,
      ],
      ["boundaries", mesh.boundaries.map(({ name }) => name).join(", ") || "none"],
      [
        "unknowns",
        `${formatCount(equation.size)} (${element})${fixed ? `, of which ${formatCount(fixed)} are fixed` : ""}`,
      ],
      ...(this.settings.species
        ? [["species", [...this.contexts.keys()].join(", ")] as [string, string]]
        : []),
      ["noise", noise],
      ["map", field.map.description],
      ["estimated memory", formatBytes(this.memory)],
      [
        "stability limit",
        Number.isFinite(limit)
          ? `time.step < ${formatNumber(limit)}`
          : `none${time ? ` for ${time.scheme}` : ""}; the explicit scheme would need time.step < ${explicitLimit()}`,
      ],
    ];
    if (!time || !this.scheme || !this.ensemble) return lines;
    const { longWaves } = (this.relaxation ??= relaxationSteps(equation, this.scheme, time.step));
    return [
      ...lines,
      ["solver", this.ensemble.stepper.solverName],
      describeSteps(time, replicas),
      ["slowest mode", `relaxes in about ${formatNumber(longWaves, 2)} steps`],
    ];
  }

  startGroup(index: number, saved?: Snapshot): GroupRun {
    const { ensemble, tally, tensor, nodes } = this;
    const { time, output, species } = this.settings;
    const frameOf = (state: Record<"field" | "reference", Float64Array>, step: number): Frame => ({
      step,
      time: Number((step * (time?.step ?? 0)).toPrecision(15)),
      nodes,
      fields: savedFields(this.contexts, state, nodes, species !== undefined),
    });
    if (ensemble && time)
      return fieldGroup({ ensemble, tally, tensor, frameOf, ...time, every: output.every }, index, saved);
    const { initial } = this.equation;
    return stillGroup(() => frameOf({ field: initial, reference: initial }, 0), tensor);
  }

  summarise(outcomes: Iterable<Snapshot>, runSeconds: number): Summary {
    const { equation, context } = this;
    const { field } = context;
    const counts: Counts = {};
    let tensor: string | undefined;
    let blas: string | undefined;
    function* observed(): Generator<readonly Snapshot[]> {
      for (const outcome of outcomes as Iterable<FieldOutcome>) {
        addCounts(counts, outcome.counts);
        tensor ??= outcome.tensor;
        blas ??= outcome.blas;
        yield outcome.observers;
      }
    }
    this.ensemble?.merge(observed());
    // The closed forms are those of free particles of one kind.
    const free = !(equation instanceof Mixture || this.settings.species);
    const results = Object.fromEntries(
      [...this.observers].map(([name, observer]) => [name, observer.result()]),
    );
    return {
      format: SUMMARY_FORMAT,
      case: this.settings,
      mesh: summariseMesh(equation.space.mesh, equation.size),
      results: free ? withTheory(results, this.settings, context) : results,
      counts,
      timing: this.timingWith(runSeconds),
      backends: {
        kernels: "WebAssembly SIMD",
        solver: this.ensemble?.stepper.solverName ?? "none",
        map: field.map.description,
        blas: blas ?? describeBlas(),
        tensor: tensor ?? this.tensor.describe(),
      },
      warnings: [...this.warnings, ...warningsAfterRun(counts)],
    };
  }
}
