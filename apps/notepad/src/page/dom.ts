export const byId = (id: string): HTMLElement => document.getElementById(id)!;

/** Creates an element. A string among the children becomes text, and is never parsed as HTML. */
export function tag<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  element.append(...children);
  return Object.assign(element, properties);
}

/** Formats an amount with its unit, such as "1 byte" or "2 bytes". */
export function count(amount: number, unit: string): string {
  return `${amount} ${unit}${amount === 1 ? "" : "s"}`;
}

export function download(content: Blob, name: string): void {
  // The generic type makes sure that an attached HTML file is never run on this origin.
  const href = URL.createObjectURL(content.slice(0, content.size, "application/octet-stream"));
  tag("a", { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/** Shows an error's message, below any that are shown already. */
export function report(error: unknown): void {
  const line = tag("p", {}, (error as Error).message);
  byId("problem").append(line);
  line.scrollIntoView({ block: "nearest" });
}
