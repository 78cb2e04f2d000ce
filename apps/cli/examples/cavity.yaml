# A sphere in a closed cylinder: radial and azimuthal diffusion against its distance from the wall. Needs Gmsh.
model: rigid
domain:
  cylinder: { radius: 9, height: 9 } # in diameters of the sphere
viscosity: 1
kT: 1
bodies:
  - ball: { radius: 0.5 }
    position: [0, 0, 0]
measure:
  mobility: {}
  diffusion: { samples: 2000 }
sweep:
  bodies.0.position.0: [1, 4, 6, 7, 7.5, 8, 8.3]
plots:
  - title: Diffusion near the wall
    x: 9 - v # v is the swept value
    xLabel: distance of the centre from the wall, in diameters
    yLabel: D / D in bulk
    scale: 3 * pi
    results:
      radial: mobility.mobility.0.0
      azimuthal: mobility.mobility.1.1
      radial, sampled: diffusion.value.0.0
      azimuthal, sampled: diffusion.value.1.1
