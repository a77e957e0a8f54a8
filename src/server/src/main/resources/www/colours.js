/** Turns values into colours, and a raster into a picture. */

/**
 * @typedef {import("./raster.js").Raster} Raster
 * @typedef {{stops: number[][], isShaded?: boolean, isLogarithmic?: boolean, isCentred?: boolean}} Look
 */

/** @param {string} codes */
const stopsOf = (codes) =>
  codes.split(" ").map((code) => [0, 2, 4].map((at) => Number.parseInt(code.slice(at, at + 2), 16)));

/** @type {Record<"relief" | "amount" | "flow" | "signed" | "light", Look>} */
export const LOOKS = {
  relief: { stops: stopsOf("4f8f5b 9dbb76 e6dc9a c9a070 9c7b66 f4f1ee"), isShaded: true },
  amount: { stops: stopsOf("30205e 35608d 25958b 6cc766 f5e641") },
  flow: { stops: stopsOf("f7f5ec b7dbe0 4f9fcf 17479e 081d58"), isLogarithmic: true },
  signed: { stops: stopsOf("2a5ca8 f5f5f5 b2302b"), isCentred: true },
  light: { stops: stopsOf("000000 ffffff") },
};

/** The longest side of a picture, in pixels. */
const MOST_PIXELS = 2048;

/** The share of values at each end that a ramp passes over, so that a few extremes do not take all its colours. */
const TAIL = 0.005;

export class Ramp {
  /**
   * @param {Look} look
   * @param {ArrayLike<number>} values
   */
  constructor(look, values) {
    const sample = [];
    for (let i = 0, step = Math.ceil(values.length / 100003); i < values.length; i += step) {
      if (Number.isFinite(values[i]) && !(look.isLogarithmic && values[i] <= 0)) sample.push(values[i]);
    }
    sample.sort((a, b) => a - b);
    const tail = look.isLogarithmic ? 0 : Math.floor(TAIL * sample.length);
    const [low, high] = [sample[tail] ?? 1, sample[sample.length - 1 - tail] ?? 1];
    this.look = look;
    this.high = look.isCentred ? Math.max(-low, high) : high;
    this.low = look.isCentred ? -this.high : low;
  }

  /** @param {number} value */
  shareOf(value) {
    const scale = this.look.isLogarithmic ? Math.log : Number;
    return Math.min(1, Math.max(0, (scale(value) - scale(this.low)) / (scale(this.high) - scale(this.low)) || 0));
  }

  /** @param {number} share */
  valueOf(share) {
    return this.look.isLogarithmic
      ? this.low * (this.high / this.low) ** share
      : this.low + (this.high - this.low) * share;
  }

  /** @param {number} share */
  colourAt(share) {
    const { stops } = this.look;
    const place = share * (stops.length - 1);
    const below = Math.min(Math.floor(place), stops.length - 2);
    return stops[below].map((part, i) => Math.round(part + (stops[below + 1][i] - part) * (place - below)));
  }
}

/**
 * @param {Raster} raster
 * @param {Ramp} ramp
 * @returns {string} a data URL
 */
export function pictureOf(raster, ramp) {
  const step = Math.max(1, Math.max(raster.width, raster.height) / MOST_PIXELS);
  const image = new ImageData(Math.ceil(raster.width / step), Math.ceil(raster.height / step));
  // Slopes are scaled to the picture, as the units of heights and of the map need not agree.
  const relief = (0.02 * Math.max(image.width, image.height)) / (ramp.high - ramp.low || 1);
  const reach = Math.round(step);
  for (let pixel = 0; pixel < image.width * image.height; pixel++) {
    const column = Math.floor((pixel % image.width) * step);
    const row = Math.floor(Math.floor(pixel / image.width) * step);
    const value = raster.cell(column, row);
    if (!Number.isNaN(value)) {
      const rise = raster.cell(column + reach, row + reach) - raster.cell(column - reach, row - reach) || 0;
      const light = ramp.look.isShaded ? 0.9 + 0.3 * Math.tanh(relief * rise) : 1;
      image.data.set([...ramp.colourAt(ramp.shareOf(value)).map((part) => part * light), 255], 4 * pixel);
    }
  }
  const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas.toDataURL();
}
