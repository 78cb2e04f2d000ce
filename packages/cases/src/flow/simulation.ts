import { InputError } from "@fluctfem/core";
import type { Stokes } from "@fluctfem/stokes";
import { summariseMesh } from "../domain.js";
import { formatBytes, formatCount } from "../format.js";
import { findMeasures } from "../measures.js";
import { under } from "../places.js";
import type { Registry } from "../registry.js";
import { section, validate } from "../schema/values.js";
import {
  SUMMARY_FORMAT,
  expectComplete,
  now,
  type Frame,
  type Simulation,
  type Summary,
} from "../simulation.js";
import type { StartMeasurement, StartResponse } from "./measure.js";

/** What the rigid or the immersed model makes of a case. */
export interface ParticleSetup {
  readonly settings: Summary["case"] & {
    readonly kT: number;
    readonly seed: number;
    readonly element: string;
    readonly measure: Readonly<Record<string, unknown>>;
  };
  /** The fluid at the first replica's start. */
  readonly stokes: Stokes;
  /** Nothing, if there is only the fluid. */
  readonly response: StartResponse | undefined;
  readonly meshSeconds: number;
  readonly memory: number;
  readonly warnings: readonly string[];
  /** Lines for `describe` about the bodies or particles. */
  readonly description: readonly (readonly [string, string])[];
  /** Does the work that every result needs, which `check` can go without. */
  warmUp(): void;
  frame(): Pick<Frame, "nodes" | "fields">;
}

/** A case with bodies or particles in a fluid: checked, set up, and stepped on demand. */
export class ParticleSimulation implements Simulation {
  readonly warnings: string[];
  readonly totalSteps: number;
  completedSteps = 0;
  private readonly setup: ParticleSetup;
  private readonly options: Record<string, unknown> = {};
  private readonly measurements = new Map<string, StartMeasurement>();
  private readonly timing = { meshSeconds: 0, setupSeconds: 0, runSeconds: 0 };
  private warm = false;

  constructor(build: () => ParticleSetup, registry: Registry) {
    const started = now();
    const { settings, response, meshSeconds, warnings } = (this.setup = build());
    const found = findMeasures(settings.measure, (name, place) =>
      registry.find("particleMeasures", name, place),
    );
    for (const { name, part, given } of found) {
      under(`measure.${name}`, () => {
        if (!response)
          throw new InputError("there is only fluid", { remedy: "Add bodies, or remove this measure." });
        const context = { kT: settings.kT, seed: settings.seed, response };
        this.options[name] = part.options ? part.options(given, context) : validate(section({}), given);
        this.measurements.set(name, part.create(this.options[name], context));
      });
    }
    this.totalSteps = [...this.measurements.values()].reduce((sum, { steps = 0 }) => sum + steps, 0);
    this.warnings = [...warnings];
    this.timing.meshSeconds = meshSeconds;
    this.timing.setupSeconds = now() - started - meshSeconds;
  }

  get measures(): string[] {
    return [...this.measurements.keys()];
  }

  describe(): (readonly [string, string])[] {
    const { stokes, settings, description, memory } = this.setup;
    const { mesh } = stokes.velocitySpace;
    return [
      [
        "mesh",
        `${mesh.dimension}D, ${formatCount(mesh.cellCount)} cells, ${formatCount(mesh.vertexCount)} vertices`,
      ],
      ["boundaries", mesh.boundaries.map(({ name }) => name).join(", ") || "none"],
      ["unknowns", `${formatCount(stokes.unknowns)} (${settings.element})`],
      ...description,
      ["estimated memory", formatBytes(memory)],
    ];
  }

  advance(steps: number): void {
    this.warmUp();
    const started = now();
    let left = steps;
    for (const measurement of this.measurements.values()) {
      const taken = left > 0 ? (measurement.advance?.(left) ?? 0) : 0;
      this.completedSteps += taken;
      left -= taken;
    }
    this.timing.runSeconds += now() - started;
  }

  frame(): Frame {
    return { step: 0, time: 0, ...this.setup.frame() };
  }

  summary(): Summary {
    expectComplete(this);
    this.warmUp();
    const { settings, stokes } = this.setup;
    const { solver } = stokes;
    return {
      format: SUMMARY_FORMAT,
      case: { ...settings, measure: this.options },
      mesh: summariseMesh(stokes.velocitySpace.mesh, stokes.unknowns),
      results: Object.fromEntries([...this.measurements].map(([name, each]) => [name, each.result()])),
      counts: solver.iterations > 0 ? { iterations: solver.iterations } : {},
      timing: { ...this.timing, stepsPerSecond: this.totalSteps && this.totalSteps / this.timing.runSeconds },
      backends: { kernels: "WebAssembly SIMD", solver: solver.name, blas: "none", tensor: "none" },
      warnings: this.warnings,
    };
  }

  private warmUp(): void {
    if (this.warm) return;
    const started = now();
    this.setup.warmUp();
    this.warm = true;
    this.timing.setupSeconds += now() - started;
  }
}
