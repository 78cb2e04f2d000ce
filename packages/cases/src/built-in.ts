import { fieldsPlugin } from "@fluctfem/case-fields";
import { fluidPlugin } from "@fluctfem/case-fluid";
import { particlesPlugin } from "@fluctfem/case-particles";
import { diffusionPlugin } from "@fluctfem/model-diffusion";
import { immersedPlugin } from "@fluctfem/model-immersed";
import { rigidPlugin } from "@fluctfem/model-rigid";
import type { BuiltIn } from "@fluctfem/run";
import { upgradeOutcome, upgradeState, upgradeSummary } from "./format-1.js";
import { FIELD_MEASURES, PARTICLE_MEASURES } from "./short-measures.js";

const BUILT_IN: BuiltIn = {
  plugins: [
    fieldsPlugin,
    particlesPlugin,
    fluidPlugin,
    diffusionPlugin,
    rigidPlugin,
    immersedPlugin,
    { kinds: [FIELD_MEASURES, PARTICLE_MEASURES] },
  ],
  upgrade: { summary: upgradeSummary, state: upgradeState, outcome: upgradeOutcome },
};

export default BUILT_IN;

/** Where worker threads find this module. */
export const BUILT_IN_URL = import.meta.url;
