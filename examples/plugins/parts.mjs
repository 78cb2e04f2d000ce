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
    add(configuration, time, out) {
      // A rigid body's force is followed by its torque.
      const { dimension, positions } = configuration;
      const each = (out.length * dimension) / positions.length;
      stretch(configuration).forEach(
        (s, k) => (out[Math.floor(k / dimension) * each + (k % dimension)] -= stiffness * s),
      );
    },
    energy: (configuration) => stretch(configuration).reduce((sum, s) => sum + (stiffness * s * s) / 2, 0),
  };
}

export default {
  forces: { tether },
  fieldSchemes: { damped: thetaScheme(0.6) },
  diffusionNoises: { hot: ({ gradient, meanDensity }) => linearizedFluxNoise(gradient, 2 * meanDensity) },
  kernels: { hat: { reach: 1, profile: (r) => 1 - r } },
};
