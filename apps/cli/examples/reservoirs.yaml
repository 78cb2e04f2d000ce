# A channel between two reservoirs: the variance follows the local density.
model: diffusion
domain:
  box: { min: [0, 0], max: [2, 1] }
mesh: { cells: [32, 16] }
diffusivity: 1
initial: 1e5 + 2e5 * x
boundaries: # those not named are closed; `flux` gives an inflow instead
  xmin: { value: 1e5 }
  xmax: { value: 5e5 }
time: { step: 1e-3, warmup: 2000, steps: 20000 }
replicas: 4
output: { every: 2000 } # a series for ParaView, in fields.pvd
measure:
  # The particles in each half. Independent walkers are Poisson: the variance equals the mean.
  integrals: [x < 1, x > 1]
