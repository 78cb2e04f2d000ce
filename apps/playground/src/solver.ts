import type { Reply, Request } from "./messages.js";
// Inlined, so that a reset needs no server.
import Bundled from "./worker/main.js?worker&inline";

/** A worker for one request. Stopping it ends even a computation that would never yield. */
export class Solver {
  private readonly worker: Worker = new Bundled();

  constructor(request: Request, onReply: (reply: Reply) => void) {
    this.worker.onmessage = ({ data }: MessageEvent<Reply>): void => onReply(data);
    this.worker.onerror = ({ message }): void =>
      onReply({
        kind: "fault",
        fault: { message: `The solver stopped: ${message ?? "this browser cannot run it."}` },
      });
    this.ask(request);
  }

  ask(request: Request): void {
    this.worker.postMessage(request);
  }

  stop(): void {
    this.worker.onmessage = this.worker.onerror = null;
    this.worker.terminate();
  }
}
