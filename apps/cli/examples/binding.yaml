# A + B ⇌ C on a ring: the law of mass action, Poisson statistics, and two conserved totals.
model: diffusion
domain:
  box: { min: [0], max: [1] }
  periodic: [x]
mesh: { cells: [32] }
species:
  A: { diffusivity: 1, initial: 140000 }
  B: { diffusivity: 0.5, initial: 240000 }
  C: { diffusivity: 2, initial: 10000 }
reactions: # they balance at A = 1e5, B = 2e5, C = 5e4
  - { equation: A + B -> C, rate: 2.5e-4 }
  - { equation: C -> A + B, rate: 100 }
time: { step: 5e-4, warmup: 1000, steps: 10000 }
replicas: 8
seed: 1
measure:
  structureFactor: { species: [A, C] } # each is flat at its density, and between them it is zero
  integrals: { weights: [1], species: [A, B, C] }
  mass: { species: [A + C, B + C] }
