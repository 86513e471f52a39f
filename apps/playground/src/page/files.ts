import { element } from "./dom";

/** The events that show that the user has moved on from a refused drop. */
const USER_ACTIONS = ["click", "drop", "input"];

const hasFiles = ({ dataTransfer }: DragEvent): boolean =>
  dataTransfer?.types.includes("Files") ?? false;

/** Returns why a drop cannot be used, or `undefined` if it can. */
function problemWith({ items, files }: DataTransfer, allowsMany: boolean): string | undefined {
  const entries = [...items].map((item) => item.webkitGetAsEntry());
  const folder = entries.find((entry) => entry?.isDirectory);
  if (folder) return `${folder.name} is a folder. Open it, and drop a file from inside it.`;
  if (files.length > 1 && !allowsMany) return `You dropped ${files.length} files. Drop only one.`;
  return undefined;
}

/** Calls `handle` with the files that are chosen in `zone`'s file input, or dropped on `zone`. */
export function onFiles(zone: HTMLElement, handle: (files: File[]) => void): void {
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
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    zone.classList.add("over");
  });
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    deliver(event.dataTransfer!.files, problemWith(event.dataTransfer!, input.multiple));
  });
}

/** Stops the browser from leaving the page to open a file that is dropped outside a drop zone. */
export function refuseStrayFiles(): void {
  addEventListener("dragover", (event) => {
    if (event.defaultPrevented || !hasFiles(event)) return;
    event.preventDefault();
    event.dataTransfer!.dropEffect = "none";
  });
}
