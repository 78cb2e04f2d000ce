import type { Frame } from "@fluctfem/case-file";
import type { Snapshot } from "@fluctfem/core";
import { VtuWriter } from "@fluctfem/mesh-io";
import { now, type GroupRun, type Recorder } from "../../simulation.js";
import type { Checkpoints } from "../store/checkpoints.js";
import { FINAL, frameName } from "../store/run-folder.js";
import { SeriesFiles, faultInFiles, type FileMarks } from "../store/series-files.js";
import type { StoredRun } from "./stored-run.js";
import type { JobControl } from "./worker-pool.js";

/** From when to when, in seconds since 1970. */
export type Span = readonly [start: number, end: number];

type GroupRecord = {
  /** Where the group goes on from, even after its end, and what it had written by then. */
  readonly state: Snapshot;
  readonly files: FileMarks;
  readonly completedSteps: number;
  /** Once it is finished, and the extension that it was finished for. */
  readonly outcome?: Snapshot;
  readonly steps?: number;
};

/** A part's checkpoint: the groups that have begun, and when it was worked on. */
export type PartState = { readonly groups: readonly GroupRecord[]; readonly spans: readonly Span[] };

// Progress is shown, and signals are heard, this often.
const SLICE_SECONDS = 0.1;
// Less work than this is quicker done again than waited for, until the disk has it.
const WORTH_SECONDS = 1;

const clock = (): number => performance.timeOrigin / 1000 + now();

/** Some consecutive groups of one point, which run in turn. */
export class Part {
  private readonly checkpoints: Checkpoints<PartState>;
  private readonly first: number;
  private readonly count: number;
  private stride = 1;

  constructor(
    private readonly run: StoredRun,
    private readonly point: number,
    index: number,
  ) {
    const { groups, parts } = run.manifest.points[point];
    this.first = Math.floor((index * groups) / parts);
    this.count = Math.floor(((index + 1) * groups) / parts) - this.first;
    this.checkpoints = run.checkpoints(point, `part-${String(index).padStart(4, "0")}`);
  }

  /** The latest state that can be gone on from. */
  load(warn?: (text: string) => void): PartState {
    const folder = this.run.folder(this.point);
    const fault = ({ groups }: PartState): string | undefined =>
      groups
        .map((group) => (this.isOver(group) ? undefined : faultInFiles(folder, group.files)))
        .find(Boolean);
    return this.checkpoints.load(warn, fault) ?? { groups: [], spans: [] };
  }

  isFinished({ groups }: PartState): boolean {
    return groups.length === this.count && groups.every((group) => this.isOver(group));
  }

  /** Goes on from the last checkpoint. False if it was told to stop, which it does with a checkpoint. */
  async work(control: JobControl): Promise<boolean> {
    const { run, point } = this;
    const simulation = await run.simulation(point);
    const saved = this.load();
    const groups = [...saved.groups];
    let [began, stepped, savedAt, stop] = [NaN, NaN, NaN, false];
    const due = async (): Promise<boolean> =>
      (stop = await control.shouldStop()) || clock() - savedAt >= simulation.checkpointSeconds;
    const worthKeeping = (): boolean => clock() - savedAt > WORTH_SECONDS;
    const checkpoint = (): void => {
      this.checkpoints.save({ groups, spans: [...saved.spans, [began, stepped]] }, worthKeeping());
      savedAt = clock();
    };
    for (let k = 0; k < this.count; k++) {
      if (groups[k] && this.isOver(groups[k])) continue;
      const group = simulation.startGroup(this.first + k, groups[k]?.state);
      if (Number.isNaN(began)) began = stepped = savedAt = clock();
      control.addSteps(group.completedSteps - (groups[k]?.completedSteps ?? 0));
      const files = new SeriesFiles(run.folder(point), groups[k]?.files);
      const recorder = this.recorder(files);
      const record = (): GroupRecord => ({
        state: group.save(),
        files: files.flush(worthKeeping()),
        completedSteps: group.completedSteps,
      });
      try {
        while (!group.done) {
          this.slice(group, recorder, control, Math.min(SLICE_SECONDS, simulation.checkpointSeconds));
          stepped = clock();
          if (group.done || !(await due())) continue;
          groups[k] = record();
          checkpoint();
          if (stop) return false;
        }
        groups[k] = { ...record(), outcome: group.finish(recorder), steps: run.manifest.steps };
      } finally {
        // The last rows of a run that fails are what shows why.
        files.flush(worthKeeping());
      }
      if (k + 1 < this.count && (await due())) checkpoint();
      if (stop) return false;
    }
    checkpoint();
    return true;
  }

  private isOver({ outcome, steps }: GroupRecord): boolean {
    return outcome !== undefined && steps === this.run.manifest.steps;
  }

  private slice(group: GroupRun, recorder: Recorder, control: JobControl, seconds: number): void {
    const [before, deadline] = [group.completedSteps, now() + seconds];
    do {
      const started = now();
      group.advance(this.stride, recorder);
      const took = now() - started;
      if (took < seconds / 8) this.stride *= 2;
      else if (took > seconds) this.stride = Math.ceil(this.stride / 2);
    } while (!group.done && now() < deadline);
    this.stride = Math.min(this.stride, 2 ** 20);
    control.addSteps(group.completedSteps - before);
  }

  private recorder(files: SeriesFiles): Recorder {
    const { run } = this;
    const folder = run.folder(this.point);
    const writers = new WeakMap<object, VtuWriter>();
    const write = (name: string, { nodes, fields, time }: Frame): void => {
      const writer = writers.get(nodes) ?? new VtuWriter(nodes);
      writers.set(nodes, writer);
      folder.write(name, writer.write(fields, time));
    };
    return {
      poses: (poses) => files.addPoses(poses),
      frame(frame) {
        write(frameName(frame.step), frame);
        files.addFrame({ time: frame.time, file: frameName(frame.step) });
      },
      final(frame) {
        write(FINAL, frame);
        if (run.current) run.current.final = frame;
      },
    };
  }
}
