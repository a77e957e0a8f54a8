/** The map. It has no base map and no projections: layers are drawn in their own coordinates. */

import { PALETTES, Ramp, render } from "./colours.js";
import { byId, formatValue, make } from "./dom.js";

/**
 * @typedef {import("./raster.js").Extent} Extent
 * @typedef {import("./raster.js").Raster} Raster
 * @typedef {import("./features.js").Features} Features
 */

const WATER = "#10459c";

export class MapView {
  #map = L.map("map", {
    crs: L.CRS.Simple,
    minZoom: -3,
    maxZoom: 12,
    zoomSnap: 0.1,
    attributionControl: false,
    fadeAnimation: false,
  });
  #canvas = L.canvas({ tolerance: 3 });
  #rasters = L.layerGroup().addTo(this.#map);
  #vectors = L.layerGroup().addTo(this.#map);
  #scale = { x: 1, y: 1 };

  /** @type {Raster | null} the displayed raster */
  raster = null;

  /** @param {(x: number, y: number, properties: Record<string, unknown>) => void} onClick */
  constructor(onClick) {
    this.onClick = onClick;
    this.#map.createPane("cells").style.zIndex = "300";
    this.#map.on("click", (event) => this.#clicked(event, {}));
  }

  /**
   * @param {L.LeafletMouseEvent} event
   * @param {Record<string, unknown>} properties
   */
  #clicked({ latlng }, properties) {
    this.onClick(latlng.lng / this.#scale.x, latlng.lat / this.#scale.y, properties);
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  #toLatLng(x, y) {
    return L.latLng(y * this.#scale.y, x * this.#scale.x);
  }

  /** @param {Extent} extent */
  #bounds({ west, south, east, north }) {
    return L.latLngBounds(this.#toLatLng(west, south), this.#toLatLng(east, north));
  }

  /**
   * Clears the map and fits it to a layer. Longitudes are scaled by the cosine of its central latitude.
   * @param {Raster | Features} layer
   */
  #zoomTo({ extent, isGeographic }) {
    this.#rasters.clearLayers();
    this.#vectors.clearLayers();
    this.raster = null;
    const y = 256 / (Math.max(extent.east - extent.west, extent.north - extent.south) || 1);
    const cosLatitude = isGeographic ? Math.cos(((extent.north + extent.south) * Math.PI) / 360) : 1;
    this.#scale = { x: y * Math.max(0.1, cosLatitude), y };
    this.#map.closePopup().fitBounds(this.#bounds(extent), { padding: [16, 16], animate: false });
  }

  /**
   * @param {Raster} raster
   * @param {import("./colours.js").Palette} palette
   */
  showRaster(raster, palette) {
    const ramp = new Ramp(palette, raster.cells);
    this.#zoomTo(raster);
    this.raster = raster;
    const options = { pane: "cells", className: "cells" };
    L.imageOverlay(render(raster, ramp), this.#bounds(raster.extent), options).addTo(this.#rasters);
    showLegend(ramp);
  }

  /**
   * Features go on top of a raster that they overlap.
   * @param {Features} features
   * @param {boolean} isWater whether they are drawn in blue instead of coloured by value
   */
  showFeatures(features, isWater) {
    this.#vectors.clearLayers();
    this.#map.closePopup();
    if (features.isEmpty) return;
    if (!this.raster || !this.#bounds(this.raster.extent).intersects(this.#bounds(features.extent))) {
      this.#zoomTo(features);
      showLegend(null);
    }
    const values = isWater ? [] : features.values();
    const ramp = values.some(Number.isFinite) ? new Ramp(PALETTES.sequential, values) : null;
    if (ramp) showLegend(ramp);
    features.all.forEach((feature, i) => {
      const colour = ramp && Number.isFinite(values[i]) ? `rgb(${ramp.colourAt(ramp.fractionOf(values[i]))})` : WATER;
      const style = {
        renderer: this.#canvas,
        bubblingMouseEvents: false,
        color: colour,
        weight: Number(feature.properties?.strahler ?? 1.5),
        fillOpacity: ramp ? 0.85 : 0.25,
      };
      L.geoJSON(feature, {
        style,
        coordsToLatLng: ([x, y]) => this.#toLatLng(x, y),
        pointToLayer: (_, position) =>
          L.circleMarker(position, { ...style, radius: features.all.length > 500 ? 1.5 : 5 }),
      })
        .on("click", (event) => this.#clicked(event, feature.properties ?? {}))
        .addTo(this.#vectors);
    });
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {[string, unknown][]} entries
   */
  showPopup(x, y, entries) {
    const rows = entries.map(([name, value]) =>
      make("tr", {}, make("th", {}, name), make("td", {}, formatValue(value, 8))),
    );
    this.#map.openPopup(make("table", {}, ...rows), this.#toLatLng(x, y));
  }
}

/** @param {Ramp | null} ramp */
function showLegend(ramp) {
  byId("legend", HTMLElement).hidden = !ramp;
  const canvas = byId("ramp", HTMLCanvasElement);
  const context = canvas.getContext("2d");
  if (!ramp || !context) return;
  for (let x = 0; x < canvas.width; x++) {
    context.fillStyle = `rgb(${ramp.colourAt(x / (canvas.width - 1))})`;
    context.fillRect(x, 0, 1, 1);
  }
  const ticks = [0, 0.5, 1].map((fraction) => make("span", {}, formatValue(ramp.valueAt(fraction), 3)));
  byId("ticks", HTMLElement).replaceChildren(...ticks);
}
