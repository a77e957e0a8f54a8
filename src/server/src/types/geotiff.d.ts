/** The part of geotiff.js that the map page uses, as its browser bundle defines it. */

interface TiffImage {
  fileDirectory: { ModelTransformation?: number[]; ModelTiepoint?: number[]; ModelPixelScale?: number[] };
  geoKeys: { GTModelTypeGeoKey?: number; GTRasterTypeGeoKey?: number } | null;
  getWidth(): number;
  getHeight(): number;
  getSamplesPerPixel(): number;
  getGDALNoData(): number | null;
  readRasters(options: { samples: number[] }): Promise<ArrayLike<number>[]>;
}

declare const GeoTIFF: {
  fromArrayBuffer(file: ArrayBuffer): Promise<{ getImage(): Promise<TiffImage> }>;
};
