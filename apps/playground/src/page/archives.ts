import { hashFile } from "@isobase/hash";
import { pack, unpack } from "@isobase/json";
import { byId, count, element, onFiles } from "./dom";
import { type TaskOptions, taskRunner } from "./tasks";

const PACKED_NAME = "files.tar";

const list = byId("archive-files");
const digest = byId("archive-digest");

function downloadLink(content: Blob, name: string): HTMLElement {
  // With no type of its own, a packed page cannot run on this origin.
  const href = URL.createObjectURL(content.slice(0, content.size, "application/octet-stream"));
  return element("a", { href, download: name }, name);
}

function clear(): void {
  for (const link of list.querySelectorAll("a")) URL.revokeObjectURL(link.href);
  list.replaceChildren();
  digest.textContent = "";
}

/** Lists the files that come out of `archive`, each as a download. */
async function open(archive: Blob, name: string, options: TaskOptions): Promise<string> {
  const { files } = ((await unpack(archive, options)) ?? {}) as { files?: unknown };
  if (!Array.isArray(files) || !files.every((file) => file instanceof File))
    throw new Error("It is an archive, but not of files.");
  list.append(
    element("li", {}, downloadLink(archive, name), ", the archive itself"),
    ...files.map((file) =>
      element("li", {}, downloadLink(file, file.name), ` (${count(file.size, "byte")})`),
    ),
  );
  return `${name} (${count(archive.size, "byte")}) opens to ${count(files.length, "file")}`;
}

/** Packs the files, reads the archive through for its checksum, and opens it. */
async function packAndOpen(files: File[], options: TaskOptions): Promise<string> {
  // This Blob refers to the files where they lie. One gathered from `packStream` would be a copy,
  // for which a browser may have no room.
  const archive = pack({ files });
  const checksum = await hashFile(archive, { algorithm: "SHA-256", ...options });
  const outcome = await open(archive, PACKED_NAME, options);
  digest.textContent = `SHA-256 ${checksum}`;
  return outcome;
}

export function startArchivePanel(): void {
  const run = taskRunner(byId("archive-task"), byId("archive-status"));
  onFiles(byId("pack-drop"), (files) => {
    clear();
    void run(PACKED_NAME, (options) => packAndOpen(files, options));
  });
  onFiles(byId("unpack-drop"), ([file]) => {
    clear();
    void run(file.name, (options) => open(file, file.name, options));
  });
}
