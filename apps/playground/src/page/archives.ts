import { hashFile } from "@isobase/hash";
import { pack, unpack } from "@isobase/json";
import { byId, count, element, showStatus } from "./dom";
import { type Download, downloadLink } from "./download-link";
import { type ChangeCheck, changeCheckFor, cutAtPresentSize } from "./file-changes";
import { nameAndSize, shownName } from "./file-names";
import { onFiles } from "./files";
import { type Task, type TaskOptions, taskRunner } from "./tasks";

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
    showStatus(status, `Cannot download ${shownName(download.name)}: ${message}`, "bad");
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

async function filesIn(archive: Blob, { signal, onStep }: TaskOptions): Promise<File[]> {
  onStep("opening the archive");
  const { files } = ((await unpack(archive, { signal })) ?? {}) as { files?: unknown };
  signal.throwIfAborted();
  if (Array.isArray(files) && files.every((file) => file instanceof File)) return files;
  throw new Error("It is an isobase archive, but it does not hold a list of files.");
}

/** Hashing a large archive is slow. It is a task of its own, so that the downloads do not wait for it. */
function hashTask({ name, content }: Download, fileCount: number, sources: File[]): Task {
  return {
    subject: `The SHA-256 of ${shownName(name)}`,
    files: sources,
    async work({ signal, onProgress }) {
      const hash = await hashFile(content, { algorithm: "SHA-256", signal, onProgress });
      digest.textContent = `SHA-256 ${hash}`;
      return `${nameAndSize(name, content)} opens to ${count(fileCount, "file")}`;
    },
  };
}

async function open(source: File, options: TaskOptions): Promise<Task> {
  const checks = [await changeCheckFor(source, options.signal)];
  const files = await filesIn(source, options);
  const archive = { name: source.name, content: source, checks };
  listDownloads(
    archive,
    files.map((file) => ({ name: file.name, content: file, checks })),
  );
  return hashTask(archive, files.length, [source]);
}

async function packAndOpen(sources: File[], options: TaskOptions): Promise<Task> {
  options.onStep(`reading ${count(sources.length, "file")}`);
  const checks: ChangeCheck[] = [];
  for (const source of sources) {
    checks.push(await changeCheckFor(source, options.signal));
    options.onProgress({ loaded: checks.length, total: sources.length });
  }
  // `pack` returns a Blob that only refers to the files on disk. Collecting `packStream` into a Blob
  // would copy them, and the browser may not have the space for that.
  const content = pack({ files: sources.map(cutAtPresentSize) });
  const files = await filesIn(content, options);
  const archive = { name: PACKED_NAME, content, checks };
  listDownloads(
    archive,
    files.map((file, index) => ({ name: file.name, content: file, checks: [checks[index]] })),
  );
  return hashTask(archive, files.length, sources);
}

export function startArchiveCard(): void {
  const run = taskRunner(byId("archive-task"), status);
  onFiles(byId("pack-drop"), (files) => {
    clear();
    run({ subject: PACKED_NAME, files, work: (options) => packAndOpen(files, options) });
  });
  onFiles(byId("unpack-drop"), ([file]) => {
    clear();
    run({ subject: shownName(file.name), files: [file], work: (options) => open(file, options) });
  });
}
