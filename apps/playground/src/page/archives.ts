import { pack, unpack } from "@isobase/json";
import { byId, count, element, onFiles, showStatus } from "./dom";

const status = byId("archive-status");
const list = byId("archive-files");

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

export function startArchivePanel(): void {
  onFiles(byId("pack-drop"), (files) => void open(pack({ files }), "files.tar"));
  onFiles(byId("unpack-drop"), ([file]) => void open(file, file.name));
}
