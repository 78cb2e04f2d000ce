import type { CaseField } from "@fluctfem/case-file";
import { InputError, type FieldEquation } from "@fluctfem/core";

/** Refuses the slips in an equation that would otherwise give plausible numbers, for the price of three drifts. */
export function expectSoundDrift(equation: FieldEquation, fields: readonly CaseField[]): void {
  const refuse = (problem: string, remedy: string): never => {
    throw new InputError(problem, { place: "model", remedy });
  };
  const start = Float64Array.from(fields.flatMap(({ initial }) => [...initial]));
  if (start.length !== equation.size)
    refuse(`its equation's size is not ${start.length}`, "Give it the unknowns of all the fields.");
  const states = [start, start.map((u, i) => u + 1e-3 * (u || 1) * Math.sin(i * i) ** 2)];
  const block = new Float64Array(2 * start.length).map((_, k) => states[k & 1][k >> 1]);
  const [alone, together, over] = [states[1], block, states[1]].map((u, k) => {
    const out = new Float64Array(u.length).fill(k === 2 ? NaN : 0);
    return (equation.drift(u, 0, out), out);
  });
  const allowed = 1e-5 * alone.reduce((most, f) => Math.max(most, Math.abs(f)), 0);
  if (alone.some((f, i) => Number.isNaN(over[i]) && !Number.isNaN(f)))
    refuse("its drift does not overwrite out", "Set every entry, since out arrives with old values.");
  if (alone.some((f, i) => Math.abs(together[2 * i + 1] - f) > allowed))
    refuse("its drift mixes up replicas", "Unknown i of replica c is u[i * columns + c], in out too.");
}
