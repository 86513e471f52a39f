import { gitHashFile, hashFile } from "@isobase/hash";
import { byId, checkedValue } from "./dom";
import { nameAndSize, shownName } from "./file-names";
import { onFiles } from "./files";
import { type TaskOptions, taskRunner } from "./tasks";

/** The values of the radio buttons in index.html. */
type Algorithm = "SHA-1" | "SHA-256" | "git id";

const digest = byId("hash-digest");
const algorithms = byId("algorithms");

async function hash(file: File, { signal, onProgress }: TaskOptions): Promise<string> {
  const algorithm = checkedValue(algorithms) as Algorithm;
  digest.textContent = "";
  digest.textContent = await (algorithm === "git id"
    ? gitHashFile(file, { signal, onProgress })
    : hashFile(file, { algorithm, signal, onProgress }));
  return `${nameAndSize(file.name, file)} has this ${algorithm}`;
}

export function startHashCard(): void {
  const run = taskRunner(byId("hash-task"), byId("hash-status"));
  let chosen: File | undefined;
  const start = (file = chosen): void => {
    chosen = file;
    if (!file) return;
    run({ subject: shownName(file.name), files: [file], work: (options) => hash(file, options) });
  };
  onFiles(byId("hash-drop"), ([file]) => start(file));
  algorithms.addEventListener("change", () => start());
}
