/** One band of a GeoTIFF, in its own coordinates. */

/** @typedef {{west: number, south: number, east: number, north: number}} Extent */

const GEOGRAPHIC_MODEL = 2;
const PIXEL_IS_POINT = 2;

export class Raster {
  /**
   * @param {Blob} file
   * @param {number} band
   */
  static async read(file, band) {
    const image = await (await GeoTIFF.fromArrayBuffer(await file.arrayBuffer())).getImage();
    const [values] = await image.readRasters({ samples: [band] });
    const noData = Math.fround(image.getGDALNoData() ?? Number.NaN);
    return new Raster(
      image,
      Float32Array.from(values, (value) =>
        Math.fround(value) === noData || Math.abs(value) > 1e30 ? Number.NaN : value,
      ),
    );
  }

  /**
   * @param {TiffImage} image
   * @param {Float32Array} cells row by row, with NaN for NoData
   */
  constructor(image, cells) {
    this.cells = cells;
    this.width = image.getWidth();
    this.height = image.getHeight();
    this.bands = image.getSamplesPerPixel();
    this.isGeographic = image.geoKeys?.GTModelTypeGeoKey === GEOGRAPHIC_MODEL;
    const { ModelTransformation: matrix, ModelTiepoint: tie, ModelPixelScale: scale } = image.fileDirectory;
    const [cellWidth, cellHeight] = matrix ? [matrix[0], -matrix[5]] : (scale ?? [1, 1]);
    const [column, row, , x, y] = matrix ? [0, 0, 0, matrix[3], matrix[7]] : (tie ?? [0, 0, 0, 0, 0]);
    if (!(cellWidth > 0 && cellHeight > 0))
      throw new Error("Only north-up rasters can be shown. Processes can still use this one.");
    const shift = image.geoKeys?.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0.5 : 0;
    const west = x - (column + shift) * cellWidth;
    const north = y + (row + shift) * cellHeight;
    /** @type {Extent} */
    this.extent = { west, north, east: west + this.width * cellWidth, south: north - this.height * cellHeight };
  }

  /**
   * NaN for a cell that has no value or is outside the grid.
   * @param {number} column
   * @param {number} row
   */
  cell(column, row) {
    const isInside = column >= 0 && column < this.width && row >= 0 && row < this.height;
    return isInside ? this.cells[row * this.width + column] : Number.NaN;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  valueAt(x, y) {
    const { west, south, east, north } = this.extent;
    return this.cell(
      Math.floor(((x - west) / (east - west)) * this.width),
      Math.floor(((north - y) / (north - south)) * this.height),
    );
  }
}
