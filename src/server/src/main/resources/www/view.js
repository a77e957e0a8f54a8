/** The map. It has no base map and no projections: layers are drawn in their own coordinates. */

import { LOOKS, pictureOf, Ramp } from "./colours.js";
import { byId, make, readable } from "./dom.js";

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

  /** @type {Raster | null} the one on show */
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
  #place(x, y) {
    return L.latLng(y * this.#scale.y, x * this.#scale.x);
  }

  /** @param {Extent} extent */
  #bounds({ west, south, east, north }) {
    return L.latLngBounds(this.#place(west, south), this.#place(east, north));
  }

  /**
   * Clears the map and fits it to a layer. Longitudes are narrowed, so that shapes are true at its centre.
   * @param {Raster | Features} layer
   */
  #frame({ extent, isGeographic }) {
    this.#rasters.clearLayers();
    this.#vectors.clearLayers();
    this.raster = null;
    const y = 256 / (Math.max(extent.east - extent.west, extent.north - extent.south) || 1);
    const narrowing = isGeographic ? Math.cos(((extent.north + extent.south) * Math.PI) / 360) : 1;
    this.#scale = { x: y * Math.max(0.1, narrowing), y };
    this.#map.closePopup().fitBounds(this.#bounds(extent), { padding: [16, 16], animate: false });
  }

  /**
   * @param {Raster} raster
   * @param {import("./colours.js").Look} look
   */
  showRaster(raster, look) {
    const ramp = new Ramp(look, raster.cells);
    this.#frame(raster);
    this.raster = raster;
    const options = { pane: "cells", className: "cells" };
    L.imageOverlay(pictureOf(raster, ramp), this.#bounds(raster.extent), options).addTo(this.#rasters);
    showLegend(ramp);
  }

  /**
   * Features go on top of a raster of the same ground.
   * @param {Features} features
   * @param {boolean} isWater whether they are drawn in blue, and not coloured by value
   */
  showFeatures(features, isWater) {
    this.#vectors.clearLayers();
    this.#map.closePopup();
    if (features.isEmpty) return;
    if (!this.raster || !this.#bounds(this.raster.extent).intersects(this.#bounds(features.extent))) {
      this.#frame(features);
      showLegend(null);
    }
    const values = isWater ? [] : features.values();
    const ramp = values.some(Number.isFinite) ? new Ramp(LOOKS.amount, values) : null;
    if (ramp) showLegend(ramp);
    features.all.forEach((feature, i) => {
      const colour = ramp && Number.isFinite(values[i]) ? `rgb(${ramp.colourAt(ramp.shareOf(values[i]))})` : WATER;
      const style = {
        renderer: this.#canvas,
        bubblingMouseEvents: false,
        color: colour,
        weight: Number(feature.properties?.strahler ?? 1.5),
        fillOpacity: ramp ? 0.85 : 0.25,
      };
      L.geoJSON(feature, {
        style,
        coordsToLatLng: ([x, y]) => this.#place(x, y),
        pointToLayer: (_, place) => L.circleMarker(place, { ...style, radius: features.all.length > 500 ? 1.5 : 5 }),
      })
        .on("click", (event) => this.#clicked(event, feature.properties ?? {}))
        .addTo(this.#vectors);
    });
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {[string, unknown][]} facts
   */
  tell(x, y, facts) {
    const rows = facts.map(([name, value]) => make("tr", {}, make("th", {}, name), make("td", {}, readable(value, 8))));
    this.#map.openPopup(make("table", {}, ...rows), this.#place(x, y));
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
  const ticks = [0, 0.5, 1].map((share) => make("span", {}, readable(ramp.valueOf(share), 3)));
  byId("ticks", HTMLElement).replaceChildren(...ticks);
}
