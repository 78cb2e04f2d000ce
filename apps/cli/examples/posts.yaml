# Particles carried through a periodic channel with three posts. Units: nm, ns and ag. Needs Gmsh.
model: immersed
domain:
  box: { min: [-1500, -500, -500], max: [1500, 500, 500] }
  periodic: [x]
  obstacles:
    - { name: posts, cylinder: { centre: [-400, 0, 0], radius: 100, height: 1200 } }
    - { name: posts, cylinder: { centre: [300, 220, 0], radius: 100, height: 1200 } }
    - { name: posts, cylinder: { centre: [300, -220, 0], radius: 100, height: 1200 } }
element: mini # the paper's
viscosity: 0.85
kT: 4.141947 # 300 K
bodyForce: [0.0003, 0, 0]
mesh: { size: 130 } # fixed and, like the paper's, far coarser than a particle, which understates their diffusion
particles:
  radius: 10
  positions:
    [[-1200, -400, 0], [-1200, -200, 0], [-1200, -30, 0], [-1200, 60, 0], [-1200, 250, 0], [-1200, 430, 0]]
time:
  step: 2 # the paper's 100 ns would carry a particle past the posts in one step
  steps: 200
  scheme: midpoint-rfd
measure:
  finalState: {}
