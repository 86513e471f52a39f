export const byId = (id: string): HTMLElement => document.getElementById(id)!;

/** An element whose string children are text, and never markup. */
export function tag<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  made.append(...children);
  return Object.assign(made, properties);
}

export function download(content: Blob, name: string): void {
  // As a download of unknown type, an attached page cannot run on this origin.
  const href = URL.createObjectURL(content.slice(0, content.size, "application/octet-stream"));
  tag("a", { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/** Adds a line to the problems that are shown. */
export function report(error: unknown): void {
  byId("problem").append(tag("p", {}, (error as Error).message));
}
