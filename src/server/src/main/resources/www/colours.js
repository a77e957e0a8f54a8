/** Maps values to colours, and renders a raster as an image. */

/**
 * @typedef {import("./raster.js").Raster} Raster
 * @typedef {{stops: number[][], isShaded?: boolean, isLogarithmic?: boolean, isCentred?: boolean}} Palette
 */

/** @param {string} codes */
const stopsOf = (codes) =>
  codes.split(" ").map((code) => [0, 2, 4].map((offset) => Number.parseInt(code.slice(offset, offset + 2), 16)));

/** @type {Record<"relief" | "sequential" | "flow" | "diverging" | "grey", Palette>} */
export const PALETTES = {
  relief: { stops: stopsOf("4f8f5b 9dbb76 e6dc9a c9a070 9c7b66 f4f1ee"), isShaded: true },
  sequential: { stops: stopsOf("30205e 35608d 25958b 6cc766 f5e641") },
  flow: { stops: stopsOf("f7f5ec b7dbe0 4f9fcf 17479e 081d58"), isLogarithmic: true },
  diverging: { stops: stopsOf("2a5ca8 f5f5f5 b2302b"), isCentred: true },
  grey: { stops: stopsOf("000000 ffffff") },
};

/** The maximum side of an image, in pixels. A larger raster is subsampled. */
const MAX_PIXELS = 2048;

/** The fraction of values clipped at each end of a ramp, so that a few outliers do not use up its colours. */
const CLIP_FRACTION = 0.005;

export class Ramp {
  /**
   * @param {Palette} palette
   * @param {ArrayLike<number>} values
   */
  constructor(palette, values) {
    const sample = [];
    for (let i = 0, step = Math.ceil(values.length / 100003); i < values.length; i += step) {
      if (Number.isFinite(values[i]) && !(palette.isLogarithmic && values[i] <= 0)) sample.push(values[i]);
    }
    sample.sort((a, b) => a - b);
    const clipped = palette.isLogarithmic ? 0 : Math.floor(CLIP_FRACTION * sample.length);
    const [low, high] = [sample[clipped] ?? 1, sample[sample.length - 1 - clipped] ?? 1];
    this.palette = palette;
    this.high = palette.isCentred ? Math.max(-low, high) : high;
    this.low = palette.isCentred ? -this.high : low;
  }

  /** @param {number} value */
  fractionOf(value) {
    const scale = this.palette.isLogarithmic ? Math.log : Number;
    return Math.min(1, Math.max(0, (scale(value) - scale(this.low)) / (scale(this.high) - scale(this.low)) || 0));
  }

  /** @param {number} fraction */
  valueAt(fraction) {
    return this.palette.isLogarithmic
      ? this.low * (this.high / this.low) ** fraction
      : this.low + (this.high - this.low) * fraction;
  }

  /** @param {number} fraction */
  colourAt(fraction) {
    const { stops } = this.palette;
    const position = fraction * (stops.length - 1);
    const below = Math.min(Math.floor(position), stops.length - 2);
    return stops[below].map((channel, i) => Math.round(channel + (stops[below + 1][i] - channel) * (position - below)));
  }
}

/**
 * @param {Raster} raster
 * @param {Ramp} ramp
 * @returns {string} a data URL
 */
export function render(raster, ramp) {
  const step = Math.max(1, Math.max(raster.width, raster.height) / MAX_PIXELS);
  const image = new ImageData(Math.ceil(raster.width / step), Math.ceil(raster.height / step));
  // Slopes are scaled to the image, as the vertical and horizontal units may differ.
  const zFactor = (0.02 * Math.max(image.width, image.height)) / (ramp.high - ramp.low || 1);
  const offset = Math.round(step);
  for (let pixel = 0; pixel < image.width * image.height; pixel++) {
    const column = Math.floor((pixel % image.width) * step);
    const row = Math.floor(Math.floor(pixel / image.width) * step);
    const value = raster.cell(column, row);
    if (!Number.isNaN(value)) {
      const rise = raster.cell(column + offset, row + offset) - raster.cell(column - offset, row - offset) || 0;
      const light = ramp.palette.isShaded ? 0.9 + 0.3 * Math.tanh(zFactor * rise) : 1;
      image.data.set([...ramp.colourAt(ramp.fractionOf(value)).map((channel) => channel * light), 255], 4 * pixel);
    }
  }
  const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas.toDataURL();
}
