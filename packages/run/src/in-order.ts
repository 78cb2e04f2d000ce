import type { Frame } from "@fluctfem/case-file";
import { InputError, type Snapshot, type Summary } from "@fluctfem/core";
import { now, type GroupRun, type Recorder } from "./simulation.js";

/** A simulation's `advance`, `frame` and summaries, by running its groups in order. */
export abstract class SimulationInOrder {
  abstract readonly totalSteps: number;
  abstract readonly warnings: readonly string[];
  abstract readonly groupCount: number;
  private readonly outcomes: Snapshot[] = [];
  private running: GroupRun | undefined;
  private leading: GroupRun | undefined;
  private earlierSteps = 0;
  private seconds = 0;

  abstract startGroup(index: number, saved?: Snapshot): GroupRun;
  abstract summarise(outcomes: Iterable<Snapshot>, runSeconds: number): Summary;

  get completedSteps(): number {
    return this.earlierSteps + (this.running?.completedSteps ?? 0);
  }

  advance(steps: number, recorder?: Recorder): void {
    const end = this.completedSteps + steps;
    while (this.outcomes.length < this.groupCount && this.completedSteps < end) {
      const group = this.current();
      const started = now();
      group.advance(end - this.completedSteps, recorder);
      if (group.done) {
        this.outcomes.push(group.finish(recorder));
        this.earlierSteps += group.completedSteps;
        this.running = undefined;
      }
      this.seconds += now() - started;
    }
  }

  frame(which: "first" | "latest" = "first"): Frame {
    return ((which === "latest" ? this.running : undefined) ?? this.leading ?? this.current()).frame();
  }

  interim(): Summary {
    if (this.completedSteps >= this.totalSteps) return this.summary();
    const { completedSteps, seconds, warnings } = this;
    // The group under way is resumed twice, as from a checkpoint: to be ended early, and to go on.
    const group = this.current();
    const saved = group.save();
    const resume = (): GroupRun => this.startGroup(this.outcomes.length, saved);
    try {
      const summary = this.summarise([...this.outcomes, resume().finish()], seconds);
      const stepsPerSecond = completedSteps && completedSteps / seconds;
      // The other warnings judge the counts against the whole run's steps.
      return { ...summary, timing: { ...summary.timing, stepsPerSecond }, warnings };
    } finally {
      const resumed = (this.running = resume());
      if (this.leading === group) this.leading = resumed;
      // A saved state may be a few steps back.
      while (this.completedSteps < completedSteps) resumed.advance(1);
    }
  }

  summary(): Summary {
    if (this.completedSteps < this.totalSteps) {
      throw new InputError("the run is not complete", {
        remedy: "Call advance until completedSteps is totalSteps.",
      });
    }
    // A case without steps has not been started yet.
    this.advance(Infinity);
    return this.summarise(this.outcomes, this.seconds);
  }

  private current(): GroupRun {
    this.running ??= this.startGroup(this.outcomes.length);
    this.leading ??= this.running;
    return this.running;
  }
}
