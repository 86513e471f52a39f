export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Creates an element. A string among the children becomes text, and is never parsed as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

export type Tone = "good" | "bad" | "";

export function showStatus(line: HTMLElement, text: string, tone: Tone = ""): void {
  line.textContent = text;
  line.className = tone;
}

/** Returns the value of the radio button that is checked inside `group`. */
export function checkedValue(group: HTMLElement): string {
  return group.querySelector<HTMLInputElement>(":checked")!.value;
}

/** Formats an amount with its unit, such as "1 byte" or "5,000 bytes". */
export function count(amount: number, unit: string): string {
  return `${amount.toLocaleString("en")} ${unit}${amount === 1 ? "" : "s"}`;
}
