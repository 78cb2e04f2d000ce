# A Brownian disk in a trap. The mesh moves with it,
# and its position follows Boltzmann's law.
model: rigid
domain:
  ball: { radius: 2.5 }
mesh: { size: 0.4, growth: 0.7 } # coarse, for speed
viscosity: 1
kT: 1
bodies:
  - ball: { radius: 0.5 }
    position: [0, 0]
potential: 10 * (x^2 + y^2)
time: { step: 0.12, warmup: 20, steps: 3500 }
seed: 1
measure:
  histogram: { of: x, range: [-0.8, 0.8], bins: 13 }
  averages: [x^2, y^2] # 1/20 each
