/** Ties the list of layers, the form and the map together. */

import { LOOKS } from "./colours.js";
import { byId, make, readable } from "./dom.js";
import { offerExport } from "./export.js";
import { Features } from "./features.js";
import { InputForm } from "./form.js";
import { attempt, runJob, say } from "./jobs.js";
import { EXTENSIONS, resultLayer, serverLayers, uploadedLayer } from "./layers.js";
import { Raster } from "./raster.js";
import { inline } from "./request.js";
import { MOST_SHOWN, processes } from "./server.js";
import { MapView } from "./view.js";

/**
 * @typedef {import("./layers.js").Layer} Layer
 * @typedef {import("./server.js").Process} Process
 */

const list = byId("layers", HTMLUListElement);
const menu = byId("process", HTMLSelectElement);
const inputs = byId("inputs", HTMLFormElement);
const upload = byId("upload", HTMLInputElement);
const bands = byId("band", HTMLSelectElement);
const wantsWatershed = byId("click-watershed", HTMLInputElement);
const view = new MapView((x, y, properties) => attempt(() => answerClick(x, y, properties)));

/** @type {Layer[]} */
const layers = [];

/** @type {Process[]} */
let offered = [];

/** @type {InputForm | undefined} */
let form;

/** @type {Layer | undefined} the last raster of elevations that was shown, in which clicks find watersheds */
let dem;

/** @type {{layer: Layer, attributes: string[]}[]} the layers that new forms start with, the latest last */
let proposals = [];

/** @param {Layer} layer */
function lookOf({ call }) {
  if (!call || /Dem$|FillVoids/.test(call.process)) return LOOKS.relief;
  const derivative = call.inputs.get("derivative") ?? "";
  if (derivative.includes("curvature")) return LOOKS.signed;
  if (derivative.includes("hillshade")) return LOOKS.light;
  return call.process.endsWith("FlowAccumulation") ? LOOKS.flow : LOOKS.amount;
}

/** @param {Layer} layer */
function add(layer) {
  layers.push(layer);
  const onclick = () => attempt(() => pick(layer));
  list.append(make("li", {}, make("button", { onclick }, layer.name, make("small", {}, layer.kind))));
  form?.listLayers();
}

/**
 * Shows a layer that the user chose, and puts it in the form.
 * @param {Layer} layer
 */
async function pick(layer) {
  say(layer.content ? "" : `${layer.name} is ready as an input. Only GeoJSON and GeoTIFF files can be shown.`);
  form?.propose(layer, []);
  const attributes = await show(layer);
  form?.propose(layer, attributes);
}

/**
 * @param {Layer} layer
 * @returns {Promise<string[]>} the attributes that could hold the values of samples
 */
async function show(layer, band = 0) {
  /** @type {string[]} */
  let attributes = [];
  const content = await layer.content?.();
  if (content && layer.kind === "raster") {
    showRaster(layer, await Raster.read(content, band), band);
  } else if (content) {
    const features = await Features.read(content);
    view.showFeatures(features, /Streams|Watersheds/.test(layer.call?.process ?? ""));
    attributes = features.hasZ ? [] : features.attributes;
    if (features.isEmpty) say(`${layer.name} has nothing to show.`);
    if (!layer.call && features.all.length === MOST_SHOWN) say(`The map shows the first ${MOST_SHOWN} features.`);
  }
  if (!layer.call || lookOf(layer) === LOOKS.relief) {
    proposals = [...proposals.filter((other) => other.layer.kind !== layer.kind), { layer, attributes }];
  }
  wantsWatershed.disabled = !view.raster || !dem || !offered.some((process) => process.id === "shepard:Watersheds");
  if (wantsWatershed.disabled) byId("click-value", HTMLInputElement).checked = true;
  list.querySelector("[aria-current]")?.removeAttribute("aria-current");
  const item = list.querySelectorAll("button")[layers.indexOf(layer)];
  item.setAttribute("aria-current", "true");
  item.scrollIntoView({ block: "nearest" });
  byId("shown", HTMLElement).textContent = layer.name;
  offerExport(layer);
  return attributes;
}

/**
 * @param {Layer} layer
 * @param {Raster} raster
 * @param {number} band
 */
function showRaster(layer, raster, band) {
  view.showRaster(raster, lookOf(layer));
  if (lookOf(layer) === LOOKS.relief) dem = layer;
  byId("band-choice", HTMLElement).hidden = raster.bands < 2;
  bands.replaceChildren(...Array.from({ length: raster.bands }, (_, i) => new Option(`${i + 1}`)));
  bands.selectedIndex = band;
  bands.onchange = () => attempt(() => show(layer, bands.selectedIndex));
}

/**
 * @param {Process} process
 * @param {Map<string, string>} sources
 */
async function runAndShow({ id, output, gives }, sources) {
  const call = {
    process: id,
    inputs: sources,
    output,
    mimeType: gives === "raster" ? "image/tiff" : "application/json",
  };
  const content = await runJob(call);
  const number = layers.filter((layer) => layer.call?.process === id).length + 1;
  const layer = resultLayer(`${id.replace(/.*:/, "")} ${number}`, call, content);
  add(layer);
  await show(layer);
  return content;
}

/**
 * @param {number} x
 * @param {number} y
 * @param {Record<string, unknown>} properties those of the feature there
 */
async function answerClick(x, y, properties) {
  const watersheds = offered.find((process) => process.id === "shepard:Watersheds");
  if (wantsWatershed.checked && watersheds && dem) {
    const outlet = { type: "Feature", properties: {}, geometry: { type: "Point", coordinates: [x, y] } };
    const outlets = inline("application/json", JSON.stringify({ type: "FeatureCollection", features: [outlet] }));
    const content = await runAndShow(watersheds, new Map(Object.entries({ dem: dem.source, outlets })));
    const area = (await Features.read(content)).all[0]?.properties?.area_km2;
    view.tell(x, y, [["Watershed", `${readable(area, 4)} km²`]]);
    return;
  }
  const value = view.raster?.valueAt(x, y);
  const cell = value === undefined ? {} : { Value: Number.isNaN(value) ? "none" : readable(value) };
  view.tell(x, y, [...Object.entries(cell), ...Object.entries(properties), ...Object.entries({ x, y })]);
}

function showForm() {
  const process = offered[menu.selectedIndex];
  byId("about", HTMLElement).textContent = process.about;
  form = new InputForm(inputs, process, layers);
  for (const { layer, attributes } of proposals) form.propose(layer, attributes);
}

menu.onchange = showForm;
inputs.addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(async () => form && runAndShow(form.process, form.sources()));
});
upload.accept = EXTENSIONS.join();
upload.onchange = () =>
  attempt(async () => {
    for (const file of upload.files ?? []) {
      const layer = await uploadedLayer(file);
      add(layer);
      await pick(layer);
    }
  });

await attempt(async () => {
  offered = (await processes()).sort((a, b) => a.title.localeCompare(b.title));
  (await serverLayers()).forEach(add);
  const first = offered.find((process) => process.id === "shepard:ReconstructDem");
  menu.append(...offered.map((process) => new Option(process.title, process.id, false, process === first)));
  showForm();
  byId("run", HTMLButtonElement).disabled = false;
});
