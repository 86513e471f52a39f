import { runProbe } from "../shared/panel";
import { panels } from "../shared/panels";

export interface Job {
  panelId: string;
  input: Blob;
}

async function run({ panelId, input }: Job): Promise<void> {
  const bytes = new Uint8Array(await input.arrayBuffer());
  for (const probe of panels.find(({ id }) => id === panelId)!.probes) {
    postMessage(await runProbe(probe, bytes));
  }
}

addEventListener("message", (event: MessageEvent<Job>) => void run(event.data).catch(reportError));
