# A particle's mobility along a line across the channel, past a post. Units: nm, ns and ag. Needs Gmsh.
model: immersed
domain:
  box: { min: [-1500, -500, -500], max: [1500, 500, 500] }
  periodic: [x]
  obstacles:
    - { name: posts, cylinder: { centre: [-400, 0, 0], radius: 100, height: 1200 } }
    - { name: posts, cylinder: { centre: [300, 220, 0], radius: 100, height: 1200 } }
    - { name: posts, cylinder: { centre: [300, -220, 0], radius: 100, height: 1200 } }
viscosity: 0.85
kT: 4.141947 # 300 K
particles: { radius: 10, positions: [[-525, 0, 0]] }
measure:
  mobility: {}
sweep:
  particles.positions.0.1: [-470, -350, -200, -100, -50, 0, 50, 100, 200, 350, 470]
plots:
  - title: Mobility across the channel
    xLabel: y, in nm
    yLabel: mobility over that in bulk
    scale: 6 * pi * 0.85 * 10
    results:
      xx: mobility.mobility.0.0
      yy: mobility.mobility.1.1
      zz: mobility.mobility.2.2
  - title: Coupling of x and y
    xLabel: y, in nm
    yLabel: mobility over that in bulk
    scale: 6 * pi * 0.85 * 10
    results: { xy: mobility.mobility.0.1 }
