/** Where bodies or particles are. Positions are never wrapped across periodic faces. */
export interface Configuration {
  readonly dimension: 2 | 3;
  /** `dimension` coordinates for each. */
  readonly positions: Float64Array;
  /** For each rigid body, an angle (2D) or a unit quaternion [x, y, z, w]. Empty for particles, which do not turn. */
  readonly orientations: Float64Array;
}

/*
 * Forces and velocities run body by body in the laboratory's frame: a component for each axis and then, for a rigid
 * body, the torque or angular velocity about z (2D) or about each axis (3D).
 */

export interface Force {
  /** Adds the force at this configuration to `out`. */
  add(configuration: Configuration, time: number, out: Float64Array): void;
}
