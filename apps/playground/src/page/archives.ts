import { hashFile } from "@isobase/hash";
import { pack, unpack } from "@isobase/json";
import { byId, count, element, showStatus } from "./dom";
import { type Download, downloadLink } from "./download-link";
import { type ChangeCheck, changeCheckFor, cutAtPresentSize } from "./file-changes";
import { onFiles } from "./files";
import { type TaskOptions, taskRunner } from "./tasks";

const PACKED_NAME = "files.tar";

const list = byId("archive-files");
const digest = byId("archive-digest");
const status = byId("archive-status");

function clear(): void {
  for (const link of list.querySelectorAll("a")) URL.revokeObjectURL(link.href);
  list.replaceChildren();
  digest.textContent = "";
}

function linkTo(download: Download): HTMLElement {
  return downloadLink(download, ({ message }) => {
    clear();
    showStatus(status, `Cannot download ${download.name}: ${message}`, "bad");
    status.scrollIntoView({ block: "nearest" });
  });
}

function listDownloads(archive: Download, files: Download[]): void {
  const archiveLink = linkTo(archive);
  archiveLink.prepend("Download ");
  list.append(
    element("li", {}, archiveLink, ", or download one of its files:"),
    ...files.map((file) =>
      element("li", {}, linkTo(file), ` (${count(file.content.size, "byte")})`),
    ),
  );
}

async function filesIn(archive: Blob, options: TaskOptions): Promise<File[]> {
  const { files } = ((await unpack(archive, options)) ?? {}) as { files?: unknown };
  if (Array.isArray(files) && files.every((file) => file instanceof File)) return files;
  throw new Error("It is an isobase archive, but it does not hold a list of files.");
}

/** Lists the downloads, and then shows the archive's SHA-256, which is slow for a large archive. */
async function show(archive: Download, files: Download[], options: TaskOptions): Promise<string> {
  const { name, content } = archive;
  options.signal.throwIfAborted();
  listDownloads(archive, files);
  digest.textContent = `SHA-256 ${await hashFile(content, { algorithm: "SHA-256", ...options })}`;
  return `${name} (${count(content.size, "byte")}) opens to ${count(files.length, "file")}`;
}

async function open(archive: File, options: TaskOptions): Promise<string> {
  const checks = [await changeCheckFor(archive, options.signal)];
  const files = await filesIn(archive, options);
  return show(
    { name: archive.name, content: archive, checks },
    files.map((file) => ({ name: file.name, content: file, checks })),
    options,
  );
}

async function packAndOpen(sources: File[], options: TaskOptions): Promise<string> {
  const checks: ChangeCheck[] = [];
  for (const source of sources) checks.push(await changeCheckFor(source, options.signal));
  // `pack` returns a Blob that only refers to the files on disk. Collecting `packStream` into a Blob
  // would copy them, and the browser may not have the space for that.
  const archive = pack({ files: sources.map(cutAtPresentSize) });
  const files = await filesIn(archive, options);
  return show(
    { name: PACKED_NAME, content: archive, checks },
    files.map((file, index) => ({ name: file.name, content: file, checks: [checks[index]] })),
    options,
  );
}

export function startArchiveCard(): void {
  const run = taskRunner(byId("archive-task"), status);
  onFiles(byId("pack-drop"), (files) => {
    clear();
    void run(PACKED_NAME, files, (options) => packAndOpen(files, options));
  });
  onFiles(byId("unpack-drop"), ([file]) => {
    clear();
    void run(file.name, [file], (options) => open(file, options));
  });
}
