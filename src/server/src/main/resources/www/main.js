/** Connects the layer list, the form and the map. */

import { PALETTES } from "./colours.js";
import { byId, formatValue, make } from "./dom.js";
import { offerExport } from "./export.js";
import { Features } from "./features.js";
import { InputForm } from "./form.js";
import { runJob, showingErrors, showStatus } from "./jobs.js";
import { EXTENSIONS, resultLayer, serverLayers, uploadedLayer } from "./layers.js";
import { Raster } from "./raster.js";
import { inline } from "./request.js";
import { MAX_FEATURES, processes } from "./server.js";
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
const view = new MapView((x, y, properties) => showingErrors(() => handleClick(x, y, properties)));

/** @type {Layer[]} */
const layers = [];

/** @type {Process[]} */
let offered = [];

/** @type {InputForm | undefined} */
let form;

/** @type {Layer | undefined} the last DEM that was shown, on which clicks delineate watersheds */
let dem;

/** @type {{layer: Layer, attributes: string[]}[]} the layers that new forms start with, most recent last */
let prefills = [];

/** @param {Layer} layer */
function paletteOf({ request }) {
  if (!request || /Dem$|FillVoids/.test(request.process)) return PALETTES.relief;
  const derivative = request.inputs.get("derivative") ?? "";
  if (derivative.includes("curvature")) return PALETTES.diverging;
  if (derivative.includes("hillshade")) return PALETTES.grey;
  return request.process.endsWith("FlowAccumulation") ? PALETTES.flow : PALETTES.sequential;
}

/** @param {Layer} layer */
function add(layer) {
  layers.push(layer);
  const onclick = () => showingErrors(() => pick(layer));
  list.append(make("li", {}, make("button", { onclick }, layer.name, make("small", {}, layer.kind))));
  form?.listLayers();
}

/**
 * Shows a layer that the user chose, and puts it in the form.
 * @param {Layer} layer
 */
async function pick(layer) {
  showStatus(layer.content ? "" : `${layer.name} is ready as an input. Only GeoJSON and GeoTIFF files can be shown.`);
  form?.prefill(layer, []);
  const attributes = await show(layer);
  form?.prefill(layer, attributes);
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
    view.showFeatures(features, /Streams|Watersheds/.test(layer.request?.process ?? ""));
    attributes = features.hasZ ? [] : features.attributes;
    if (features.isEmpty) showStatus(`${layer.name} has nothing to show.`);
    if (!layer.request && features.all.length === MAX_FEATURES)
      showStatus(`The map shows the first ${MAX_FEATURES} features.`);
  }
  if (!layer.request || paletteOf(layer) === PALETTES.relief) {
    prefills = [...prefills.filter((other) => other.layer.kind !== layer.kind), { layer, attributes }];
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
  view.showRaster(raster, paletteOf(layer));
  if (paletteOf(layer) === PALETTES.relief) dem = layer;
  byId("band-choice", HTMLElement).hidden = raster.bands < 2;
  bands.replaceChildren(...Array.from({ length: raster.bands }, (_, i) => new Option(`${i + 1}`)));
  bands.selectedIndex = band;
  bands.onchange = () => showingErrors(() => show(layer, bands.selectedIndex));
}

/**
 * @param {Process} process
 * @param {Map<string, string>} sources
 */
async function runAndShow({ id, output, outputKind }, sources) {
  const request = {
    process: id,
    inputs: sources,
    output,
    mimeType: outputKind === "raster" ? "image/tiff" : "application/json",
  };
  const content = await runJob(request);
  const number = layers.filter((layer) => layer.request?.process === id).length + 1;
  const layer = resultLayer(`${id.replace(/.*:/, "")} ${number}`, request, content);
  add(layer);
  await show(layer);
  return content;
}

/**
 * @param {number} x
 * @param {number} y
 * @param {Record<string, unknown>} properties the attributes of the clicked feature
 */
async function handleClick(x, y, properties) {
  const watersheds = offered.find((process) => process.id === "shepard:Watersheds");
  if (wantsWatershed.checked && watersheds && dem) {
    const outlet = { type: "Feature", properties: {}, geometry: { type: "Point", coordinates: [x, y] } };
    const outlets = inline("application/json", JSON.stringify({ type: "FeatureCollection", features: [outlet] }));
    const content = await runAndShow(watersheds, new Map(Object.entries({ dem: dem.source, outlets })));
    const area = (await Features.read(content)).all[0]?.properties?.area_km2;
    view.showPopup(x, y, [["Watershed", `${formatValue(area, 4)} km²`]]);
    return;
  }
  const value = view.raster?.valueAt(x, y);
  const cell = value === undefined ? {} : { Value: Number.isNaN(value) ? "NoData" : formatValue(value) };
  view.showPopup(x, y, [...Object.entries(cell), ...Object.entries(properties), ...Object.entries({ x, y })]);
}

function showForm() {
  const process = offered[menu.selectedIndex];
  byId("about", HTMLElement).textContent = process.description;
  form = new InputForm(inputs, process, layers);
  for (const { layer, attributes } of prefills) form.prefill(layer, attributes);
}

menu.onchange = showForm;
inputs.addEventListener("submit", (event) => {
  event.preventDefault();
  showingErrors(async () => form && runAndShow(form.process, form.sources()));
});
upload.accept = EXTENSIONS.join();
upload.onchange = () =>
  showingErrors(async () => {
    for (const file of upload.files ?? []) {
      const layer = await uploadedLayer(file);
      add(layer);
      await pick(layer);
    }
  });

await showingErrors(async () => {
  offered = (await processes()).sort((a, b) => a.title.localeCompare(b.title));
  (await serverLayers()).forEach(add);
  const first = offered.find((process) => process.id === "shepard:ReconstructDem");
  menu.append(...offered.map((process) => new Option(process.title, process.id, false, process === first)));
  showForm();
  byId("run", HTMLButtonElement).disabled = false;
});
