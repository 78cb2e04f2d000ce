plugins: [tally.mjs]
model: diffusion
parameters: { n: 1e4 }
units: { length: µm, time: s }
domain: { box: { min: [0], max: [1] } }
mesh: { cells: [6] }
species: { A: { diffusivity: 1, initial: n }, B: { diffusivity: 2, initial: 2 * n } }
time: { step: 0.1, steps: 20000 }
replicas: 2
output: { checkpointSeconds: 1e-6 }
measure: { integrals: [x], tally: {} }
