import { gitHashFile, hashFile } from "@isobase/hash";
import { byId, checkedValue, count } from "./dom";
import { onFiles } from "./files";
import { type TaskOptions, taskRunner } from "./tasks";

/** The values of the radio buttons in index.html. */
type Algorithm = "SHA-1" | "SHA-256" | "git id";

const digest = byId("hash-digest");
const algorithms = byId("algorithms");

async function hash(file: File, options: TaskOptions): Promise<string> {
  const algorithm = checkedValue(algorithms) as Algorithm;
  digest.textContent = "";
  digest.textContent = await (algorithm === "git id"
    ? gitHashFile(file, options)
    : hashFile(file, { algorithm, ...options }));
  return `${file.name} (${count(file.size, "byte")}) has this ${algorithm}`;
}

export function startHashCard(): void {
  const run = taskRunner(byId("hash-task"), byId("hash-status"));
  let chosen: File | undefined;
  const start = (file = chosen): void => {
    chosen = file;
    if (file) void run(file.name, [file], (options) => hash(file, options));
  };
  onFiles(byId("hash-drop"), ([file]) => start(file));
  algorithms.addEventListener("change", () => start());
}
