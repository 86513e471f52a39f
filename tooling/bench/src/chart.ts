import { type Ratio, summarise } from "./ratios";
import { runtimeNames } from "./runtimes";
import { pageRows, targets } from "./targets";

const COLOURS = { node: "#1b7f45", chromium: "#2457c5", firefox: "#d9590b", hermes: "#8a3ab9" };
const TICKS = [0.03, 0.1, 0.3, 1, 3, 10];
const [WIDTH, LABEL_WIDTH, ROW_HEIGHT, TOP] = [920, 420, 21, 56];

function xOf(ratio: number): number {
  const [min, max] = [Math.log(0.025), Math.log(16)];
  const position = Math.min(Math.max((Math.log(ratio) - min) / (max - min), 0), 1);
  return Math.round(LABEL_WIDTH + position * (WIDTH - LABEL_WIDTH - 10));
}

/**
 * Draws the results as SVG, on a log scale. Each row has a dot for each runtime's geometric mean,
 * and a bar at the row's target.
 */
export function chart(ratios: Ratio[]): string {
  const ids = pageRows;
  const bottom = TOP + ids.length * ROW_HEIGHT;
  const grid = TICKS.map(
    (tick) =>
      `<path d="M${xOf(tick)} ${TOP - 12}V${bottom - 8}" stroke="${tick === 1 ? "#555" : "#e3e3e3"}"/>` +
      `<text x="${xOf(tick)}" y="${bottom + 8}" text-anchor="middle">${tick}</text>`,
  );
  const rows = ids.map((id, row) => {
    const y = TOP + row * ROW_HEIGHT;
    const { work, peer, max } = targets[id];
    const dots = runtimeNames.map((runtime, lane) => {
      const summary = summarise(ratios, runtime, id);
      return summary
        ? `<circle cx="${xOf(summary.mean)}" cy="${y + ((lane % 3) - 1) * 3}" r="4" fill="${COLOURS[runtime]}"/>`
        : "";
    });
    const bar = max ? `<path d="M${xOf(max)} ${y - 8}v16" stroke="#000" stroke-width="2"/>` : "";
    return `<text x="10" y="${y + 4}">${work} <tspan fill="#666">÷ ${peer}</tspan></text>${bar}${dots.join("")}`;
  });
  const legend = runtimeNames.map(
    (runtime, index) =>
      `<text x="${LABEL_WIDTH + 70 + index * 85}" y="24" fill="${COLOURS[runtime]}">● ${runtime}</text>`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 20}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="10" y="24" font-weight="bold">Our time divided by the peer’s (geometric mean). Left of 1 is faster.</text>',
    `<text x="${LABEL_WIDTH + 420}" y="24">▎target</text>`,
    ...legend,
    ...grid,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
