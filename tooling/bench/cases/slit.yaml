# Against `stokes_fenicsx.py resistance`: setupSeconds + runSeconds.
model: rigid
domain: { file: sphere-in-slit.geo }
viscosity: 1
bodies: [{ boundary: particle, position: [0, 0, 0] }]
measure: { mobility: {} }
