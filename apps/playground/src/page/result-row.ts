import { firstCharacters } from "../shared/characters";
import { agree, PREVIEW_LENGTH, type Result } from "../shared/panel";
import { count, element } from "./dom";

const FOLDED_LENGTH = 160;

/** Returns the first `limit` characters of a result, with an ellipsis if more follow. */
function startOf({ preview, length }: Result, limit: number): string {
  const shown = firstCharacters(preview, limit).replace(/\p{Control}/gu, "·");
  return length > limit ? `${shown}…` : shown;
}

function expandButton(code: HTMLElement, result: Result): HTMLElement {
  const expandLabel =
    result.length > PREVIEW_LENGTH
      ? `Show the first ${PREVIEW_LENGTH.toLocaleString("en")}`
      : "Show all";
  const button = element("button", { type: "button", ariaExpanded: "false" }, expandLabel);
  button.addEventListener("click", () => {
    const isExpanded = code.classList.toggle("expanded");
    code.textContent = startOf(result, isExpanded ? PREVIEW_LENGTH : FOLDED_LENGTH);
    button.textContent = isExpanded ? "Show less" : expandLabel;
    button.ariaExpanded = String(isExpanded);
  });
  return button;
}

function factsOf({ length, readBackLength, losesData, milliseconds }: Result): string {
  const facts = [count(length, "character")];
  if (readBackLength !== undefined) {
    facts.push(`decodes to ${count(readBackLength, "byte")}${losesData ? ", not the input" : ""}`);
  }
  facts.push(`${milliseconds.toFixed(1)} ms`);
  return facts.join(" · ");
}

function resultCell(result: Result): HTMLElement {
  const code = element("code", {}, startOf(result, FOLDED_LENGTH));
  const cell = element("td", {}, code, element("small", {}, factsOf(result)));
  if (result.length > FOLDED_LENGTH) cell.append(expandButton(code, result));
  return cell;
}

function verdictCell(name: string, browser: Result, service: Result): HTMLElement {
  if (!agree(browser, service)) return element("td", { className: "bad" }, "✗ Differ");
  if (!browser.losesData) return element("td", { className: "good" }, "✓ Agree");
  return element("td", { className: "warning" }, `Agree, but ${name} loses data`);
}

export function resultRow(name: string, browser: Result, service: Result): HTMLElement {
  return element(
    "tr",
    {},
    element("th", { scope: "row" }, name),
    resultCell(browser),
    resultCell(service),
    verdictCell(name, browser, service),
  );
}
