/** Writes WPS 1.0.0 Execute requests. A source is the XML of one input: its data or a reference. */

/** @typedef {{process: string, inputs: Map<string, string>, output: string, mimeType: string}} ExecuteRequest */

const NAMESPACES =
  ' xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1"' +
  ' xmlns:xlink="http://www.w3.org/1999/xlink"';

/** @param {string} text */
const escaped = (text) => text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** @param {string} name */
const identifier = (name) => `<ows:Identifier>${escaped(name)}</ows:Identifier>`;

/** @param {string} text */
export const literal = (text) => `<wps:Data><wps:LiteralData>${escaped(text)}</wps:LiteralData></wps:Data>`;

/** @param {string} text west, south, east, north and an optional CRS, separated by commas */
export function box(text) {
  const parts = text.split(",").map((part) => escaped(part.trim()));
  const [west, south, east, north, crs] = parts;
  if (parts.length > 5 || ![west, south, east, north].every((edge) => edge && Number.isFinite(Number(edge)))) {
    throw new Error(`A bounding box is west, south, east, north and an optional CRS, not "${text}".`);
  }
  return (
    `<wps:Data><wps:BoundingBoxData${crs ? ` crs="${crs}"` : ""} dimensions="2">` +
    `<ows:LowerCorner>${west} ${south}</ows:LowerCorner><ows:UpperCorner>${east} ${north}</ows:UpperCorner>` +
    "</wps:BoundingBoxData></wps:Data>"
  );
}

/**
 * @param {string} mimeType
 * @param {string} content
 */
export function inline(mimeType, content, isBase64 = false) {
  const data = `<![CDATA[${content.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`;
  const encoding = isBase64 ? ' encoding="base64"' : "";
  return `<wps:Data><wps:ComplexData mimeType="${mimeType}"${encoding}>${data}</wps:ComplexData></wps:Data>`;
}

/** @param {string} typeName */
export function vectorLayer(typeName) {
  const query = new URLSearchParams({ service: "WFS", version: "1.0.0", request: "GetFeature", typeName });
  return `<wps:Reference mimeType="text/xml" xlink:href="http://geoserver/wfs?${escaped(`${query}`)}" method="GET"/>`;
}

/** @param {string} coverageId */
export function rasterLayer(coverageId) {
  const body =
    '<wcs:GetCoverage xmlns:wcs="http://www.opengis.net/wcs/2.0" service="WCS" version="2.0.1">' +
    `<wcs:CoverageId>${escaped(coverageId)}</wcs:CoverageId></wcs:GetCoverage>`;
  return posted("wcs", "image/tiff", body);
}

/** @param {ExecuteRequest} request */
export const chain = (request) => posted("wps", request.mimeType, execute(request, rawOutput(request), ""));

/**
 * @param {string} service
 * @param {string} mimeType
 * @param {string} body
 */
function posted(service, mimeType, body) {
  const attributes = `mimeType="${mimeType}" xlink:href="http://geoserver/${service}" method="POST"`;
  return `<wps:Reference ${attributes}><wps:Body>\n${body}\n</wps:Body></wps:Reference>`;
}

/**
 * A request whose reply is the result itself.
 * @param {ExecuteRequest} request
 */
export const direct = (request) => execute(request, rawOutput(request), NAMESPACES);

/**
 * A request whose reply gives the URL to poll for the job's status.
 * @param {ExecuteRequest} request
 */
export function asynchronous(request) {
  const output = `<wps:Output asReference="true" mimeType="${request.mimeType}">${identifier(request.output)}</wps:Output>`;
  const form = `<wps:ResponseDocument storeExecuteResponse="true" status="true">${output}</wps:ResponseDocument>`;
  return execute(request, form, NAMESPACES);
}

/** @param {ExecuteRequest} request */
const rawOutput = (request) =>
  `<wps:RawDataOutput mimeType="${request.mimeType}">${identifier(request.output)}</wps:RawDataOutput>`;

/**
 * @param {ExecuteRequest} request
 * @param {string} form
 * @param {string} namespaces
 */
function execute(request, form, namespaces) {
  return [
    `<wps:Execute service="WPS" version="1.0.0"${namespaces}>`,
    `  ${identifier(request.process)}`,
    "  <wps:DataInputs>",
    ...[...request.inputs].map(([name, source]) => `    <wps:Input>${identifier(name)}${source}</wps:Input>`),
    "  </wps:DataInputs>",
    `  <wps:ResponseForm>${form}</wps:ResponseForm>`,
    "</wps:Execute>",
  ].join("\n");
}
