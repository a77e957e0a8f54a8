/** The features of a GeoJSON file, with their extent and numeric attributes. */

/** @typedef {GeoJSON.Feature<GeoJSON.Geometry | null>} Feature */

/**
 * @param {GeoJSON.Geometry | null} geometry
 * @returns {GeoJSON.Position[]}
 */
function positionsOf(geometry) {
  if (!geometry) return [];
  if (geometry.type === "GeometryCollection") return geometry.geometries.flatMap(positionsOf);
  const depth = { Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 };
  return /** @type {GeoJSON.Position[]} */ ([geometry.coordinates].flat(depth[geometry.type]));
}

export class Features {
  /** @param {Blob} file */
  static async read(file) {
    const json = JSON.parse(await file.text());
    return new Features(json.features ?? [json]);
  }

  /** @param {Feature[]} all */
  constructor(all) {
    this.all = all;
    const extent = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
    const positions = all.flatMap((feature) => positionsOf(feature.geometry));
    for (const [x, y] of positions) {
      extent.west = Math.min(extent.west, x);
      extent.east = Math.max(extent.east, x);
      extent.south = Math.min(extent.south, y);
      extent.north = Math.max(extent.north, y);
    }
    this.extent = extent;
    this.isEmpty = positions.length === 0;
    this.isGeographic = extent.south >= -90 && extent.north <= 90 && extent.west >= -360 && extent.east <= 400;
    this.hasZ = positions.some((position) => position.length > 2);
    /** The numeric attributes, except those that repeat the coordinates. */
    this.attributes = Object.keys(all[0]?.properties ?? {}).filter(
      (name) =>
        !/^(x|y|lon|lat|longitude|latitude|easting|northing)$/i.test(name) &&
        all.some((feature) => typeof feature.properties?.[name] === "number"),
    );
  }

  /** The value that colours each feature: the result of a process if there is one, or else the likeliest sample value. */
  values() {
    const result = this.attributes.find((name) => /^(value|mean|residual)$/.test(name));
    const name = result ?? (this.hasZ ? undefined : this.attributes.at(-1));
    return this.all.map(
      (feature) => (name ? feature.properties?.[name] : positionsOf(feature.geometry)[0]?.[2]) ?? Number.NaN,
    );
  }
}
