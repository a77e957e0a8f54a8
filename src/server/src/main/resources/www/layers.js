/** What a process can take as input: a layer of the server, an uploaded file, or an earlier result. */

import { chain, inline, rasterLayer, vectorLayer } from "./request.js";
import { layerContent, layerNames } from "./server.js";

/**
 * @typedef {object} Layer
 * @property {string} name
 * @property {import("./server.js").LayerKind} kind
 * @property {string} source how a request refers to it
 * @property {() => Promise<Blob>} [content] as GeoJSON or a GeoTIFF; absent for a file that only the server can read
 * @property {string} [crs] the CRS that an uploaded file declares, which GeoServer would ignore
 * @property {import("./request.js").ExecuteRequest} [request] the request whose result it is
 */

/** @type {Record<string, string>} */
const MIME_TYPES = {
  geojson: "application/json",
  json: "application/json",
  csv: "text/csv",
  txt: "text/csv",
  xyz: "text/csv",
  tsv: "text/csv",
  dat: "text/csv",
  zip: "application/zip",
  gpkg: "application/geopackage+sqlite3",
  las: "application/vnd.las",
  laz: "application/vnd.laszip",
  tif: "image/tiff",
  tiff: "image/tiff",
  asc: "application/arcgrid",
};

export const EXTENSIONS = Object.keys(MIME_TYPES).map((extension) => `.${extension}`);

/** @returns {Promise<Layer[]>} */
export async function serverLayers() {
  const kinds = /** @type {const} */ (["vector", "raster"]).map(async (kind) =>
    (await layerNames(kind)).map((name) => ({
      name,
      kind,
      source: kind === "vector" ? vectorLayer(name) : rasterLayer(name),
      content: () => layerContent(kind, name),
    })),
  );
  return (await Promise.all(kinds)).flat();
}

/**
 * @param {string} name
 * @param {import("./request.js").ExecuteRequest} request
 * @param {Blob} content
 * @returns {Layer}
 */
export function resultLayer(name, request, content) {
  const kind = request.mimeType === "image/tiff" ? "raster" : "vector";
  return { name, kind, source: chain(request), content: async () => content, request };
}

/**
 * @param {File} file
 * @returns {Promise<Layer>}
 */
export async function uploadedLayer(file) {
  const mimeType = MIME_TYPES[file.name.replace(/.*\./, "").toLowerCase()];
  if (!mimeType) throw new Error(`Unknown format of ${file.name}. Use one of the extensions ${EXTENSIONS.join(", ")}.`);
  const kind = mimeType === "image/tiff" || mimeType === "application/arcgrid" ? "raster" : "vector";
  const text = /json|csv|arcgrid/.test(mimeType) ? await textOf(file) : null;
  if (text !== null && mimeType === "application/json") return geoJsonLayer(file, text);
  const source = text === null ? inline(mimeType, await base64Of(file), true) : inline(mimeType, text);
  return { name: file.name, kind, source, content: mimeType === "image/tiff" ? async () => file : undefined };
}

/**
 * @param {File} file
 * @param {string} text
 * @returns {Layer}
 */
function geoJsonLayer(file, text) {
  // GeoServer infers an attribute's type from its first value, and after an integer would truncate later values.
  const decimals = text.replace(/("(?:[^"\\]|\\.)*")|(:\s*-?\d{1,15})(?=\s*[,}])/g, (_, string, integer) =>
    string === undefined ? `${integer}.0` : string,
  );
  const crs = /"crs"\s*:\s*\{[^}]*EPSG:+(\d+)/.exec(text)?.[1];
  const source = inline("application/json", decimals);
  return { name: file.name, kind: "vector", source, content: async () => file, crs: crs && `EPSG:${crs}` };
}

/**
 * Null unless the file is UTF-8 that XML can hold. Otherwise the server gets the bytes and detects the encoding.
 * @param {File} file
 */
async function textOf(file) {
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(await file.arrayBuffer());
    return /[^\t\n\r -\uffff]/.test(text) ? null : text;
  } catch {
    return null;
  }
}

/**
 * @param {File} file
 * @returns {Promise<string>}
 */
function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^[^,]*,?/, ""));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}
