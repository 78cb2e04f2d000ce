import { type Frame, type Simulation } from "@fluctfem/cases";
import { BUILT_IN } from "@fluctfem/cases/internal";
import { LiveView, resultFiles, type Units } from "@fluctfem/report/internal";
import { presenterOf } from "@fluctfem/run";
import type { Job, Reply } from "../messages.js";
import { stemOf } from "../names.js";
import { prepare } from "./host.js";
import { Pace } from "./pace.js";

// The milliseconds for which the worker may go without looking at its messages.
const SLICE = 25;

const present = presenterOf(BUILT_IN);
const count = (value: number): string => value.toLocaleString("en-US");

/** One case, advanced in slices, which tells the page what there is to see. */
export class Run {
  finished = false;
  private readonly simulation: Simulation;
  private readonly view: LiveView;
  private readonly title: string;
  /** Whether the case has time. */
  private readonly moves: boolean;
  private readonly pictures = new Pace(50, 0.35);
  private readonly statistics = new Pace(500, 0.15);
  private steps = 1;
  private measuring = false;
  private final: Frame | undefined;

  constructor(
    job: Job,
    private readonly send: (reply: Reply) => void,
  ) {
    const { simulation, source } = prepare(job);
    this.simulation = simulation;
    this.view = new LiveView(simulation.view ?? {}, (source.data.units ?? {}) as Units, present);
    this.title = stemOf(job.name);
    this.moves = Boolean(source.data.time);
    send({ kind: "ready", facts: simulation.describe(), style: LiveView.style });
    send({ kind: "warnings", warnings: simulation.warnings });
    // A frame would build the whole table first.
    if (this.tabulating) send({ kind: "picture", html: "" });
    else this.showPicture();
    if (!this.moves || this.tabulating || !simulation.measures.includes("histogram")) return;
    // The Boltzmann law takes a second or two, which is better spent now than once things move.
    send({ kind: "progress", share: 0, label: "working out the theory…" });
    this.showStatistics();
    this.showProgress();
  }

  /** Does one slice of the work. */
  advance(): void {
    const { simulation } = this;
    const { table, totalSteps } = simulation;
    if (table && this.tabulating) {
      table.advance();
      const label = `building the mobility table: ${count(table.solves)} solves`;
      return this.send({ kind: "progress", share: table.solves / table.expectedSolves, label });
    }
    const started = performance.now();
    simulation.advance(this.steps, { final: (frame) => void (this.final = frame) });
    this.steps = Math.ceil(this.steps * Math.min(2, SLICE / (performance.now() - started)));
    if (simulation.completedSteps >= totalSteps) return this.finish();
    if (!this.moves) return this.showProgress();
    this.pictures.whenDue(() => this.showPicture());
    if (this.measuring) this.statistics.whenDue(() => this.showStatistics());
  }

  /** Brings the page up to date with the step at which the run rests. */
  pause(): void {
    if (this.finished) return;
    if (this.moves && this.simulation.completedSteps > 0) this.showPicture();
    if (this.measuring) this.showStatistics();
    this.send({ kind: "paused" });
  }

  private get tabulating(): boolean {
    const { table } = this.simulation;
    return table !== undefined && table.data === undefined;
  }

  private showProgress(frame?: Frame): void {
    const { completedSteps, totalSteps } = this.simulation;
    const time = frame && this.moves ? `t = ${Number(frame.time.toPrecision(4))}, ` : "";
    const label = totalSteps > 0 ? `${time}step ${count(completedSteps)} of ${count(totalSteps)}` : "";
    this.send({ kind: "progress", share: totalSteps ? completedSteps / totalSteps : +this.finished, label });
  }

  private showPicture(frame = this.simulation.frame("latest")): void {
    this.measuring ||= frame.step > 0;
    this.send({ kind: "picture", html: this.view.frame(frame) });
    this.showProgress(frame);
  }

  private showStatistics(): void {
    this.send({ kind: "results", html: this.view.results(this.simulation.interim()) });
  }

  private finish(): void {
    this.finished = true;
    const summary = this.simulation.summary();
    this.showPicture(this.final);
    this.send({ kind: "results", html: this.view.results(summary) });
    this.send({ kind: "warnings", warnings: summary.warnings });
    this.send({ kind: "finished", files: resultFiles(summary, this.title, this.final, present) });
  }
}
