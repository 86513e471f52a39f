import { element } from "./dom";
import type { ChangeCheck } from "./file-changes";
import { shownName } from "./file-names";

export interface Download {
  name: string;
  content: Blob;
  /** One check for each file on disk that `content` refers to. */
  checks: ChangeCheck[];
}

/**
 * Creates a link that runs the checks before it starts the download, because a browser does not tell
 * the page when a download fails. The caller must revoke the link's `href`.
 */
export function downloadLink(
  { name, content, checks }: Download,
  onChanged: (error: Error) => void,
): HTMLAnchorElement {
  // The generic type makes sure that an HTML file from an archive is never run on this origin.
  const href = URL.createObjectURL(content.slice(0, content.size, "application/octet-stream"));
  const label = shownName(name);
  const link = element("a", { href, download: name, title: `Download ${label}` }, label);
  const bar = element("progress", { max: checks.length });
  const sign = element("label", { className: "checking" }, " Checking for changes… ", bar);

  async function checkAndDownload(): Promise<void> {
    bar.value = 0;
    link.after(sign);
    for (const check of checks) {
      await check();
      bar.value++;
    }
    sign.remove();
    if (link.isConnected) element("a", { href, download: name }).click();
  }

  link.addEventListener("click", (event) => {
    event.preventDefault();
    if (sign.isConnected) return;
    checkAndDownload().catch((error: Error) => link.isConnected && onChanged(error));
  });
  return link;
}
