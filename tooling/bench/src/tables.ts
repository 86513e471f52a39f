import { formatRatio, isOverTarget, type Ratio, summarise, type Summary } from "./ratios";
import { runtimeNames } from "./runtimes";
import { type TargetId, targets } from "./targets";

export function markdownTable(head: string[], rows: string[][]): string {
  return [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

function summaryCell(id: TargetId, summary: Summary | undefined): string {
  if (!summary) return "";
  const figure = (ratio: number, hasTarget = false): string =>
    hasTarget && isOverTarget(id, ratio) ? `**${formatRatio(ratio)}**` : formatRatio(ratio);
  const { mean, worst } = summary;
  const isOneCase = formatRatio(mean) === formatRatio(worst);
  return isOneCase
    ? figure(mean, true)
    : `${figure(mean, true)}/${figure(worst, targets[id].isPerCase)}`;
}

export function summaryTable(ratios: Ratio[], ids: TargetId[]): string {
  const rows = ids
    .filter((id) => ratios.some(({ target }) => target === id))
    .map((id) => {
      const { work, peer, max = "" } = targets[id];
      return [
        work,
        peer,
        String(max),
        ...runtimeNames.map((runtime) => summaryCell(id, summarise(ratios, runtime, id))),
      ];
    });
  return markdownTable(["Work", "Beside", "Target", "Node", "Chromium", "Firefox", "Hermes"], rows);
}
