# An immersed particle in a harmonic trap, with Cartesian and spherical histograms. Units: nm, ns and ag.
model: immersed
domain:
  ball: { radius: 1000 }
viscosity: 0.85
kT: 4.141947 # 300 K
particles: { radius: 10, positions: [[0, 0, 0]] }
potential: 0.5 * 0.7455504 * (x^2 + y^2 + z^2) # it relaxes in 215 ns
time:
  step: 15 # Euler's step adds 3.5% to the variance here, and would add 30% at 100 ns
  warmup: 40
  steps: 600
replicas: 8
measure:
  averages: [x^2 + y^2 + z^2] # 3 kT / stiffness = 16.67
  histogram:
    - { of: x, bins: 16 }
    - { of: y, bins: 16 }
    - { of: z, bins: 16 }
    - { of: "hypot(x, y, z)", bins: 16 }
    - { of: "atan2(y, x)", bins: 12 }
    - { of: "atan2(hypot(x, y), z)", bins: 12 }
