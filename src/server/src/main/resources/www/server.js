/** A client of GeoServer or of the embedded endpoint, which has the same URLs. */

import { asynchronous } from "./request.js";

/**
 * @typedef {"vector" | "raster"} LayerKind
 * @typedef {{
 *   name: string, title: string, description: string, isRequired: boolean,
 *   kind: LayerKind | "box" | "literal", choices: string[], defaultValue: string
 * }} Input
 * @typedef {{id: string, title: string, description: string, inputs: Input[], output: string, outputKind: LayerKind}} Process
 */

/** The page is served from www/geoshepard. */
export const SERVICE_URL = new URL("../../ows", location.href).href;

/** More points than this would make the map slow. Processes still get them all. */
export const MAX_FEATURES = 20000;

/** @type {Record<string, string>} */
const ENTITIES = { "&quot;": '"', "&apos;": "'", "&lt;": "<", "&gt;": ">", "&amp;": "&" };

const POLL_MILLISECONDS = 250;
const WPS = { service: "WPS", version: "1.0.0" };
const WFS = { service: "WFS", version: "1.0.0" };
const WCS = { service: "WCS", version: "2.0.1" };

/**
 * @param {Element | Document} parent
 * @param {string} name
 */
const all = (parent, name) => [...parent.getElementsByTagNameNS("*", name)];

/**
 * @param {Element | Document} parent
 * @param {string} name
 */
const text = (parent, name) => all(parent, name)[0]?.textContent?.trim() ?? "";

/**
 * @param {Record<string, string>} query
 * @param {RequestInit} [options]
 */
async function send(query, options) {
  const response = await fetch(`${SERVICE_URL}?${new URLSearchParams(query)}`, options).catch(() => {
    throw new Error(`No response from ${SERVICE_URL}.`);
  });
  const body = await response.blob();
  if (body.type.includes("xml")) {
    const document = new DOMParser().parseFromString(await body.text(), "text/xml");
    const error = text(document, "ExceptionText") || text(document, "ServiceException");
    // GeoServer escapes the message of a process twice.
    if (error) throw new Error(error.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity));
    return { body, document };
  }
  if (!response.ok) throw new Error(`The server responded with status ${response.status}.`);
  return { body, document: new Document() };
}

/** @returns {Promise<Process[]>} */
export async function processes() {
  const offered = (await send({ ...WPS, request: "GetCapabilities" })).document;
  const ids = all(offered, "Identifier")
    .map((id) => id.textContent ?? "")
    .filter((id) => id.startsWith("shepard:"));
  if (ids.length === 0) throw new Error("This server offers no GeoShepard processes.");
  const described = (await send({ ...WPS, request: "DescribeProcess", identifier: ids.join() })).document;
  return all(described, "ProcessDescription").map((process) => ({
    id: text(process, "Identifier"),
    title: text(process, "Title"),
    description: text(process, "Abstract"),
    inputs: all(process, "Input").map(inputOf),
    output: text(all(process, "Output")[0], "Identifier"),
    outputKind: layerKind(all(process, "Output")[0]),
  }));
}

/**
 * @param {Element} input
 * @returns {Input}
 */
function inputOf(input) {
  const plainKind = all(input, "BoundingBoxData").length > 0 ? "box" : "literal";
  return {
    name: text(input, "Identifier"),
    title: text(input, "Title"),
    description: text(input, "Abstract"),
    isRequired: input.getAttribute("minOccurs") !== "0",
    kind: all(input, "ComplexData").length > 0 ? layerKind(input) : plainKind,
    choices: all(input, "Value").map((value) => value.textContent ?? ""),
    defaultValue: text(input, "DefaultValue"),
  };
}

/** @param {Element} parameter */
const layerKind = (parameter) =>
  all(parameter, "MimeType").some((type) => type.textContent === "image/tiff") ? "raster" : "vector";

/**
 * The names of the server's layers of one kind, or none if that service is disabled.
 * @param {LayerKind} kind
 */
export async function layerNames(kind) {
  const [service, item, name] =
    kind === "vector" ? [WFS, "FeatureType", "Name"] : [WCS, "CoverageSummary", "CoverageId"];
  const reply = await send({ ...service, request: "GetCapabilities" }).catch(() => null);
  return reply ? all(reply.document, item).map((layer) => text(layer, name)) : [];
}

/**
 * @param {LayerKind} kind
 * @param {string} name
 */
export async function layerContent(kind, name) {
  const features = { typeName: name, outputFormat: "application/json", maxFeatures: `${MAX_FEATURES}` };
  const reply = await send(
    kind === "vector"
      ? { ...WFS, request: "GetFeature", ...features }
      : { ...WCS, request: "GetCoverage", coverageId: name, format: "image/tiff" },
  );
  return reply.body;
}

/**
 * Runs a request as an asynchronous job, and dismisses it if the signal is aborted.
 * @param {import("./request.js").ExecuteRequest} request
 * @param {(activity: string, percent: number) => void} onProgress
 * @param {AbortSignal} signal
 */
export async function run(request, onProgress, signal) {
  const post = { method: "POST", headers: { "Content-Type": "text/xml; charset=UTF-8" }, body: asynchronous(request) };
  let status = (await send({}, post)).document;
  // Only the query strings of the server's links are used, as behind a proxy it may not know its public URL.
  /** @param {Element | undefined} element @param {string} link */
  const queryOf = (element, link) =>
    Object.fromEntries(new URL(element?.getAttribute(link) ?? SERVICE_URL).searchParams);
  const job = queryOf(status.documentElement, "statusLocation");
  while (all(status, "ProcessSucceeded").length === 0) {
    const percent = Number(all(status, "ProcessStarted")[0]?.getAttribute("percentCompleted") ?? 0);
    onProgress(text(status, "Status"), percent);
    await new Promise((resume) => setTimeout(resume, POLL_MILLISECONDS));
    if (signal.aborted) {
      // The response to Dismiss is always a ProcessFailed.
      await send({ ...job, request: "Dismiss" }).catch(() => null);
      throw new Error("Cancelled.");
    }
    status = (await send(job)).document;
  }
  const result = await send(queryOf(all(status, "Reference")[0], "href"));
  return { content: result.body, notes: text(status, "ProcessSucceeded") };
}
