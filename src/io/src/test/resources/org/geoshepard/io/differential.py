"""The GDAL side of GdalDifferentialTest. It works in the current folder.

write SEED COUNT  writes files in COUNT random EPSG CRSs, and lists in cases.tsv what GDAL reads from them
check             prints each pair in copies.tsv whose second file GDAL reads otherwise than the first
"""
import json
import math
import random
import sys
from collections import defaultdict

from osgeo import gdal, ogr, osr

gdal.UseExceptions()
ogr.UseExceptions()
osr.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
UNITS = {"m": 1, "metre": 1, "ft": 0.3048, "foot": 0.3048, "US survey foot": 1200 / 3937}
VERTICAL = [0, 0, 0, 5703, 6360, 8228, 5701, 5715, 3855]
RASTERS = ["code.tif", "keys.tif", "esri.tif", "sidecars.tif", "grid.asc"]
VECTORS = {"layer.shp": "ESRI Shapefile", "layer.gpkg": "GPKG", "layer.geojson": "GeoJSON"}


def crs_of(text):
    crs = osr.SpatialReference()
    crs.SetFromUserInput(text)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def move(point, source, target):
    moved = osr.CoordinateTransformation(source, target).TransformPoint(*point)[:2]
    if not all(map(math.isfinite, moved)):
        raise RuntimeError("The point is outside the valid area.")
    return moved


def choose_codes(rng, count):
    """Two of each projection, since most codes are transverse Mercator, and the rest at random."""
    known = [c for c in osr.GetCRSInfoListFromDatabase("EPSG") if not c.deprecated and c.bbox_valid
             and c.type in (osr.OSR_CRS_TYPE_GEOGRAPHIC_2D, osr.OSR_CRS_TYPE_PROJECTED)]
    rng.shuffle(known)
    by_method = defaultdict(list)
    for info in known:
        by_method[info.projection_method].append(info)
    first = [info for group in by_method.values() for info in group[:2]]
    return (first + [info for info in known if info not in first])[:count]


def write_raster(rng, path, crs, x, y):
    cell = 0.0001 if crs.IsGeographic() else 10
    raster = gdal.GetDriverByName("MEM").Create("", 3, 3, 1, rng.choice([gdal.GDT_Int16, gdal.GDT_Float32]))
    raster.SetGeoTransform([x, cell, 0, y, 0, -cell])
    if path.endswith("keys.tif") and crs.IsProjected():
        crs = crs.Clone()
        scale = crs.GetLinearUnits()
        crs.SetLinearUnitsAndUpdateParameters(*rng.choice([("US survey foot", 1200 / 3937), ("foot", 0.3048)]))
        scale /= crs.GetLinearUnits()
        raster.SetGeoTransform([x * scale, cell, 0, y * scale, 0, -cell])
    raster.SetSpatialRef(crs)
    band = raster.GetRasterBand(1)
    band.Fill(rng.randrange(1, 3000))
    if rng.random() < 0.5:
        band.SetScale(rng.choice([0.01, 0.1, 2]))
        band.SetOffset(rng.choice([0, -100, 500]))
    if not crs.IsCompound() and rng.random() < 0.5:
        band.SetUnitType(rng.choice(sorted(UNITS)))
    missing = rng.choice(["none", "value", "mask"])
    if missing == "value":
        band.SetNoDataValue(rng.choice([-9999, -32768, 0]))
        band.WriteRaster(0, 0, 1, 1, int(band.GetNoDataValue()).to_bytes(2, sys.byteorder, signed=True), buf_type=gdal.GDT_Int16)
    elif missing == "mask":
        raster.CreateMaskBand(gdal.GMF_PER_DATASET)
        band.GetMaskBand().WriteRaster(0, 0, 3, 3, bytes([0] + [255] * 8))
    options = {"esri": ["GEOTIFF_KEYS_FLAVOR=ESRI_PE"], "sidecars": ["PROFILE=BASELINE", "TFW=YES"]}.get(path[:-4].split("-")[1], [])
    gdal.GetDriverByName("AAIGrid" if path.endswith(".asc") else "GTiff").CreateCopy(path, raster, 0, options)


def write_vector(path, driver, crs, x, y):
    source = ogr.GetDriverByName(driver).CreateDataSource(path)
    layer = source.CreateLayer("layer", crs, ogr.wkbPoint25D)
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT Z ({x!r} {y!r} 123.5)"))
    layer.CreateFeature(feature)


def read(path):
    """The CRS, a point, a height, its declared unit or NaN, and whether the first cell is missing."""
    source = gdal.OpenEx(path)
    if source.RasterCount:
        band = source.GetRasterBand(1)
        crs, point, unit = source.GetSpatialRef(), source.GetGeoTransform()[::3], UNITS.get(band.GetUnitType(), math.nan)
        stored = memoryview(band.ReadRaster(1, 1, 1, 1, buf_type=gdal.GDT_Float64)).cast("d")[0]
        height = stored * (band.GetScale() or 1) + (band.GetOffset() or 0)
        is_missing = band.GetMaskBand().ReadRaster(0, 0, 1, 1)[0] == 0
    else:
        feature = source.GetLayer(0).GetNextFeature()
        *point, height = feature.GetGeometryRef().GetPoint()
        crs, unit, is_missing = source.GetLayer(0).GetSpatialRef(), math.nan, False
    if crs is None:
        raise RuntimeError("There is no CRS.")
    crs = crs.Clone()
    if crs.IsCompound():
        # GetTargetLinearUnits gives 1 for any CRS that has no WKT 1.
        vertical = json.loads(crs.ExportToPROJJSON())["components"][1]
        declared = vertical.get("source_crs", vertical)["coordinate_system"]["axis"][0]["unit"]
        if math.isnan(unit):
            unit = 1 if declared == "metre" else declared["conversion_factor"]
        crs.StripVertical()
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs, point, height, unit, is_missing


def on_own_datum(crs, point):
    base = crs.CloneGeogCS()
    base.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return [math.degrees(angle * base.GetAngularUnits()) for angle in move(point, crs, base)]


def write(seed, count):
    rng, wgs84 = random.Random(seed), crs_of("EPSG:4326")
    with open("cases.tsv", "w") as cases:
        for info in choose_codes(rng, count):
            width = (info.east_lon_degree - info.west_lon_degree) % 360 or 360
            longitude = math.remainder(info.west_lon_degree + width * rng.uniform(0.3, 0.7), 360)
            latitude = info.south_lat_degree + (info.north_lat_degree - info.south_lat_degree) * rng.uniform(0.3, 0.7)
            for kind in rng.sample(RASTERS, 2) + rng.sample(sorted(VECTORS), 1):
                path, vertical = f"{info.code}-{kind}", rng.choice(VERTICAL) * (kind != "keys.tif")
                try:
                    x, y = move((longitude, latitude), wgs84, crs_of(f"EPSG:{info.code}"))
                    crs = crs_of(f"EPSG:{info.code}" + (f"+{vertical}" if vertical else ""))
                    if kind in VECTORS:
                        write_vector(path, VECTORS[kind], crs, x, y)
                    else:
                        write_raster(rng, path, crs, x, y)
                    crs, point, height, unit, is_missing = read(path)
                    numbers = [*move(point, crs, wgs84), *on_own_datum(crs, point), height, unit, is_missing]
                except RuntimeError:
                    continue  # GDAL cannot write this CRS in this format, or cannot place what it wrote.
                print(path, *(repr(float(n)).replace("nan", "NaN") for n in numbers), sep="\t", file=cases)


def check():
    wgs84 = crs_of("EPSG:4326")
    for line in open("copies.tsv"):
        original, copy = line.split()
        crs, point, height, unit, _ = read(original)
        try:
            copy_crs, copy_point, copy_height, copy_unit, _ = read(copy)
            has_code = copy_crs.GetAuthorityCode(None) == original.split("-")[0]
            is_unshifted = math.dist(move(point, crs, wgs84), on_own_datum(crs, point)) < 1e-9
            if (has_code and (is_unshifted or not crs.GetAuthorityCode(None))) or crs.GetAttrValue("DATUM") == "unnamed":
                # GDAL may find a datum shift for the copy that it misses for the original, which lost its code or datum.
                (x, y), (copy_x, copy_y) = on_own_datum(crs, point), on_own_datum(copy_crs, copy_point)
            else:
                (x, y), (copy_x, copy_y) = move(point, crs, wgs84), move(copy_point, copy_crs, wgs84)
        except RuntimeError as error:
            print(copy, error)
            continue
        distance = 111_200 * math.hypot(math.remainder(x - copy_x, 360) * math.cos(math.radians(y)), y - copy_y)
        if math.isnan(copy_unit):
            copy_unit = 1 if copy_crs.IsGeographic() else copy_crs.GetLinearUnits()
        if distance > 2 or abs(height - copy_height) > 0.001 or abs(unit / copy_unit - 1) > 1e-6:
            print(copy, f"is {distance:.0f} m off, with {copy_height} x {copy_unit} m for {height} x {unit} m")


if sys.argv[1] == "write":
    write(int(sys.argv[2]), int(sys.argv[3]))
else:
    check()
