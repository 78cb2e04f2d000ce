import { freedoms } from "../surfaces.js";
import type { Room } from "./room.js";

const { PI, sqrt } = Math;
// Gaps count as no less than this many body radii, which keeps the factorisation clear of rounding.
const LEAST_GAP = 1e-7;

/**
 * A resistance in closed form: a body alone, plus lubrication theory for each gap. It is crude far from walls, but
 * it has the power laws and the stiff directions of the true one, so the ratio of the two is smooth and bounded.
 *
 * At a contact with gap g and reduced radius ρ, the body slips at U, approaches at V and carries the gap's profile
 * along at W; B = W − U/2. The power dissipated at unit viscosity is
 *   2D: π √(2ρ/g) [U² + 4B² + 3ρV²/g + 9/2 (q/g + (W − 2U)/3)²], with q the flux through the gap;
 *   3D: πρ [(2U² + 4.8B²) ln(ρ/g) + 6ρV²/g].
 * Stored tables are relative to this, so changing it changes their format.
 */
export class Lubrication {
  /** After `factorise`, the lower triangular P with P Pᵀ the resistance. */
  readonly factor: Float64Array;
  /** The contact that `add` reads: the direction to the wall, and the body's nearest point from its centre. */
  readonly normal = new Float64Array(3);
  readonly arm = new Float64Array(3);
  /** Its gap, the body's radius of curvature there, the wall's curvature, and a weight. */
  readonly contact = new Float64Array(4);
  private readonly size: number;
  private readonly radius: number;
  private readonly tangent = new Float64Array(3);
  private readonly slip: Float64Array;
  private readonly row: Float64Array;
  /** For each gap of a 2D box, its flux for each motion and its resistance to flux. */
  private readonly fluxes = new Float64Array(16);
  private gaps = 0;

  /** `pockets`: whether two walls meet, so that fluid in their corner can leave only through the gaps. */
  constructor(
    private readonly room: Room,
    private readonly viscosity: number,
    private readonly pockets: boolean,
  ) {
    const size = (this.size = freedoms(room.dimension));
    this.radius = sqrt(room.along * room.across);
    this.factor = new Float64Array(size * size);
    [this.slip, this.row] = [new Float64Array(size), new Float64Array(size)];
  }

  begin(): void {
    const { factor, size, radius: a } = this;
    const d = this.room.dimension;
    for (let k = 0; k < factor.length; k++) factor[k] = 0;
    for (let i = 0; i < size; i++)
      factor[i * size + i] = PI * (d === 2 ? 1 : a) * (i < d ? 6 : 4 * (d - 1) * a * a);
    this.gaps = 0;
  }

  add(): void {
    const { normal, tangent, slip, row, contact, size } = this;
    const d = this.room.dimension;
    const gap = Math.max(contact[0], LEAST_GAP * this.radius);
    const own = contact[1];
    const rho = 1 / (1 / own - contact[2]);
    const e = gap / rho;
    const weight = PI * contact[3];
    // The 2D terms have sinh ξ for √(2e), with cosh ξ = 1 + e, as the exact flow by one wall has. Their factors of
    // 1 + O(e) are fitted to a disk in a channel: they leave the limits alone, and only save nodes.
    const sinh = sqrt(e * (2 + e));
    const shear = 2 * weight * (d === 2 ? 1 / (sinh * (1 + e + sinh)) : rho * Math.log1p(1 / e));
    this.velocityAlong(normal, row);
    this.addSquare(
      row,
      d === 2 ? (12 * weight * (1 + 0.7 * e)) / (sinh * sinh * sinh) : (6 * weight * rho) / e,
    );
    for (let k = 1; k < d; k++) {
      // In 3D every normal lies along an axis.
      for (let a = 0; a < 3; a++) tangent[a] = d === 3 ? normal[(a + k) % 3] : 0;
      if (d === 2) {
        tangent[0] = -normal[1];
        tangent[1] = normal[0];
      }
      this.velocityAlong(tangent, slip);
      this.addSquare(slip, shear);
      for (let i = 0; i < size; i++) {
        const spin = i < d ? 0 : crossed(normal, tangent, d === 2 ? 2 : i - 3);
        row[i] = rho * (slip[i] / own - spin) - slip[i] / 2;
      }
      this.addSquare(row, shear * (d === 2 ? 4 : 2.4));
    }
    if (!this.pockets) return;
    const { fluxes, arm } = this;
    const at = 4 * this.gaps++;
    // The body's stream function at the contact, up to the constant that all gaps share.
    fluxes[at] = arm[1];
    fluxes[at + 1] = -arm[0];
    fluxes[at + 2] = -(arm[0] * arm[0] + arm[1] * arm[1]) / 2;
    for (let i = 0; i < 3; i++) fluxes[at + i] += (gap * (row[i] / 3 - slip[i] / 2)) / (1 + e / 3);
    fluxes[at + 3] = (9 * weight * (1 + 0.8 * e)) / (sinh * gap * gap * (1 + 0.2 * e * e));
  }

  factorise(): void {
    const { factor, size, viscosity } = this;
    if (this.pockets) this.addFluxes();
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        let rest = viscosity * factor[i * size + j];
        for (let k = 0; k < j; k++) rest -= factor[i * size + k] * factor[j * size + k];
        factor[i * size + j] = i === j ? sqrt(rest) : rest / factor[j * size + j];
      }
    }
  }

  /** The shared constant takes the value that dissipates least, which leaves a weighted variance. */
  private addFluxes(): void {
    const { fluxes, row, slip: mean } = this;
    const end = 4 * this.gaps;
    let total = 0;
    for (let at = 0; at < end; at += 4) total += fluxes[at + 3];
    for (let i = 0; i < 3; i++) {
      mean[i] = 0;
      for (let at = 0; at < end; at += 4) mean[i] += (fluxes[at + i] * fluxes[at + 3]) / total;
    }
    for (let at = 0; at < end; at += 4) {
      for (let i = 0; i < 3; i++) row[i] = fluxes[at + i] - mean[i];
      this.addSquare(row, fluxes[at + 3]);
    }
  }

  /** The contact point's velocity in a direction, for each motion of the body. */
  private velocityAlong(direction: Float64Array, out: Float64Array): void {
    const d = this.room.dimension;
    for (let i = 0; i < this.size; i++)
      out[i] = i < d ? direction[i] : crossed(this.arm, direction, d === 2 ? 2 : i - 3);
  }

  private addSquare(row: Float64Array, weight: number): void {
    const { factor, size } = this;
    for (let i = 0; i < size; i++) {
      const scaled = weight * row[i];
      if (scaled !== 0) for (let j = 0; j <= i; j++) factor[i * size + j] += scaled * row[j];
    }
  }
}

/** Component k of a × b. */
function crossed(a: Float64Array, b: Float64Array, k: number): number {
  return a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3];
}
