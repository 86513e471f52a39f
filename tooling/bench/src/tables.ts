import { formatRatio, isMiss, type Ratio, summarise, type Summary, withSpread } from "./ratios";
import { runtimeNames } from "./runtimes";
import { type Target, type TargetId, targets } from "./targets";

export function markdownTable(head: string[], rows: string[][]): string {
  return [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

function summaryCell(summary: Summary | undefined, { isMean }: Target): string {
  if (!summary) return "";
  const { mean, worst, count, misses } = summary;
  if (isMean || count === 1) return formatRatio(mean) + (misses > 0 ? " **missed**" : "");
  return `${formatRatio(mean)}, worst ${formatRatio(worst)}${misses > 0 ? `; **${misses} of ${count} miss**` : ""}`;
}

export function summaryTable(ratios: Ratio[]): string {
  const rows = (Object.keys(targets) as TargetId[])
    .filter((id) => ratios.some(({ target }) => target === id))
    .map((id) => {
      const { work, peer, max = "none" } = targets[id];
      return [
        work,
        peer,
        String(max),
        ...runtimeNames.map((runtime) => summaryCell(summarise(ratios, runtime, id), targets[id])),
      ];
    });
  return markdownTable(["Work", "Peer", "Target", "Node", "Chromium", "Firefox"], rows);
}

export function missTable(ratios: Ratio[]): string {
  const rows = ratios
    .filter(isMiss)
    .map((ratio) => [
      ratio.runtime,
      ratio.name,
      ratio.peer,
      withSpread(ratio),
      String(targets[ratio.target].max),
    ]);
  return markdownTable(["Runtime", "Case", "Peer", "Ratio (quartiles)", "Target"], rows);
}
