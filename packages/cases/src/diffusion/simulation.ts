import { FunctionSpace, valuesAtNodes } from "@fluctfem/assembly";
import {
  InputError,
  type FieldSamples,
  type FieldScheme,
  type Observer,
  type TensorBackend,
} from "@fluctfem/core";
import { Diffusion } from "@fluctfem/diffusion";
import { lagrange } from "@fluctfem/elements";
import { Ensemble, explicitEuler } from "@fluctfem/integrators";
import { boundingBox } from "@fluctfem/mesh";
import type { FluxNoise } from "@fluctfem/noise";
import { float64Backend } from "@fluctfem/tensor";
import { buildDomain, summariseMesh } from "../domain.js";
import { formatBytes, formatCount, formatNumber } from "../format.js";
import { expectMemory } from "../limits.js";
import { findMeasures } from "../measures.js";
import { under } from "../places.js";
import type { Registry } from "../registry.js";
import { withCentre } from "../scene.js";
import { section, validate } from "../schema/values.js";
import {
  SUMMARY_FORMAT,
  describeSteps,
  expectComplete,
  now,
  type CaseHost,
  type Frame,
  type Recorder,
  type Simulation,
  type Summary,
} from "../simulation.js";
import { buildMap, equationOptions } from "./build.js";
import type { MeasureContext } from "./measure.js";
import { estimateMemory } from "./memory.js";
import { diffusionCase, type DiffusionCase } from "./schema.js";
import { withTheory } from "./theory.js";
import { relaxationSteps, warningsAfterRun, warningsBeforeRun } from "./warnings.js";

// Boundary values are checked ahead at this many moments.
const BOUNDARY_CHECKS = 200;
// Past this, a linear field is saved on straight cells: the curves cannot be seen, and take up to 8 times the points.
const MOST_CURVED_CELLS = 200_000;

/** A case of the diffusion model: checked, set up, and stepped on demand. */
export class DiffusionSimulation implements Simulation {
  readonly warnings: string[];
  private readonly nodes: FunctionSpace;
  private readonly settings: DiffusionCase;
  private readonly context: MeasureContext;
  private readonly tensor: TensorBackend;
  private readonly scheme: FieldScheme | undefined;
  private readonly observers = new Map<string, Observer<FieldSamples, unknown>>();
  private readonly ensemble: Ensemble | undefined;
  private readonly memory: number;
  private readonly timing = { meshSeconds: 0, setupSeconds: 0, runSeconds: 0 };
  private relaxation: ReturnType<typeof relaxationSteps> | undefined;
  private lastSaved = -1;

  constructor(data: unknown, registry: Registry, host: CaseHost) {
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
    const { mesh, notices } = buildDomain(settings.domain, settings.mesh, host);
    this.timing.meshSeconds = now() - started;
    const options = equationOptions(settings, mesh);
    const reference = under("element", () => element.part(mesh.dimension));
    this.memory = expectMemory(estimateMemory(mesh, reference, settings), host);

    const space = under("", () => new FunctionSpace(mesh, reference), { "": "element" });
    const equation = under("", () => new Diffusion(space, { ...options, noise: noise.part }), {
      method: "solver.method",
    });
    if (equation.fixed.length === equation.size) {
      throw new InputError("the boundaries fix every unknown", {
        place: "mesh",
        remedy: "Use a finer mesh or a higher order.",
      });
    }
    const end = time ? time.step * (time.warmup + time.steps) : 0;
    equation.checkBoundaries(
      Array.from({ length: time ? BOUNDARY_CHECKS : 0 }, (_, k) => (end * (k + 1)) / BOUNDARY_CHECKS),
    );
    const { mass, volumes, initial } = equation;
    const map = buildMap(settings, equation, this.tensor);
    const field = {
      positions: space.positions,
      box: boundingBox(mesh),
      mass,
      volumes,
      map,
      replicas: time ? replicas : 1,
      exactMean: equation.linear,
      tensor: this.tensor,
    };
    const context = (this.context = { equation, field, steps: time?.steps ?? 1 });

    settings.measure = {};
    for (const { name, part, given } of measures) {
      under(`measure.${name}`, () => {
        settings.measure[name] = part.options ? part.options(given, context) : validate(section({}), given);
        this.observers.set(name, part.create(settings.measure[name], context));
      });
    }
    const observers = [...this.observers.values()];
    const statistical = measures.filter(({ part }) => part.statistical).map(({ name }) => name);
    if (time && scheme) {
      // With reservoirs, the saved decorrelated field needs the mean field too.
      const reference = statistical.length > 0 || equation.fixed.length > 0 ? "noise-free" : "initial";
      const run = {
        ...time,
        scheme: scheme.part,
        initial,
        replicas,
        seed,
        observers,
        reference,
        autonomous: equation.autonomous,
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
    this.warnings = [...notices, ...warningsBeforeRun(settings, equation, this.relaxation)];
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

  get completedSteps(): number {
    return this.ensemble?.completedSteps ?? 0;
  }

  describe(): [string, string][] {
    const { equation, field } = this.context;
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
        `${formatCount(equation.size)} (${element})${equation.fixed.length ? `, of which ${formatCount(equation.fixed.length)} are fixed` : ""}`,
      ],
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

  advance(steps: number, recorder: Recorder = {}): void {
    const { ensemble } = this;
    const { time, output } = this.settings;
    if (!ensemble || !time) return;
    const started = now();
    const { every } = output;
    const saveIfDue = (): number => {
      const measured = ensemble.firstReplicaSteps - time.warmup;
      if (!every || !recorder.frame) return Infinity;
      if (measured > this.lastSaved && measured % every === 0) {
        this.lastSaved = measured;
        recorder.frame(this.frame());
      }
      return measured < 0 ? -measured : measured < time.steps ? every - (measured % every) : Infinity;
    };
    ensemble.advance(Math.min(steps, saveIfDue()));
    saveIfDue();
    this.timing.runSeconds += now() - started;
  }

  frame(): Frame {
    const { equation, field } = this.context;
    const { field: density, reference } = this.ensemble?.firstReplica() ?? {
      field: equation.initial,
      reference: equation.initial,
    };
    // Beside a reservoir only the fluctuation is mapped. Otherwise the whole field is, which keeps its mass.
    const level = equation.fixed.length > 0 ? reference : density.map(() => equation.meanDensity);
    const mapped = new Float64Array(equation.size);
    field.map.apply(
      density.map((value, i) => value - level[i]),
      mapped,
    );
    const atNodes = (values: Float64Array): Float64Array => valuesAtNodes(equation.space, values, this.nodes);
    const step = this.ensemble?.firstReplicaSteps ?? 0;
    return {
      step,
      time: Number((step * (this.settings.time?.step ?? 0)).toPrecision(15)),
      nodes: this.nodes,
      fields: {
        density: atNodes(density),
        decorrelated: atNodes(mapped.map((value, i) => value + level[i])),
      },
    };
  }

  summary(): Summary {
    expectComplete(this);
    const { equation, field } = this.context;
    const { clippedPoints, evaluatedPoints }: Partial<FluxNoise> = equation.noise ?? {};
    const counts: Summary["counts"] =
      clippedPoints === undefined || evaluatedPoints === undefined ? {} : { clippedPoints, evaluatedPoints };
    const results = Object.fromEntries(
      [...this.observers].map(([name, observer]) => [name, observer.result()]),
    );
    return {
      format: SUMMARY_FORMAT,
      case: this.settings,
      mesh: summariseMesh(equation.space.mesh, equation.size),
      results: withTheory(results, this.settings, this.context),
      counts,
      timing: { ...this.timing, stepsPerSecond: this.totalSteps && this.totalSteps / this.timing.runSeconds },
      backends: {
        kernels: "WebAssembly SIMD",
        solver: this.ensemble?.stepper.solverName ?? "none",
        map: field.map.description,
        blas: "none",
        tensor: this.tensor.describe(),
      },
      warnings: [...this.warnings, ...warningsAfterRun(counts)],
    };
  }
}
