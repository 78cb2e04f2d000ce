import { InputError } from "@fluctfem/core";
import { vec3 } from "gl-matrix";
import { Enclosure } from "./geometry/enclosure.js";
import { Placed, formOf, solidGap } from "./geometry/placed.js";
import { ORIGIN, range, vector } from "./geometry/vectors.js";
import type { Pose, Scene, SceneOptions, Shape, Solid } from "./scene.js";
import { validateContainer, validatePose, validateShape } from "./validate.js";

const [home, here, there] = [vector(), vector(), vector()];

/** A solid in place, within a period of the container. */
export class Member {
  readonly placed: Placed;
  readonly shape: Shape;
  readonly isObstacle: boolean;
  /** For each axis, whether it is an obstacle that joins its own periodic images into one endless prism. */
  readonly endless = [false, false, false];

  constructor(
    readonly solid: Solid,
    /** What errors call it. */
    readonly label: string,
    private readonly enclosure: Enclosure,
  ) {
    this.isObstacle = solid.cutsWalls ?? false;
    this.shape = this.isObstacle ? this.lengthened() : solid.shape;
    this.placed = new Placed(formOf(this.shape), solid);
    this.moveTo(solid);
  }

  moveTo(pose: Pose): void {
    const { placed, enclosure } = this;
    placed.moveTo(pose);
    for (let k = 0; k < enclosure.periodicAxes.length; k++) {
      const axis = enclosure.periodicAxes[k];
      const period = enclosure.periods[axis];
      // The shape need not lie near the origin of its frame.
      const offset = placed.toWorld(placed.form.tree.centre, here)[axis] - enclosure.min[axis];
      placed.position[axis] -= this.endless[axis]
        ? offset - period / 2
        : period * Math.floor(offset / period);
    }
  }

  private lengthened(): Shape {
    const { shape, orientation } = this.solid;
    if (!("box" in shape || "cylinder" in shape)) return shape;
    const { rotation } = new Placed(formOf(shape), { position: ORIGIN, orientation });
    const lengths = ("box" in shape ? shape.box.size : [0, 0, shape.cylinder.height]).map((length, own) => {
      const axis = range(3).find((i) => Math.abs(rotation[3 * own + i]) > 1 - 1e-12) ?? -1;
      const period = this.enclosure.periods[axis];
      if (!(period && length >= period * (1 - 1e-9))) return length;
      this.endless[axis] = true;
      return 3 * period;
    });
    return "box" in shape
      ? { box: { size: lengths } }
      : { cylinder: { ...shape.cylinder, height: lengths[2] } };
  }
}

/** A scene whose numbers have been checked, ready for questions of distance. */
export class Arrangement {
  readonly enclosure: Enclosure;
  readonly members: readonly Member[];
  /** For each member, a second copy, to stand for its own images. */
  private readonly twins: readonly Placed[];

  constructor(
    { container, solids }: Scene,
    { nameSolid = (k): string => `"${solids[k].name}"` }: SceneOptions = {},
  ) {
    const dimension = validateContainer(container);
    const enclosure = (this.enclosure = new Enclosure(container));
    const taken = new Map(enclosure.parts.map(({ name }) => [name, false]));
    this.members = solids.map((solid, k) => {
      const place = nameSolid(k);
      validateShape(solid.shape, dimension, place);
      validatePose(solid, dimension, place);
      if (taken.has(solid.name) && !(solid.cutsWalls && taken.get(solid.name))) {
        throw new InputError(`another boundary is already called "${solid.name}"`, {
          place,
          remedy: "Choose another name.",
        });
      }
      taken.set(solid.name, solid.cutsWalls ?? false);
      return new Member(solid, place, enclosure);
    });
    this.twins = this.members.map(({ placed }) => placed.shifted(ORIGIN));
  }

  /** The gap from member i to the nearest image of member j, or `bound` if that is less. For i = j, to another image. */
  gap(i: number, j: number, bound: number): number {
    const first = this.members[i].placed;
    const second = this.members[j].placed;
    if (this.enclosure.periodicAxes.length === 0) return i === j ? bound : solidGap(first, second, bound);
    const image = this.twins[j];
    image.rotation.set(second.rotation);
    vec3.copy(home, second.position);
    vec3.sub(
      there,
      first.toWorld(first.form.tree.centre, here),
      second.toWorld(second.form.tree.centre, there),
    );
    return this.gapToImages(i, j, 0, i === j, bound);
  }

  /** `home` is where member j is, and `there` the way from it to member i. */
  private gapToImages(i: number, j: number, depth: number, itself: boolean, bound: number): number {
    const { periodicAxes, periods } = this.enclosure;
    const first = this.members[i].placed;
    const image = this.twins[j];
    if (depth === 0) vec3.copy(image.position, home);
    if (depth === periodicAxes.length) return itself ? bound : solidGap(first, image, bound);
    const axis = periodicAxes[depth];
    const period = periods[axis];
    const nearest = Math.round(there[axis] / period);
    // Nearest first: 0, 1, −1, 2, −2 and so on.
    for (let step = 0; bound > 0; step = step > 0 ? -step : 1 - step) {
      if ((Math.abs(step) - 0.5) * period - first.radius - image.radius >= bound) break;
      image.position[axis] = home[axis] + (nearest + step) * period;
      bound = this.gapToImages(i, j, depth + 1, itself && step === 0, bound);
    }
    return bound;
  }
}
