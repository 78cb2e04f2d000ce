import { z } from "zod";
import { energyKeys, fluidKeys, particleOutput } from "../flow/schema.js";
import { commonKeys, meshKeys, timeKeys } from "../schema/common.js";
import { point } from "../schema/shapes.js";
import {
  count,
  exactlyOne,
  expression,
  flag,
  list,
  nonNegative,
  positive,
  section,
  text,
} from "../schema/values.js";

const particles = exactlyOne(
  exactlyOne(
    section({
      radius: positive.optional(),
      kernelWidth: positive.optional(),
      kernel: text("the name of a kernel").default("cosine"),
      positions: list(point, "a list of positions, such as [[0, 0], [3, 0]]").optional(),
      file: text("the path of a .csv or .xyz file").optional(),
    }),
    ["radius", "kernelWidth"],
  ),
  ["positions", "file"],
);

const between = list(count(0), "a list of particles, counted from 0");

const bond = section({
  between,
  stiffness: nonNegative,
  length: nonNegative.default(0),
  maxExtension: positive.optional(),
});
const angle = section({ between, stiffness: nonNegative, angle: nonNegative.default(Math.PI) });

const { format, model, domain, ...later } = commonKeys;

export const immersedCase = section({
  format,
  model,
  domain,
  ...later,
  mesh: section({ ...meshKeys, adapt: flag.optional() }).prefault({}),
  ...fluidKeys,
  density: positive.optional(),
  particles,
  ...energyKeys,
  wallPotential: expression.optional(),
  wallCutoff: positive.optional(),
  bonds: list(bond, "a list of bonds, such as [{between: [0, 1], stiffness: 1, length: 2}]", 0).default([]),
  angles: list(angle, "a list of angles, such as [{between: [0, 1, 2], stiffness: 1}]", 0).default([]),
  noise: text("the name of a noise, such as quadrature or multigrid").default("quadrature"),
  time: section({ ...timeKeys, scheme: text("the name of a scheme").optional() }).optional(),
  output: particleOutput,
});

export type ImmersedCase = z.output<typeof immersedCase>;
