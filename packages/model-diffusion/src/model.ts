import { buildFields, buildMesh, buildSpace, type FieldDescription } from "@fluctfem/case-fields";
import type { BuildContext, CasePlugin, CaseSystem, Kind, Model } from "@fluctfem/case-file";
import { Mixture, diffusionNoises, type DiffusionNoise } from "@fluctfem/diffusion";
import { float64Backend } from "@fluctfem/tensor";
import { BUILT_IN_TERMS } from "./built-in-terms.js";
import { planEquation } from "./equation.js";
import { estimateMemory } from "./memory.js";
import { diffusionKeys, type DiffusionCase, type DiffusionKeys } from "./schema.js";
import { DIFFUSION_TERMS, caseTerms, type KeyedTerm } from "./terms.js";
import { diffusionWarnings } from "./warnings.js";

export const DIFFUSION_NOISES: Kind<DiffusionNoise> = { key: "diffusionNoises", noun: "noise" };

function build(settings: DiffusionCase, context: BuildContext): CaseSystem {
  const {
    registry,
    parameters,
    host: { tensor = float64Backend() },
  } = context;
  const noise = registry.find(DIFFUSION_NOISES, settings.noise, "noise");
  settings.noise = noise.name;
  const built = buildMesh(settings, context, (size, element) => estimateMemory(size, element, settings));
  const terms = caseTerms(settings, registry, { dimension: built.mesh.dimension, parameters, tensor });
  const assemble = planEquation(settings, built.mesh, noise.part, terms);
  const space = buildSpace(settings, context, built);
  const { equation, species } = assemble(space);
  diffusionWarnings(settings, { equation, species }).forEach((warning) => context.warn(warning));

  const named = settings.species !== undefined;
  const fields = [...species].map(([name, own]): [string, FieldDescription] => [
    name,
    {
      equation: own,
      initial: own.initial,
      fixed: own.fixed,
      // The closed forms are those of free particles of one kind.
      theory: own === equation && !named ? own.uniformState() : undefined,
      label: named ? `density of ${name}` : "density",
      savedAs: named ? [`density_${name}`, `decorrelated_${name}`] : ["density", "decorrelated"],
    },
  ]);
  const [{ mass, volumes }] = species.values();
  const system = buildFields(
    settings,
    { ...context, host: { ...context.host, tensor } },
    {
      space,
      equation,
      fields: Object.fromEntries(fields),
      mass,
      volumes,
      memory: estimateMemory(built.mesh, built.element, settings),
      formsPatterns: equation instanceof Mixture && !equation.linear && equation.autonomous,
    },
  );
  const lines = [
    ...(named ? [["species", [...species.keys()].join(", ")] as const] : []),
    ["noise", noise.name] as const,
  ];
  return { ...system, describe: () => [...(system.describe?.() ?? []), ...lines] };
}

/** Dean's equation for one species or several, with the terms that its keys ask for. */
export const diffusionModel: Model<DiffusionKeys> = { schema: diffusionKeys, holds: ["fields"], build };

/** The model, with its noises and terms. It needs `fieldsPlugin` before it. */
export const diffusionPlugin: CasePlugin & {
  readonly diffusionNoises: Readonly<Record<string, DiffusionNoise>>;
  readonly diffusionTerms: Readonly<Record<string, KeyedTerm>>;
} = {
  kinds: [DIFFUSION_NOISES, DIFFUSION_TERMS],
  models: { diffusion: diffusionModel },
  diffusionNoises,
  diffusionTerms: BUILT_IN_TERMS,
};
