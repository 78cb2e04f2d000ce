# Capillary waves on a liquid film: a model of your own, from a plugin.
plugins: [thin-film.mjs]
model: thin-film
parameters: { length: 10, gamma: 2 }
units: { length: µm, time: ms }
domain: { box: { min: [0], max: [length] }, periodic: [x] }
mesh: { cells: [16] }
element: P2
tension: gamma
viscosity: 0.5
kT: 1e-5
height: 1
time: { step: 0.01, warmup: 2000, steps: 20000 }
replicas: 8
measure:
  structureFactor: { modes: [1, 2, 3, 4] }
  mass: {}
sweep: { parameters.gamma: [2, 4, 8] }
plots:
  - title: The second mode against the tension
    xLabel: surface tension γ
    yLabel: S(k)
    results: { measured: structureFactor.raw.value.1 }
    curves: { kT/γk²: 1e-5 / (v * (4 * pi / length)^2) }
