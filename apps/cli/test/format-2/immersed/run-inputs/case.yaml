model: immersed
domain: { box: { min: [-4, -2], max: [4, 2] }, periodic: [x] }
viscosity: 1
bodyForce: [1, 0]
density: 1
particles: { kernelWidth: 0.8, positions: [[0, 0.5]] }
time: { step: 0.2, steps: 40 }
output: { every: 4, fields: false, checkpointSeconds: 1e-6 }
measure: { kineticEnergy: {}, finalState: {} }
