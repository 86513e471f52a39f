import { formatRatio, type Ratio, summarise, type Summary } from "./ratios";
import { runtimeNames } from "./runtimes";
import { type TargetId, targets } from "./targets";

export function markdownTable(head: string[], rows: string[][]): string {
  return [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

function summaryCell(summary: Summary | undefined): string {
  if (!summary) return "";
  const figure = formatRatio(summary.mean);
  return summary.isMiss ? `**${figure}**` : figure;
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
        ...runtimeNames.map((runtime) => summaryCell(summarise(ratios, runtime, id))),
      ];
    });
  return markdownTable(["Work", "Beside", "Target", "Node", "Chromium", "Firefox", "Hermes"], rows);
}
