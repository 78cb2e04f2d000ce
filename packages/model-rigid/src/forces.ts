import type { Registry } from "@fluctfem/case-file";
import { bodyExpression, buildForces, expectFinite, type ForceContext } from "@fluctfem/case-particles";
import { InputError, under, type Configuration, type Force } from "@fluctfem/core";
import { sumForces } from "@fluctfem/forces";
import type { BodySettings, RigidCase } from "./schema.js";

/** Each body's `force` and `torque`. */
function givenForces(bodies: readonly BodySettings[], context: ForceContext): Force {
  const {
    periods,
    start: { dimension },
  } = context;
  const turns = dimension === 2 ? 1 : 3;
  const terms = bodies.flatMap((body, b) =>
    (["force", "torque"] as const).flatMap((key) => {
      const place = `bodies.${b}.${key}`;
      const sources = [body[key] ?? []].flat();
      const wanted = key === "force" ? dimension : turns;
      if (body[key] !== undefined && sources.length !== wanted) {
        throw new InputError(
          `in ${dimension}D a ${key} has ${wanted === 1 ? "1 component" : `${wanted} components`}, not ${sources.length}`,
          {
            place,
            remedy: wanted === 1 ? "Give one number, positive anticlockwise." : "Give one for each axis.",
          },
        );
      }
      return sources.map((source, k) => ({
        b,
        row: b * (dimension + turns) + (key === "force" ? 0 : dimension) + k,
        ...under(place, () => bodyExpression(source, context)),
      }));
    }),
  );
  const angles = dimension === 2 ? 1 : 4;
  const [x, turn] = [new Float64Array(dimension), new Float64Array(angles)];
  const each = dimension + turns;
  // A constant force has an energy, unless it drives the body round a periodic axis.
  const conservative = terms.every(
    ({ row, constant }) => constant === 0 || (constant !== undefined && periods[row % each] === 0),
  );
  const energy = ({ positions }: Configuration): number =>
    terms.reduce(
      (sum, { b, row, constant }) =>
        sum - (constant ? constant * positions[b * dimension + (row % each)] : 0),
      0,
    );
  return {
    energy: conservative ? energy : undefined,
    add({ positions, orientations }, time, out) {
      for (const { b, row, at } of terms) {
        for (let a = 0; a < dimension; a++) x[a] = positions[b * dimension + a];
        for (let k = 0; k < angles; k++) turn[k] = orientations[b * angles + k];
        out[row] += at(x, turn, time);
      }
    },
  };
}

/** Everything but the fluid that acts on the bodies. */
export function bodyForces(settings: RigidCase, context: ForceContext, registry: Registry): Force {
  const given = givenForces(settings.bodies, context);
  under("bodies", () => expectFinite(given, context.start));
  return sumForces([given, ...buildForces(settings, context, registry)]);
}
