import { byId, downloadButton, element } from "./dom.js";
import type { Fault, Job, Reply } from "./messages.js";
import { Panel } from "./panel.js";
import { Solver } from "./solver.js";

const STATUS = {
  checking: "Setting up…",
  ready: "Ready",
  running: "Running",
  pausing: "Pausing…",
  paused: "Paused",
  finished: "Finished",
  failed: "Stopped by an error",
};
// Milliseconds without a keystroke, after which an edited case is checked.
const TYPING = 500;

/** The run of the case in the editor, and all that the page shows of it. */
export class Session {
  private state: keyof typeof STATUS = "checking";
  /** Whether it is to run, even if it is still being set up. */
  private wanted = false;
  private solver: Solver | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly picture = new Panel(byId("picture"));
  private readonly results = new Panel(byId("results"));
  private readonly style = element("style");

  constructor(
    private readonly job: () => Job,
    private readonly mark: (at: Fault["at"]) => void,
  ) {
    // First, so that the page's own rules win.
    document.head.prepend(this.style);
  }

  /** Drops the run, whatever it is doing, and sets the case up afresh. */
  reset(): void {
    this.discard();
    this.solver = new Solver({ kind: "prepare", job: this.job() }, (reply) => this.receive(reply));
  }

  /** The same, once the typing stops. */
  edited(): void {
    this.discard();
    this.timer = setTimeout(() => this.reset(), TYPING);
  }

  /** Starts, pauses or goes on. A run that has ended starts again. */
  toggle(): void {
    if (!this.solver) this.reset();
    this.wanted = !this.wanted;
    this.solver?.ask({ kind: "run", running: this.wanted });
    this.enter(this.state === "checking" ? "checking" : this.wanted ? "running" : "pausing");
  }

  private discard(): void {
    clearTimeout(this.timer);
    this.end("checking");
    this.results.show("");
    this.offer(new Map());
    this.receive({ kind: "progress", share: 0, label: "" });
    this.receive({ kind: "warnings", warnings: [] });
    byId("facts").replaceChildren();
    byId("view").classList.add("stale");
  }

  private end(state: keyof typeof STATUS): void {
    this.solver?.stop();
    [this.solver, this.wanted] = [undefined, false];
    this.enter(state);
  }

  private enter(state: keyof typeof STATUS): void {
    this.state = state;
    byId("status").textContent = STATUS[state];
    const idle = state === "finished" ? "Run again" : state.startsWith("paus") ? "Resume" : "Start";
    byId("start").textContent = this.wanted ? "Pause" : idle;
  }

  private offer(files: ReadonlyMap<string, string>): void {
    byId("downloads").replaceChildren(
      downloadButton(this.job().name, () => this.job().text),
      ...[...files].map(([name, text]) => downloadButton(name, () => text)),
    );
    byId("pending").hidden = files.size > 0;
  }

  private showFault(fault?: Fault): void {
    byId("error").textContent = fault?.message ?? "";
    this.mark(fault?.at);
  }

  private receive(reply: Reply): void {
    switch (reply.kind) {
      case "ready":
        this.style.textContent = reply.style;
        byId("facts").replaceChildren(
          ...reply.facts.map(([label, value]) => element("tr", element("th", label), element("td", value))),
        );
        this.showFault();
        return this.enter(this.wanted ? "running" : "ready");
      case "warnings":
        return byId("warnings").replaceChildren(...reply.warnings.map((warning) => element("li", warning)));
      case "progress":
        byId<HTMLProgressElement>("progress").value = reply.share;
        byId("clock").textContent = reply.label;
        return;
      case "picture":
        byId("view").classList.remove("stale");
        return this.picture.show(reply.html);
      case "results":
        return this.results.show(reply.html);
      case "paused":
        return this.enter(this.wanted ? "running" : "paused");
      case "finished":
        this.offer(reply.files);
        return this.end("finished");
      case "fault":
        this.showFault(reply.fault);
        return this.end("failed");
    }
  }
}
