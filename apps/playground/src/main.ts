import { byId, element } from "./dom.js";
import { Editor } from "./editor.js";
import { EXAMPLES } from "./examples.js";
import { takeFiles } from "./intake.js";
import type { Job } from "./messages.js";
import { Session } from "./session.js";

let held: Omit<Job, "text"> = { name: "", files: new Map() };
const job = (): Job => ({ ...held, text: editor.text });
const editor = new Editor(byId("editor"), () => session.edited());
const session = new Session(job, (at) => editor.mark(at));
const [picker, chooser] = [byId<HTMLSelectElement>("example"), byId<HTMLInputElement>("files")];

function notify(text: string, refused = false): void {
  const notice = byId("notice");
  notice.textContent = text;
  notice.classList.toggle("refused", refused);
  if (refused) notice.scrollIntoView({ block: "nearest" });
}

function load({ name, text, files }: Job, notice = ""): void {
  held = { name, files };
  byId("name").textContent = name;
  notify(notice);
  if (text !== editor.text) editor.text = text;
  session.reset();
}

function loadExample(): void {
  const example = Object.values(EXAMPLES)
    .flat()
    .find(({ name }) => name === picker.value);
  if (example) load({ ...held, name: `${example.name}.yaml`, text: example.text });
}

async function open(files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  notify("Reading…");
  try {
    const intake = await takeFiles(job(), files);
    if (intake.name !== held.name) picker.value = "";
    load(intake, intake.notice);
  } catch (error) {
    // The case and its run stay as they were.
    notify((error as Error).message, true);
  }
}

for (const [label, examples] of Object.entries(EXAMPLES)) {
  const options = examples.map(({ name, label }) => new Option(label, name));
  picker.append(Object.assign(element("optgroup", ...options), { label }));
}
picker.append(Object.assign(new Option("Your own case", ""), { disabled: true }));
picker.onchange = loadExample;
byId("start").onclick = (): void => session.toggle();
byId("reset").onclick = (): void => session.reset();
byId("open").onclick = (): void => chooser.click();
chooser.onchange = (): void => {
  void open([...(chooser.files ?? [])]);
  // So that the same file can be chosen again.
  chooser.value = "";
};

addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  session.toggle();
});

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  event.stopPropagation();
  document.body.classList.toggle("dropping", event.type === "dragover");
  if (event.type === "drop") void open([...event.dataTransfer.files]);
}
// Before the editor, which would paste a file's text.
for (const type of ["dragover", "dragleave", "drop"] as const)
  addEventListener(type, onDrag, { capture: true });

loadExample();
