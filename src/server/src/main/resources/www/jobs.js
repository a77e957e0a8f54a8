/** Runs one job at a time, and shows its progress, its notes or its failure. */

import { byId } from "./dom.js";
import { run } from "./server.js";

const status = byId("status", HTMLElement);
const progress = byId("progress", HTMLProgressElement);
const cancel = byId("cancel", HTMLButtonElement);
const start = byId("run", HTMLButtonElement);

/** @param {string} message */
export function say(message, isFailure = false) {
  status.textContent = message;
  status.classList.toggle("failed", isFailure);
}

/**
 * Shows the failure of an action, if it fails.
 * @param {() => Promise<unknown>} action
 */
export function attempt(action) {
  return action().catch((failure) => say(failure instanceof Error ? failure.message : String(failure), true));
}

/** @param {import("./request.js").Call} call */
export async function runJob(call) {
  if (!cancel.hidden) throw new Error("A job is running. Wait for it, or cancel it.");
  const dismissal = new AbortController();
  cancel.onclick = () => dismissal.abort();
  showBusy(true);
  say("Sending");
  try {
    /** @param {string} activity @param {number} percent */
    const onProgress = (activity, percent) => {
      say(activity);
      progress.value = percent;
    };
    const { content, notes } = await run(call, onProgress, dismissal.signal);
    say(notes || "Done.");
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
