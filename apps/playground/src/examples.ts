import ball from "fluctfem/examples/ball.yaml?raw";
import binding from "fluctfem/examples/binding.yaml?raw";
import channel from "fluctfem/examples/channel.yaml?raw";
import correlated from "fluctfem/examples/correlated.yaml?raw";
import polymer from "fluctfem/examples/polymer.yaml?raw";
import reservoirs from "fluctfem/examples/reservoirs.yaml?raw";
import ring from "fluctfem/examples/ring.yaml?raw";
import spinodal from "fluctfem/examples/spinodal.yaml?raw";
import beads from "../examples/beads.yaml?raw";
import disk from "../examples/disk.yaml?raw";

export interface Example {
  readonly name: string;
  readonly label: string;
  readonly text: string;
}

/** By model. */
export const EXAMPLES: Readonly<Record<string, readonly Example[]>> = {
  Diffusion: [
    { name: "ring", label: "Free particles on a ring", text: ring },
    { name: "correlated", label: "A fluid with a correlation length", text: correlated },
    { name: "binding", label: "A reaction, A + B ⇌ C", text: binding },
    { name: "reservoirs", label: "A channel between reservoirs", text: reservoirs },
    { name: "spinodal", label: "Spinodal decomposition", text: spinodal },
    { name: "ball", label: "A droplet in 3D", text: ball },
  ],
  "Rigid bodies": [
    { name: "disk", label: "A Brownian disk on a moving mesh", text: disk },
    { name: "channel", label: "The mobility of two bodies in a channel", text: channel },
  ],
  "Immersed particles": [
    { name: "beads", label: "Beads in a ring-shaped trap", text: beads },
    { name: "polymer", label: "A polymer in a channel flow", text: polymer },
  ],
};
