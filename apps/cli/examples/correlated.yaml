# A fluid with a correlation length: the fourth-order equation on a ring.
model: diffusion
domain:
  box: { min: [0], max: [1] }
  periodic: [x]
mesh: { cells: [50] }
element: P2
diffusivity: 1
initial: 10000
correlationLength: 0.04 # S(k) = u₀/(1 + k²/k₀²), with k₀ = 2π/0.04
noise: linearized # much quicker here than nonlinear
time: { step: 1e-4, warmup: 10000, steps: 100000 }
replicas: 8 # independent runs, which advance together
measure:
  structureFactor: {}
  covariance: {}
