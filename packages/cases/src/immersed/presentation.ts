import type { Estimate } from "@fluctfem/core";
import { formatEstimate } from "../format.js";
import type { Presentation } from "../report/presentation.js";
import type { Summary } from "../simulation.js";

function listed(
  title: string,
  explanation: string,
  estimates: Readonly<Record<string, Estimate>>,
): Presentation {
  const entries = Object.entries(estimates);
  return {
    title,
    explanation,
    figures: [],
    highlights: entries.map(([name, { value, error }]) => [name, formatEstimate(value, error)]),
    table: {
      columns: ["quantity", "value", "error"],
      rows: entries.map(([name, { value, error }]) => [name, value, error]),
    },
  };
}

export function presentBondLength({
  mean,
  meanSquare,
  variance,
}: Readonly<Record<string, Estimate>>): Presentation {
  return listed("Bond length", "Over all bonds, the measured steps and the replicas.", {
    mean,
    "mean square": meanSquare,
    variance,
  });
}

export function presentKineticEnergy(energy: Estimate, summary: Summary): Presentation {
  const half = Number(summary.case.kT) / 2;
  const modes: Record<string, Estimate> =
    half > 0 ? { "in units of kT/2": { value: energy.value / half, error: energy.error / half } } : {};
  const explanation =
    "The fluid's. In equilibrium it is kT/2 for each of the mesh's flows without divergence, so it grows as the mesh is refined.";
  return listed("Kinetic energy", explanation, { "kinetic energy": energy, ...modes });
}
