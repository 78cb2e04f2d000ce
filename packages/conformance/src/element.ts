import { expectLength, type FiniteElement } from "@fluctfem/core";
import { applyFunctional, barycentric, quadratureRule, tabulate } from "@fluctfem/elements";
import { checkBalance, checkConvergence } from "./assembled.js";
import { noteJumps } from "./continuity.js";
import { report, runCheck, type Check, type ConformanceReport, type Note } from "./report.js";

const ROUNDING = 1e-10;

function exponents(dimension: number, degree: number): number[][] {
  if (dimension === 0) return [[]];
  return Array.from({ length: degree + 1 }, (_, power) =>
    exponents(dimension - 1, degree - power).map((rest) => [power, ...rest]),
  ).flat();
}

function samplePoints({ dimension, degree }: FiniteElement): number[][] {
  const { points, weights } = quadratureRule(dimension, 2 * degree + 2);
  return Array.from(weights, (_, q) => [...points.subarray(q * dimension, (q + 1) * dimension)]);
}

function notePlacement({ dimension, nodes }: FiniteElement, note: Note): void {
  nodes.forEach((node, i) => {
    expectLength(node.point, dimension, `the point of node ${i}`);
    const shares = barycentric(node.point);
    note(
      1 -
        node.entity.reduce((sum, vertex) => sum + shares[vertex], 0) +
        shares.reduce((sum, x) => sum - Math.min(x, 0), 0),
      `node ${i} is off its entity`,
    );
    note(applyFunctional(node, () => 1) - 1, `the weights of node ${i} do not sum to 1`);
  });
}

function noteDuality(element: FiniteElement, note: Note): void {
  element.nodes.forEach((node, i) => {
    for (const j of element.nodes.keys()) {
      note(
        applyFunctional(node, (point) => tabulate(element, point).values[j]) - +(i === j),
        `node ${i} applied to basis function ${j}`,
      );
    }
  });
}

function noteReproduction(element: FiniteElement, note: Note): void {
  for (const powers of exponents(element.dimension, element.order)) {
    const monomial = (point: readonly number[]): number =>
      powers.reduce((product, power, axis) => product * point[axis] ** power, 1);
    const unknowns = element.nodes.map((node) => applyFunctional(node, monomial));
    for (const point of samplePoints(element)) {
      const value = tabulate(element, point).values.reduce((sum, basis, i) => sum + basis * unknowns[i], 0);
      note(value - monomial(point), `the monomial with powers [${powers}]`);
    }
  }
}

/** Along any line, a polynomial's difference of one order above its degree vanishes. */
function noteDegree(element: FiniteElement, note: Note): void {
  const count = element.degree + 2;
  for (const end of samplePoints(element)) {
    const line = Array.from({ length: count }, (_, k) =>
      end.map((x, axis) => 0.01 * (axis + 1) + (0.9 * x * k) / (count - 1)),
    );
    let rows = line.map((point) => tabulate(element, point).values);
    while (rows.length > 1) rows = rows.slice(1).map((row, k) => row.map((value, i) => value - rows[k][i]));
    rows[0].forEach((difference, i) =>
      note(difference, `basis function ${i} is not of degree ${element.degree}`),
    );
  }
}

function noteGradients(element: FiniteElement, note: Note): void {
  const h = 1e-3;
  for (const point of samplePoints(element)) {
    const { gradients } = tabulate(element, point);
    point.forEach((x, axis) => {
      const [a, b, c, d] = [-2, -1, 1, 2].map((k) => tabulate(element, point.with(axis, x + k * h)).values);
      for (const i of a.keys()) {
        const slope = (a[i] - 8 * b[i] + 8 * c[i] - d[i]) / (12 * h);
        note(gradients[i * element.dimension + axis] - slope, `basis function ${i} along axis ${axis}`);
      }
    });
  }
}

/** The checks that need only one cell, or two. */
export function localChecks(element: FiniteElement): Check[] {
  // The higher derivatives, and so the error of a difference, grow quickly with the degree.
  const roughness = Math.max(1, element.degree / 4) ** 10;
  return [
    runCheck("nodes", ROUNDING, (note) => notePlacement(element, note)),
    runCheck("duality", ROUNDING, (note) => noteDuality(element, note)),
    runCheck("polynomial reproduction", ROUNDING, (note) => noteReproduction(element, note)),
    runCheck("degree", ROUNDING * roughness, (note) => noteDegree(element, note)),
    runCheck("gradients", 1e-7 * roughness, (note) => noteGradients(element, note)),
    runCheck("continuity", ROUNDING, (note) => noteJumps(element, note)),
  ];
}

/** Checks an element against what it declares and then, unless `quick`, its convergence and its noise on a mesh. */
export function checkElement(element: FiniteElement, { quick = false } = {}): ConformanceReport {
  const local = report(localChecks(element));
  if (quick || !local.passed) return local;
  const balance = element.continuity === "none" ? [] : [checkBalance(element)];
  return report([...local.checks, checkConvergence(element), ...balance]);
}
