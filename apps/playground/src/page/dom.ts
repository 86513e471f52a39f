export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Strings among the children become text nodes, so nothing is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

export function showStatus(line: HTMLElement, text: string, tone: "good" | "bad" | "" = ""): void {
  line.textContent = text;
  line.className = tone;
}

/** Calls `take` with the files chosen in `zone`'s file input, or dropped on `zone`. */
export function onFiles(zone: HTMLElement, take: (files: File[]) => void): void {
  const input = zone.querySelector("input")!;
  const deliver = (files: FileList | null | undefined): void => {
    if (files?.length) take([...files]);
    input.value = "";
  };
  input.addEventListener("change", () => deliver(input.files));
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    deliver(event.dataTransfer?.files);
  });
}

export function count(amount: number, unit: string): string {
  return `${amount.toLocaleString("en")} ${unit}${amount === 1 ? "" : "s"}`;
}
