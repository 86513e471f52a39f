import { element } from "./dom";
import type { ChangeCheck } from "./file-changes";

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
  const link = element("a", { href, download: name, title: `Download ${name}` }, name);

  async function checkAndDownload(): Promise<void> {
    for (const check of checks) await check();
    if (link.isConnected) element("a", { href, download: name }).click();
  }

  link.addEventListener("click", (event) => {
    event.preventDefault();
    checkAndDownload().catch((error: Error) => link.isConnected && onChanged(error));
  });
  return link;
}
