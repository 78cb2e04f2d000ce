/*
 * What each key of a case means. A list's items are written `.N`, and the user's own names `.NAME`. An entry for one
 * model, such as `rigid:noise`, goes before a general one. In Markdown, relative to docs/.
 */
const SHAPES = {
  ellipsoid: "an ellipse or an ellipsoid",
  "ellipsoid.semiAxes": "one for each axis",
  polygon: "in 2D, its vertices in order, measured from `position`",
  "polygon.vertices": "the same list, under a key",
};

const TERMS = {
  potential: "the energy of one particle, in position and `t`; see [Interactions](interactions.md)",
  pairPotential: "the energy of two particles, in `r`; it is convolved with u",
  pairCutoff:
    "past this `r` there is no force. By default it is where the energy stays below 1e-6 of its largest.",
  excessPotential: "the excess chemical potential, in the local density `u` and the species' names",
  velocity: "advects the density: an expression in position and `t` for each axis",
};

const within = (prefix: string, meanings: Readonly<Record<string, string>>): Record<string, string> =>
  Object.fromEntries(Object.entries(meanings).map(([key, meaning]) => [`${prefix}${key}`, meaning]));

export const MEANINGS: Readonly<Record<string, string>> = {
  $schema: "for editors only: where this schema is",
  format: "the version of this format",
  model: "[`diffusion`](diffusion.md), [`rigid`](rigid-bodies.md) or [`immersed`](immersed-particles.md)",
  domain: "exactly one of `box`, `ball`, `cylinder` and `file`; see [Meshes](meshes.md)",
  ...within("domain.", {
    box: "in 1D to 3D; its boundaries are `xmin`, `xmax`, `ymin` and so on",
    "box.min": "its lowest corner",
    "box.max": "its highest corner",
    ball: "a disk or a ball; its boundary is `wall`",
    "ball.centre": "by default the origin, in as many dimensions as the case's positions have, or else 3",
    "ball.radius": "its radius",
    cylinder: "along z",
    "cylinder.centre": "by default the origin",
    "cylinder.radius": "its radius",
    "cylinder.height": "its length",
    file: "a `.msh`, `.vtu` or `.geo` file",
    periodic: "the axes along which it repeats",
    obstacles: "fixed shapes, which may cut walls and each other. In 3D they need the `gmsh` program.",
  }),
  ...within("domain.obstacles.N.", {
    name: "of its boundary; by default `obstacle0` and so on",
    ball: "a disk or a ball",
    "ball.centre": "in place of `position`",
    "ball.radius": "its radius",
    box: "a rectangle or a block",
    "box.min": "its lowest corner",
    "box.max": "its highest corner",
    cylinder: "along z, unless it is turned",
    "cylinder.centre": "in place of `position`",
    "cylinder.radius": "its radius",
    "cylinder.height": "its length",
    ...SHAPES,
    position: "where its centre is",
    orientation: "2D: radians, anticlockwise. 3D: a quaternion `[x, y, z, w]`.",
  }),
  mesh: "flows may leave it out; see [Choosing](choosing.md#the-mesh)",
  ...within("mesh.", {
    cells: "for a box, the number of intervals, squares or cubes along each axis",
    size: "in place of `cells`, the cell size as in Gmsh: the mean edge, or about 3/4 of it in 3D",
    growth: "with this, `size` holds at the bodies or particles, and [grows with distance](meshing.md#sizes)",
    maxSize: "bounds the far cells",
    refine: "how often to halve every edge; it serves for a file too",
    adapt: "whether [the mesh follows the particles](immersed-particles.md#the-mesh)",
  }),
  kT: "the thermal energy. With 0, nothing fluctuates.",
  "diffusion:kT": "the thermal energy. Free diffusion does not use it, and warns if it is changed.",
  replicas: "independent realisations",
  seed: "one seed gives one result",
  plugins: "modules that [add parts](extending.md): paths, or names of installed packages",
  "diffusion:measure":
    "[measures](diffusion.md#measures) and their options; each gives the entry of that name in `results`",
  "rigid:measure":
    "measures [at the start](rigid-bodies.md#measures) or [along the way](trajectories.md#measures), and their options",
  "immersed:measure":
    "[measures](immersed-particles.md#measures), also those [of trajectories](trajectories.md#measures), and their options",
  time: "without it, nothing moves",
  "time.step": "the length of a step; see [Choosing](choosing.md#the-step)",
  "time.steps": "how many are measured",
  "time.warmup": "steps before the measured ones",
  "diffusion:time.scheme":
    "`crank-nicolson`; `implicit`, which damps short waves; or `explicit`, which inflates them, and has a stability limit",
  "rigid:time.scheme":
    "`predictor-corrector`; `euler-rfd`, which takes three solves; or `euler-no-drift`, which gathers bodies where they are slow",
  "immersed:time.scheme":
    "`euler-rfd` (the default), `midpoint-rfd` (the only one with inertia), or `euler-no-drift`",
  "time.overlap": "[what becomes of a step](trajectories.md#steps) that runs into a wall or a body",
  "time.contactGap": "a narrower gap counts as overlap. By default 1e-4 diameters in 2D, and 2e-3 in 3D.",
  output: "what is saved along the way",
  "diffusion:output.every": "measured steps between saved fields",
  "output.every": "measured steps between saved positions; without it, about 1,000 are saved",
  "output.fields": "whether `every` saves the first replica's mesh and flow too, as it does by default",
  "output.checkpointSeconds": "the time between [checkpoints](long-runs.md#checkpoints)",
  solver: "see [Solvers](solvers.md)",
  "solver.method": "`auto` weighs a factor against iterating",
  "diffusion:solver.tolerance": "of an iterative solve",
  "rigid:solver.tolerance": "of an iterative solve. By default 1e-5, or 1e-8 in a driven flow.",
  "immersed:solver.tolerance": "of an iterative solve. By default 1e-6, or 1e-10 with inertia.",
  sweep: "keys, such as `mesh.size`, each with a list of values: [one run for each combination](sweeps.md)",
  plots: "charts across a sweep. In their expressions, `v` is the first key's value.",
  ...within("plots.N.", {
    title: "above the chart",
    x: "the horizontal coordinate",
    xLabel: "its label",
    results: "labels, each with a path in `results`. A path through `value` gets error bars.",
    scale: "multiplies the results",
    yLabel: "their label",
    curves: "labels, each with an expression to draw beside them",
  }),

  ...within("diffusion:", {
    element: "`P1`, `P2`, `P3`, or a plugin's",
    diffusivity: "D, in position: positive",
    initial: "u at the start, in position: zero or more",
    boundaries:
      "by name or physical number. The rest are closed. Where two reservoirs meet, the later one holds.",
    "boundaries.NAME.value": "the density of a reservoir, in position and `t`",
    "boundaries.NAME.flux": "the inflow for each area and time, likewise",
    noise:
      "`nonlinear`; `linearized`, with u₀ under the root; `matrix-root`, the same law from a dense root; or `none`",
    correlationLength:
      "ℓ₀, which makes the equation of fourth order. It runs much faster with `linearized` noise.",
    ...TERMS,
    terms: "[plugins' terms](interactions.md#your-own-term), each with its options",
    species: "[several fields](interactions.md#species-and-reactions), by name",
    ...within("species.NAME.", {
      diffusivity: "in place of the case's",
      initial: "in place of the case's",
      correlationLength: "in place of the case's",
      boundaries: "in place of the case's, boundary by boundary; `{flux: 0}` closes one",
      "boundaries.NAME.value": "as above",
      "boundaries.NAME.flux": "as above",
      potential: "adds to the case's",
      velocity: "adds to the case's",
      pairPotential: "adds to the case's, between two of this species",
      pairCutoff: "of that",
      excessPotential: "adds to the case's; `u` is this species",
    }),
    reactions: "by mass action, with their noise",
    "reactions.N.equation": "such as `A + B -> 2 C`, with `0` for nothing",
    "reactions.N.rate": "k, in position and `t`",
    decorrelation: "[the map](methods.md#the-decorrelation-map)",
    "decorrelation.root": "`symmetric` is the paper's",
    "decorrelation.form":
      "by default the symmetric root is dense up to 2,000 unknowns, and all else is matrix-free",
    "decorrelation.threshold":
      "in place of `form`: makes the map sparse by dropping entries below this, such as 1e-5",
    "decorrelation.volumes":
      "`natural`, `lumped` (∫φᵢ), `equal`, an expression, or a list by unknown; they are scaled to the right total",
  }),

  element: "[`taylor-hood`, `taylor-hood-3`, `mini` or `crouzeix-raviart`](flows.md#elements), or a plugin's",
  viscosity: "η",
  bodyForce:
    "in position and `t`, for each axis. It acts on the fluid only, so a body feels Archimedes' force from it.",
  boundaries: "by name or physical number. The rest have no slip.",
  "boundaries.NAME.velocity": "in position and `t`, for each axis",
  "boundaries.NAME.traction": "likewise",
  potential:
    "the energy of each body or particle, as [an expression of it](trajectories.md#expressions-of-a-body)",
  pairPotential: "the energy of each pair, in the distance `r` between the nearest images' centres",
  pairCutoff: "past this `r` there is no force, and pairs are found by cell lists",
  forces: "[plugins' forces](extending.md), each with its options",
  bodies: "each has exactly one of `ball`, `ellipsoid`, `polygon` and `boundary`",
  ...within("bodies.N.", {
    name: "of its boundary; by default `body0` and so on",
    ball: "a disk or a sphere",
    "ball.radius": "its radius",
    ...SHAPES,
    boundary: "a hole in `domain.file`, by its boundary's name or number",
    position: "the point that it turns about, and that torques are taken about",
    "position.uniform": "draws a free place for each replica",
    "position.uniform.min": "from this corner",
    "position.uniform.max": "to this one",
    orientation:
      "2D: radians, anticlockwise. 3D: a quaternion `[x, y, z, w]`, which is normalised. `uniform` draws one.",
    force: "[an expression of the body](trajectories.md#expressions-of-a-body) for each axis",
    torque: "likewise; in 2D it is one",
  }),
  mobility: "`tabulated` interpolates [a table](tabulated-mobility.md), for one body",
  table: "with `mobility: tabulated`",
  "table.file": "it is read if it is there, and otherwise built and written",
  "table.tolerance":
    "the relative error to reach, down to `time.contactGap`. By default 0.005 in 2D, and 0.01 in 3D.",
  "rigid:noise":
    "`stress` (the default) draws the fluid's stress. `resistance` has the same law, and is quicker for many samples.",

  "immersed:noise": "`quadrature`, or a [Gibbs sampler](samplers.md): `multigrid` or `gauss-seidel`",
  density: "gives the fluid inertia",
  particles: "one of `radius` and `kernelWidth`, and one of `positions` and `file`",
  "particles.radius": "in 3D, the hydrodynamic radius: 1.312428 kernel widths",
  "particles.kernelWidth": "the width a. The kernel spans 4a, which has to fit in a periodic box.",
  "particles.kernel": "`cosine`, or a plugin's",
  "particles.positions": "one for each particle",
  "particles.file": "a [table or an XYZ file](input-files.md#tables-of-positions) of them",
  wallPotential: "an energy in the distance `r` to the nearest wall",
  wallCutoff: "where it ends",
  bonds: "each of energy ½ stiffness (r − length)²",
  "bonds.N.between": "particles, counted from 0; more than two are a chain",
  "bonds.N.stiffness": "k",
  "bonds.N.length": "at rest",
  "bonds.N.maxExtension": "makes the bond FENE",
  angles: "each of energy stiffness (1 − cos(θ − angle)), at the middle particle",
  "angles.N.between": "particles, counted from 0; more than three are a chain",
  "angles.N.stiffness": "k",
  "angles.N.angle": "at rest",
};
