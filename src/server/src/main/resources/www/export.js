/** Lets the user download a result and copy the request that produced it. */

import { byId, make } from "./dom.js";
import { direct } from "./request.js";
import { SERVICE_URL } from "./server.js";

/**
 * Binds the two buttons to the displayed layer.
 * @param {import("./layers.js").Layer} layer
 */
export function offerExport({ name, kind, request, content }) {
  const download = byId("download", HTMLButtonElement);
  const copy = byId("copy", HTMLButtonElement);
  download.disabled = copy.disabled = !request;
  if (!request || !content) return;
  download.onclick = async () => {
    const href = URL.createObjectURL(await content());
    make("a", { href, download: name.replaceAll(" ", "-") + (kind === "raster" ? ".tif" : ".geojson") }).click();
    URL.revokeObjectURL(href);
  };
  copy.onclick = async () => {
    const text = byId("request-text", HTMLTextAreaElement);
    const hint = byId("request-hint", HTMLElement);
    text.value = direct(request);
    hint.textContent = `POST this to ${SERVICE_URL} as text/xml.`;
    byId("request", HTMLDialogElement).showModal();
    text.select();
    // Browsers offer the clipboard only in a secure context: HTTPS or localhost.
    await navigator.clipboard?.writeText(text.value).then(
      () => hint.prepend("Copied. "),
      () => {},
    );
  };
}
