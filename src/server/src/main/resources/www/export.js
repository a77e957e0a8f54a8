/** Lets the user take a result, and the request that made it, away from the page. */

import { byId, make } from "./dom.js";
import { direct } from "./request.js";
import { ADDRESS } from "./server.js";

/**
 * Points the two buttons at the layer on show.
 * @param {import("./layers.js").Layer} layer
 */
export function offerExport({ name, kind, call, content }) {
  const download = byId("download", HTMLButtonElement);
  const copy = byId("copy", HTMLButtonElement);
  download.disabled = copy.disabled = !call;
  if (!call || !content) return;
  download.onclick = async () => {
    const href = URL.createObjectURL(await content());
    make("a", { href, download: name.replaceAll(" ", "-") + (kind === "raster" ? ".tif" : ".geojson") }).click();
    URL.revokeObjectURL(href);
  };
  copy.onclick = async () => {
    const text = byId("request-text", HTMLTextAreaElement);
    const hint = byId("request-hint", HTMLElement);
    text.value = direct(call);
    hint.textContent = `POST this to ${ADDRESS} as text/xml.`;
    byId("request", HTMLDialogElement).showModal();
    text.select();
    // Browsers keep the clipboard from pages that come by plain HTTP from another computer.
    await navigator.clipboard?.writeText(text.value).then(
      () => hint.prepend("Copied. "),
      () => {},
    );
  };
}
