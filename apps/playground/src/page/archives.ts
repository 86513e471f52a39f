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

/** Lists the files that come out of `archive`, each as a download, under the archive's checksum. */
async function open(archive: Blob, name: string, options: TaskOptions): Promise<string> {
  const { files } = ((await unpack(archive, options)) ?? {}) as { files?: unknown };
  if (!Array.isArray(files) || !files.every((file) => file instanceof File))
    throw new Error("It is an archive, but not of files.");
  digest.textContent = `SHA-256 ${await hashFile(archive, { algorithm: "SHA-256", ...options })}`;
  list.append(
    element("li", {}, downloadLink(archive, name), ", the archive itself"),
    ...files.map((file) =>
      element("li", {}, downloadLink(file, file.name), ` (${count(file.size, "byte")})`),
    ),
  );
  return `${name} (${count(archive.size, "byte")}) opens to ${count(files.length, "file")}`;
}

export function startArchivePanel(): void {
  const run = taskRunner(byId("archive-task"), byId("archive-status"));
  onFiles(byId("pack-drop"), (files) => {
    clear();
    // This Blob refers to the files where they lie. One gathered from `packStream` would be a copy,
    // for which a browser may have no room.
    void run(PACKED_NAME, (options) => open(pack({ files }), PACKED_NAME, options));
  });
  onFiles(byId("unpack-drop"), ([file]) => {
    clear();
    void run(file.name, (options) => open(file, file.name, options));
  });
}
