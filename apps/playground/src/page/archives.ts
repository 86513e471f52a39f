import { hashFile } from "@isobase/hash";
import { pack, unpack } from "@isobase/json";
import { byId, count, element } from "./dom";
import { onFiles } from "./files";
import { type TaskOptions, taskRunner } from "./tasks";

const PACKED_NAME = "files.tar";

const list = byId("archive-files");
const digest = byId("archive-digest");

function downloadLink(content: Blob, name: string, label = name): HTMLElement {
  // The generic type makes sure that an HTML file from an archive is never run on this origin.
  const href = URL.createObjectURL(content.slice(0, content.size, "application/octet-stream"));
  return element("a", { href, download: name, title: `Download ${name}` }, label);
}

function clear(): void {
  for (const link of list.querySelectorAll("a")) URL.revokeObjectURL(link.href);
  list.replaceChildren();
  digest.textContent = "";
}

/** Unpacks `archive`, and lists a download link for each of its files. */
async function open(archive: Blob, name: string, options: TaskOptions): Promise<string> {
  const { files } = ((await unpack(archive, options)) ?? {}) as { files?: unknown };
  if (!Array.isArray(files) || !files.every((file) => file instanceof File))
    throw new Error("It is an isobase archive, but it does not hold a list of files.");
  list.append(
    element(
      "li",
      {},
      downloadLink(archive, name, `Download ${name}`),
      ", or download one of its files:",
    ),
    ...files.map((file) =>
      element("li", {}, downloadLink(file, file.name), ` (${count(file.size, "byte")})`),
    ),
  );
  return `${name} (${count(archive.size, "byte")}) opens to ${count(files.length, "file")}`;
}

/** Packs the files, hashes the archive, and opens it again. */
async function packAndOpen(files: File[], options: TaskOptions): Promise<string> {
  // `pack` returns a Blob that only refers to the files on disk. Collecting `packStream` into a Blob
  // would copy them, and the browser may not have the space for that.
  const archive = pack({ files });
  const checksum = await hashFile(archive, { algorithm: "SHA-256", ...options });
  const outcome = await open(archive, PACKED_NAME, options);
  digest.textContent = `SHA-256 ${checksum}`;
  return outcome;
}

export function startArchiveCard(): void {
  const run = taskRunner(byId("archive-task"), byId("archive-status"));
  onFiles(byId("pack-drop"), (files) => {
    clear();
    void run(PACKED_NAME, files, (options) => packAndOpen(files, options));
  });
  onFiles(byId("unpack-drop"), ([file]) => {
    clear();
    void run(file.name, [file], (options) => open(file, file.name, options));
  });
}
