import type { Reply, Request } from "../messages.js";
import { draftCase } from "./draft.js";
import { faultOf } from "./host.js";
import { Run } from "./run.js";

const send = (reply: Reply): void => postMessage(reply);

let name = "";
let run: Run | undefined;
let running = false;
let scheduled = false;

// Unlike a timer, a message is not slowed down in a hidden tab. Requests get their turn between two of them.
const { port1: ticks, port2: ticker } = new MessageChannel();

function guarded(work: () => void): void {
  try {
    work();
  } catch (error) {
    run = undefined;
    send({ kind: "fault", fault: faultOf(error, name) });
  }
  if (scheduled || !running || !run || run.finished) return;
  scheduled = true;
  ticker.postMessage(null);
}

ticks.onmessage = (): void => {
  scheduled = false;
  guarded(() => running && run?.advance());
};

onmessage = ({ data: request }: MessageEvent<Request>): void =>
  guarded(() => {
    if (request.kind === "draft") send({ kind: "drafted", text: draftCase(request.name, request.content) });
    else if (request.kind === "prepare") {
      ({ name } = request.job);
      run = new Run(request.job, send);
    } else if (!(running = request.running)) run?.pause();
  });
