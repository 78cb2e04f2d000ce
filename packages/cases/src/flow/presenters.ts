import { presentBondLength, presentKineticEnergy } from "../immersed/presentation.js";
import type { Presentation } from "../report/presentation.js";
import type { Summary } from "../simulation.js";
import {
  presentAverages,
  presentDisplacement,
  presentFinalState,
  presentHistograms,
} from "./path-presentation.js";
import { presentDiffusionTensor, presentMobility } from "./tensor-presentation.js";

const PRESENTERS = new Map<string, (result: never, summary: Summary) => Presentation>(
  Object.entries({
    mobility: presentMobility,
    diffusion: presentDiffusionTensor,
    averages: presentAverages,
    histogram: presentHistograms,
    meanSquareDisplacement: presentDisplacement,
    bondLength: presentBondLength,
    kineticEnergy: presentKineticEnergy,
    finalState: presentFinalState,
  }),
);

export function presentParticles(measure: string, summary: Summary): Presentation | undefined {
  return PRESENTERS.get(measure)?.(summary.results[measure] as never, summary);
}
