import { InputError } from "@fluctfem/core";
import { thetaScheme } from "@fluctfem/integrators";
import { linearizedFluxNoise } from "@fluctfem/noise";

// forces: {tether: {stiffness: 8}} ties each particle to where it started.
function tether(options, { start }) {
  const { stiffness, ...others } = options ?? {};
  if (!(stiffness > 0) || Object.keys(others).length > 0)
    throw new InputError("expected a positive stiffness, and nothing else");
  const stretch = ({ positions }) => positions.map((x, k) => x - start.positions[k]);
  return {
    add: (configuration, time, out) => stretch(configuration).forEach((s, k) => (out[k] -= stiffness * s)),
    energy: (configuration) => stretch(configuration).reduce((sum, s) => sum + (stiffness * s * s) / 2, 0),
  };
}

// measure: {peak: {}} gives the largest fluctuation.
function peak() {
  let largest = 0;
  return {
    observe({ fluctuation }) {
      for (const value of fluctuation) largest = Math.max(largest, Math.abs(value));
    },
    save: () => largest,
    restore: (state) => (largest = state),
    merge: (state) => (largest = Math.max(largest, state)),
    result: () => ({ peak: largest }),
  };
}

export default {
  forces: { tether },
  fieldMeasures: { peak: { statistical: true, create: peak } },
  fieldSchemes: { damped: thetaScheme(0.6) },
  diffusionNoises: { hot: ({ gradient, meanDensity }) => linearizedFluxNoise(gradient, 2 * meanDensity) },
  kernels: { hat: { reach: 1, profile: (r) => 1 - r } },
};
