import { packStream, type Progress, unpack } from "@isobase/json";
import { byId, count, element, onFiles, showStatus } from "./dom";

const status = byId("archive-status");
const list = byId("archive-files");
const progress = byId<HTMLProgressElement>("archive-progress");

let packing: AbortController | undefined;

function downloadLink(content: Blob, name: string): HTMLElement {
  // With no type of its own, a packed page cannot run on this origin.
  const href = URL.createObjectURL(content.slice(0, content.size, "application/octet-stream"));
  return element("a", { href, download: name }, name);
}

/** Lists the files that come out of `archive`, each as a download. */
async function open(archive: Blob, name: string): Promise<void> {
  for (const link of list.querySelectorAll("a")) URL.revokeObjectURL(link.href);
  list.replaceChildren();
  try {
    const { files } = ((await unpack(archive)) ?? {}) as { files?: unknown };
    if (!Array.isArray(files) || !files.every((file) => file instanceof File))
      throw new Error("It is an archive, but not of files.");
    list.append(
      element("li", {}, downloadLink(archive, name), ", the archive itself"),
      ...files.map((file) =>
        element("li", {}, downloadLink(file, file.name), ` (${count(file.size, "byte")})`),
      ),
    );
    showStatus(
      status,
      `${name} (${count(archive.size, "byte")}) opens to ${count(files.length, "file")}`,
      "good",
    );
  } catch (error) {
    showStatus(status, `${name}: ${(error as Error).message}`, "bad");
  }
}

/** Packs the files and opens the result, in place of any packing still under way. */
async function packAndOpen(files: File[]): Promise<void> {
  packing?.abort();
  packing = new AbortController();
  const { signal } = packing;
  const onProgress = ({ loaded, total }: Progress): void => {
    progress.value = loaded / total;
    showStatus(
      status,
      `Packing ${count(files.length, "file")}: ${Math.floor(progress.value * 100)}%`,
    );
  };
  try {
    await open(
      await new Response(packStream({ files }, { signal, onProgress })).blob(),
      "files.tar",
    );
  } catch (error) {
    if (!signal.aborted) showStatus(status, `files.tar: ${(error as Error).message}`, "bad");
  }
}

export function startArchivePanel(): void {
  onFiles(byId("pack-drop"), (files) => void packAndOpen(files));
  onFiles(byId("unpack-drop"), ([file]) => void open(file, file.name));
}
