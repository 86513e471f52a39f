import { element } from "./dom";
import { shownName } from "./file-names";

/** The events that show that the user has moved on from a refused drop. */
const USER_ACTIONS = ["click", "drop", "input"];

const hasFiles = ({ dataTransfer }: DragEvent): boolean =>
  dataTransfer?.types.includes("Files") ?? false;

/** Returns why a drop cannot be used, or `undefined` if it can. */
function problemWith({ items, files }: DataTransfer, allowsMany: boolean): string | undefined {
  const entries = [...items].map((item) => item.webkitGetAsEntry());
  const folder = entries.find((entry) => entry?.isDirectory);
  if (folder)
    return `${shownName(folder.name)} is a folder. Open it, and drop a file from inside it.`;
  if (files.length > 1 && !allowsMany) return `You dropped ${files.length} files. Drop only one.`;
  return undefined;
}

/** Calls `handle` with the files that are chosen in `zone`'s input, or dropped on any of `targets`. */
export function onFiles(
  zone: HTMLElement,
  handle: (files: File[]) => void,
  targets = [zone],
): void {
  const input = zone.querySelector("input")!;
  const message = zone.appendChild(element("p", { className: "bad", role: "alert" }));
  for (const action of USER_ACTIONS) {
    addEventListener(action, () => message.replaceChildren(), { capture: true });
  }
  const deliver = (files: FileList, problem = ""): void => {
    message.textContent = problem;
    if (!problem && files.length > 0) handle([...files]);
    input.value = "";
  };
  input.addEventListener("change", () => deliver(input.files!));
  for (const target of targets) {
    target.addEventListener("dragleave", () => zone.classList.remove("over"));
    target.addEventListener("dragover", (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      zone.classList.add("over");
    });
    target.addEventListener("drop", (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      zone.classList.remove("over");
      deliver(event.dataTransfer!.files, problemWith(event.dataTransfer!, input.multiple));
    });
  }
}

/** Stops the browser from leaving the page to open a file that is dropped outside a drop zone. */
export function refuseStrayFiles(): void {
  addEventListener("dragover", (event) => {
    if (event.defaultPrevented || !hasFiles(event)) return;
    event.preventDefault();
    event.dataTransfer!.dropEffect = "none";
  });
}
