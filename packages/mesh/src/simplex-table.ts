/** Numbers sets of up to four vertices in order of arrival, whatever the order within a set. */
export class SimplexTable {
  /** How many vertices each set has. */
  readonly arity: number;
  count = 0;
  private stored: Int32Array;
  private slots = new Int32Array(64).fill(-1);
  private readonly key: Int32Array;

  constructor(arity: number) {
    this.arity = arity;
    this.key = new Int32Array(arity);
    this.stored = new Int32Array(32 * arity);
  }

  /** The vertices of every set, each set ascending. */
  get vertices(): Int32Array {
    return this.stored.subarray(0, this.count * this.arity);
  }

  /** The number of the set that starts at `offset`, or −1. */
  find(vertices: ArrayLike<number>, offset = 0): number {
    return this.slots[this.slotOf(vertices, offset)];
  }

  /** The number of the set that starts at `offset`, which is added if it is new. */
  add(vertices: ArrayLike<number>, offset = 0): number {
    if (2 * this.count === this.slots.length) this.grow();
    const slot = this.slotOf(vertices, offset);
    if (this.slots[slot] < 0) {
      for (let k = 0; k < this.arity; k++) this.stored[this.count * this.arity + k] = this.key[k];
      this.slots[slot] = this.count++;
    }
    return this.slots[slot];
  }

  private slotOf(vertices: ArrayLike<number>, offset: number): number {
    const { arity, key, slots, stored } = this;
    for (let i = 0; i < arity; i++) {
      const vertex = vertices[offset + i];
      let j = i;
      for (; j > 0 && key[j - 1] > vertex; j--) key[j] = key[j - 1];
      key[j] = vertex;
    }
    let hash = 0;
    for (let i = 0; i < arity; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ key[i], 0x9e3779b1);
    const mask = slots.length - 1;
    for (let slot = (hash ^ (hash >>> 16)) & mask; ; slot = (slot + 1) & mask) {
      if (slots[slot] < 0) return slot;
      let k = 0;
      while (k < arity && stored[slots[slot] * arity + k] === key[k]) k++;
      if (k === arity) return slot;
    }
  }

  private grow(): void {
    const old = this.stored;
    (this.stored = new Int32Array(2 * old.length)).set(old);
    this.slots = new Int32Array(2 * this.slots.length).fill(-1);
    for (let id = 0; id < this.count; id++) this.slots[this.slotOf(old, id * this.arity)] = id;
  }
}
