/** Runs one job at a time, and shows its progress, its notes or its error. */

import { byId } from "./dom.js";
import { run } from "./server.js";

const status = byId("status", HTMLElement);
const progress = byId("progress", HTMLProgressElement);
const cancel = byId("cancel", HTMLButtonElement);
const start = byId("run", HTMLButtonElement);

/** @param {string} message */
export function showStatus(message, isError = false) {
  status.textContent = message;
  status.classList.toggle("failed", isError);
}

/**
 * Runs an action, and shows its error if it fails.
 * @param {() => Promise<unknown>} action
 */
export function showingErrors(action) {
  return action().catch((error) => showStatus(error instanceof Error ? error.message : String(error), true));
}

/** @param {import("./request.js").ExecuteRequest} request */
export async function runJob(request) {
  if (!cancel.hidden) throw new Error("A job is running. Wait for it or cancel it.");
  const dismissal = new AbortController();
  cancel.onclick = () => dismissal.abort();
  showBusy(true);
  showStatus("Sending");
  try {
    /** @param {string} activity @param {number} percent */
    const onProgress = (activity, percent) => {
      showStatus(activity);
      progress.value = percent;
    };
    const { content, notes } = await run(request, onProgress, dismissal.signal);
    showStatus(notes || "Done.");
    return content;
  } finally {
    showBusy(false);
  }
}

/** @param {boolean} isBusy */
function showBusy(isBusy) {
  start.disabled = isBusy;
  cancel.hidden = progress.hidden = !isBusy;
  progress.value = 0;
}
