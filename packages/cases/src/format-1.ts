import type { Snapshot, Summary, View } from "@fluctfem/core";
import { diffusiveState } from "@fluctfem/diagnostics";
import type { EnsembleGroupState, ReplicaGroupState } from "@fluctfem/integrators";
import { asGroupState } from "@fluctfem/integrators/internal";
import type { RandomState } from "@fluctfem/noise";
import type { GroupOutcome, GroupState } from "@fluctfem/run";

// What format 1 stored, when fields and particles each had a loop of their own, and how it is read today.

type Settings = Summary["case"] & {
  readonly time?: { readonly warmup: number };
  readonly species?: object;
  readonly correlationLength?: number;
  readonly bodies?: readonly { name?: string; boundary?: string | number }[];
  readonly particles?: { radius?: number; kernelWidth?: number; positions?: number[][] };
};

type FieldState = { readonly group?: EnsembleGroupState; readonly lastSaved?: number };

type ParticleState = Pick<GroupState, "samplers" | "sampled"> & {
  readonly observers: readonly Snapshot[];
  readonly trajectories?: {
    readonly step: number;
    readonly clocks: Float64Array;
    readonly configurations: ReplicaGroupState["particles"];
    /** A rigid replica's parts by name; or an immersed group's in a list, with its streams last. */
    readonly group: { random: RandomState; counts: Snapshot; mesh: Snapshot } | readonly Snapshot[];
    readonly paths: Snapshot;
  };
};

type Outcome = Pick<GroupOutcome, "counts" | "solver" | "blas" | "tensor"> & {
  readonly observers: readonly Snapshot[];
  readonly samplers?: readonly Snapshot[];
  readonly paths?: readonly Snapshot[];
  readonly final?: GroupOutcome["final"][number];
};

function particleReplicas({ observers, trajectories }: ParticleState): ReplicaGroupState | undefined {
  if (!trajectories) return undefined;
  const { step, clocks, configurations, group, paths } = trajectories;
  const [positions, orientations] = (["positions", "orientations"] as const).map((part) =>
    Float64Array.from(configurations.flatMap((own) => [...own[part]])),
  );
  const [streams, process] =
    "random" in group
      ? [[group.random], { counts: group.counts, mobility: group.mesh }]
      : [group.slice(-clocks.length) as RandomState[], group.slice(0, -clocks.length)];
  return {
    stepsDone: step,
    clock: clocks[0],
    fields: [],
    references: [],
    particles: [{ dimension: configurations[0].dimension, positions, orientations }],
    streams,
    processes: [process],
    observers: [...observers, paths],
  };
}

export function upgradeState(saved: Snapshot, { model, time, species }: Settings): GroupState {
  if (model === "diffusion") {
    const { group, lastSaved = -1 } = saved as FieldState;
    const replicas = group && asGroupState(group, species ? Object.keys(species).length : 1);
    return { format: 2, replicas, recorded: lastSaved, samplers: [], sampled: [] };
  }
  const state = saved as ParticleState;
  // A step's positions were recorded as the next one began.
  const recorded = Math.max(-1, (state.trajectories?.step ?? 0) - (time?.warmup ?? 0) - 1);
  return {
    format: 2,
    replicas: particleReplicas(state),
    recorded,
    samplers: state.samplers,
    sampled: state.sampled,
  };
}

export function upgradeOutcome(saved: Snapshot): GroupOutcome {
  const { observers, samplers = [], paths, final, ...rest } = saved as Outcome;
  // Without time, fields stored no observers, and particles no final state.
  const all = paths
    ? final && [...observers, { stride: 1, paths }]
    : observers.length > 0
      ? observers
      : undefined;
  return { ...rest, format: 2, observers: all, samplers, final: final ? [final] : [] };
}

function viewOf({ model, species, bodies = [], particles }: Settings): View {
  if (model === "rigid")
    return { flow: true, bodies: bodies.map(({ name, boundary }, b) => boundary ?? name ?? `body${b}`) };
  if (particles)
    return {
      flow: true,
      particles: {
        radius: particles.radius ?? 1.3 * (particles.kernelWidth ?? NaN),
        start: particles.positions,
      },
    };
  const labels = Object.keys(species ?? {}).map((name) => [`density_${name}`, `density of ${name}`]);
  return {
    fields: species ? (Object.fromEntries(labels) as Record<string, string>) : { density: "density" },
  };
}

/** A summary without a view also lacks the formulas of its spectrum's theory. */
export function upgradeSummary(summary: Summary): Summary {
  const settings: Settings = summary.case;
  if (summary.view || !["diffusion", "rigid", "immersed"].includes(settings.model)) return summary;
  const { formula, onRing } = diffusiveState({ density: 1, correlationLength: settings.correlationLength });
  const results = { ...summary.results };
  const spectrum = results.structureFactor as { theory?: object } | undefined;
  if (spectrum?.theory)
    results.structureFactor = {
      ...spectrum,
      theory: { ...spectrum.theory, formula, ringFormula: onRing?.formula },
    };
  return { ...summary, results, view: viewOf(settings) };
}
