import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { DISK, RING, expectFailure, until, workspace } from "./support.js";

const { cwd, path, read, write, attempt, succeed, outputs } = workspace();
const slurm = (program, ...args) => execFileSync(program, args, { encoding: "utf8" });
const taskName = (folder, task) => JSON.parse(read(folder, "slurm/tasks.json")).names[task];

// Only tooling/slurm/with-cluster sets this, so that no test ever reaches a real cluster.
describe.runIf(process.env.FLUCTFEM_TEST_SLURM)(
  "on a Slurm cluster whose arrays hold four tasks",
  { timeout: 300_000 },
  () => {
    beforeAll(() => {
      write("ring.yaml", RING);
      write("disk.yaml", DISK);
    });

    it("a sweep of six tasks gives a local run's files, and names stay text", () => {
      const out = `it's $(touch ran) "100%j" é`;
      const changes = ["time.steps=500", "sweep={seed: [1, 2, 3]}", "species={$(touch ran): {}}"];
      const args = ["ring.yaml", ...changes.flatMap((text) => ["--set", text]), "--out"];
      succeed("run", ...args, "local");
      const { stdout } = succeed("submit", ...args, out, "--wait", "--time", "7", "--", "--comment=a b");
      expect(stdout).toMatch(/6 of 6 tasks as jobs \d+, \d+/);
      expect(outputs(out)).toEqual(outputs("local"));
      expect(readdirSync(path(out, "slurm")).filter((name) => name.endsWith(".log"))).toHaveLength(6);
      expect(slurm("scontrol", "show", "job", taskName(out, 5))).toMatch(/TimeLimit=00:07:00.*Comment=a b/s);
      expect(readdirSync(cwd)).not.toContain("ran");
    });

    it("a plugin's model gives a local run's files", () => {
      succeed("init", "thin-film");
      const args = [
        "thin-film.yaml",
        "--set",
        "time={step: 0.01, steps: 300}",
        "--set",
        "replicas=1",
        "--out",
      ];
      succeed("run", ...args, "local-film");
      succeed("submit", ...args, "film", "--wait");
      expect(outputs("film")).toEqual(outputs("local-film"));
    });

    it("a requeued task resumes, and a killed one is named and submitted alone", async () => {
      const args = [
        "disk.yaml",
        "--set",
        "time.steps=500",
        "--set",
        "output.every=50",
        "--set",
        "replicas=2",
        "--out",
      ];
      const out = "back\\slash";
      succeed("run", ...args, "unbroken");
      succeed("submit", ...args, out);
      expectFailure(attempt("collect", out), 1, /tasks 0-1 are still queued or running/);
      await until(() =>
        [0, 1].every((part) => existsSync(path(out, `checkpoints/part-000${part}.previous.ckpt`))),
      );
      const [requeued, killed] = [0, 1].map((task) => taskName(out, task));
      slurm("scancel", "--full", "--signal=KILL", killed);
      slurm("scontrol", "requeue", requeued);
      await until(() => slurm("squeue", "-h", "-r", "-o", "%T").trim() === "PENDING");
      // Slurm would hold it back for two minutes, and fails a launch in the second that revoked its credential.
      slurm("scontrol", "update", `JobId=${requeued}`, "StartTime=now+2");
      await until(() => slurm("squeue", "-h") === "");
      expect(read(out, "slurm", `${requeued}.log`)).toMatch(/Stopped by SIGTERM.*\| [1-9]\d*\/500 steps/s);
      expectFailure(attempt("collect", out), 1, /task 1 is missing.*--only 1$/m);
      expect(succeed("submit", out, "--only", "1", "--wait").stdout).toMatch(/Submitted 1 of 2 tasks/);
      expect(outputs(out)).toEqual(outputs("unbroken"));
    });

    it("a mobility table is built once, before the tasks, and a run can be extended", () => {
      const changes = ["mobility=tabulated", "table.tolerance=0.03", "time.contactGap=0.2"];
      const args = ["disk.yaml", ...changes.flatMap((text) => ["--set", text]), "--out"];
      succeed("run", ...args, "table-local");
      succeed("submit", ...args, "table", "--set", "time.steps=20", "--tasks", "2", "--wait");
      succeed("submit", "table", "--steps", "60", "--wait");
      expect(outputs("table")).toEqual(outputs("table-local"));
    });

    it("an option that Slurm refuses is shown, and leaves the folder free", () => {
      expectFailure(
        attempt("submit", "ring.yaml", "--out", "none", "--partition", "nope"),
        2,
        /invalid partition/i,
      );
      expect(readdirSync(path("none"))).toEqual([]);
      expectFailure(attempt("submit", "ring.yaml", "--", "--array=1-2"), 2, /Use --tasks/);
    });
  },
);
