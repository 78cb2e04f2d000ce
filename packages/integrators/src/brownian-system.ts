import {
  InputError,
  refuseSlips,
  type Configuration,
  type Group,
  type Mobility,
  type Observer,
  type ParticleSample,
  type ParticleScheme,
  type ParticleSystem,
  type Restorable,
  type Snapshot,
  type System,
} from "@fluctfem/core";
import { BrownianStepper, type BrownianOptions, type StepCounts } from "./brownian-stepper.js";
import { cloneConfiguration } from "./configuration.js";
import { observeParticles } from "./observers.js";
import { eulerRfd } from "./rfd-schemes.js";
import { SystemEnsemble, type SystemEnsembleOptions } from "./system-ensemble.js";

/** A `ParticleSystem` whose replicas may each have a mobility of their own, as they must if it has a moving mesh. */
export interface BrownianEquation<Own extends Mobility = Mobility> extends Omit<ParticleSystem, "mobility"> {
  /** If it has `save` and `restore`, its state goes into the group's. */
  readonly mobility: Own | ((start: Configuration) => Own);
}

export interface BrownianSystemOptions extends Omit<BrownianOptions, "scheme"> {
  /** Where every replica starts, or where each one does. */
  readonly initial: Configuration | ((replica: number) => Configuration);
  /** Default: `eulerRfd`. */
  readonly scheme?: ParticleScheme;
  /** The name of the particles in the state. Default `particles`. */
  readonly name?: string;
}

type BrownianState = { readonly counts: StepCounts; readonly mobility: Snapshot };

/** Bodies or particles with a mobility, and their scheme, as a system. Its replicas advance one by one. */
export function brownianSystem<Own extends Mobility>(
  equation: BrownianEquation<Own>,
  options: BrownianSystemOptions,
): System<Group & { readonly mobility: Own }> {
  const { initial, step, scheme = eulerRfd, name = "particles" } = options;
  refuseSlips(equation, ["mobility", "force", "kT", "length"], "a system of particles");
  const given = equation.mobility;
  const shared = typeof given === "function" ? undefined : (given as Partial<Restorable>);
  const blank = shared?.save?.();
  return {
    step,
    start(replica, count) {
      if (count > 1)
        throw new InputError("these replicas advance one by one", {
          place: "groupSize",
          remedy: "Leave it out.",
        });
      const configuration = cloneConfiguration(typeof initial === "function" ? initial(replica) : initial);
      shared?.restore?.(blank);
      const mobility: Own & Partial<Restorable> = typeof given === "function" ? given(configuration) : given;
      const stepper = new BrownianStepper({ ...equation, mobility }, { ...options, scheme });
      return {
        mobility,
        particles: { [name]: configuration },
        processes: [
          {
            step: ({ time }, _dt, random) => stepper.step(configuration, time, random),
            counts: () => ({ ...stepper.counts }),
            save: (): BrownianState => ({ counts: { ...stepper.counts }, mobility: mobility.save?.() }),
            restore(saved) {
              Object.assign(stepper.counts, (saved as BrownianState).counts);
              mobility.restore?.((saved as BrownianState).mobility);
            },
          },
        ],
      };
    },
  };
}

export interface ParticleEnsembleOptions
  extends Omit<BrownianSystemOptions, "name">, Omit<SystemEnsembleOptions, "observers" | "groupSize"> {
  readonly observers?: readonly Observer<ParticleSample, unknown>[];
}

/** A `SystemEnsemble` of one set of bodies or particles, whose observers see them. */
export class ParticleEnsemble extends SystemEnsemble {
  constructor(equation: BrownianEquation, options: ParticleEnsembleOptions) {
    const observers = options.observers?.map((observer) => observeParticles("particles", observer));
    super(brownianSystem(equation, { ...options, name: "particles" }), { ...options, observers });
  }
}
