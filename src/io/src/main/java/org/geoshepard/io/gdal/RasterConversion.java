package org.geoshepard.io.gdal;

import static org.geoshepard.io.gdal.GdalProgram.has;
import static org.geoshepard.io.gdal.GdalProgram.valuesOf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.Source;

/** Makes a GeoTIFF of one band of a raster, with its CRS, unit, scale, offset and NoData. */
final class RasterConversion {

    private final Source source;
    private final GdalProgram gdalinfo;
    private final GdalProgram translate;

    RasterConversion(Source source, String searchPath) {
        this.source = source;
        this.gdalinfo = new GdalProgram("gdalinfo", searchPath);
        this.translate = new GdalProgram("gdal_translate", searchPath);
    }

    /** The part is the name of a subdataset, the number of a band, or both, as in {@code rain,3}. It may be empty. */
    void convert(String part, Path target) throws IOException {
        String name = part.replaceFirst("(^|,)\\d{1,9}$", "");
        String band = part.substring(name.length()).replace(",", "");

        String dataset = source.path().toAbsolutePath().toString();
        List<String> info = gdalinfo.run(List.of(dataset));
        List<String> subdatasets = valuesOf("\\s*SUBDATASET_\\d+_NAME=(.*)", info);
        if (!subdatasets.isEmpty() && (!name.isEmpty() || bandsIn(info) == 0)) {
            List<String> names = subdatasets.stream().map(this::shortNameOf).toList();
            dataset = subdatasets.get(names.indexOf(source.chooseLayer(names, name)));
            info = gdalinfo.run(List.of(dataset));
        } else if (!name.isEmpty() && !has("\\s*(NETCDF_VARNAME|IDENTIFIER)=(?i)" + Pattern.quote(name), info)) {
            throw new BadInputException("%s has no subdataset \"%s\". Omit #%s.", source.path(), name, part);
        }

        List<String> arguments = new ArrayList<>(List.of("-q", "-of", "GTiff", "-co", "BIGTIFF=IF_SAFER"));
        arguments.addAll(List.of("-b", chooseBand(band, name, info)));
        arguments.addAll(georeferencing(info));
        if (has("\\s*NBITS=.*", info)) {
            // Otherwise an odd number of bits, which may be why the file could not be read, would be kept.
            arguments.addAll(List.of("-ot", "Float64"));
        }
        arguments.addAll(List.of(dataset, target.toString()));
        GdalProgram.passOnWarnings(translate.run(arguments), source);
        source.note("Converted %s with gdal_translate.", source.path());
    }

    /** {@code rain} for {@code NETCDF:"/data/x.nc":rain}, and {@code 2} would be a band, so {@code image2} for {@code GTIFF_DIR:2:x.tif}. */
    private String shortNameOf(String subdataset) {
        String name = subdataset
                .replace(source.path().toAbsolutePath().toString(), "")
                .replaceAll("^\\w+:[\":/]*|[\":]+$", "");
        return name.matches("\\d+") ? "image" + name : name;
    }

    private static int bandsIn(List<String> info) {
        return valuesOf("Band (\\d+) Block=.*", info).size();
    }

    private String chooseBand(String band, String subdataset, List<String> info) {
        int count = bandsIn(info);
        String example = source.path().getFileName() + "#" + (subdataset.isEmpty() ? "" : subdataset + ",") + count;
        if (!band.isEmpty()) {
            if (Integer.parseInt(band) < 1 || Integer.parseInt(band) > count) {
                throw new BadInputException("%s has no band %s. The last is %s.", source.path(), band, example);
            }
            return band;
        }
        if (has("Band 1 Block=.*ColorInterp=Red", info)) {
            throw new BadInputException(
                    "%s is a colour image, not a grid of values. Give the DEM that it shows, or choose a band, as in %s.",
                    source.path(), example);
        }
        if (count > 1 && !has("Band 2 Block=.*ColorInterp=Alpha", info)) {
            source.warn("%s has %d bands, and the first is used. Choose one, as in %s.", source.path(), count, example);
        }
        return "1";
    }

    private List<String> georeferencing(List<String> info) {
        if (!has("(Origin|GeoTransform) =.*", info)) {
            throw new BadInputException(
                    has("Geolocation:|GCP\\[.*", info)
                            ? "%s is not on a regular grid. Resample it first, with gdalwarp."
                            : "%s has no position or cell size that GDAL can read. Give it them with gdal_translate -a_ullr.",
                    source.path());
        }
        // The CF conventions need no grid mapping for longitude and latitude, and GDAL then reports no CRS.
        if (!has("Coordinate System is:", info)
                && has(".*#units=degrees?_?(east|E)", info)
                && has(".*#units=degrees?_?(north|N)", info)) {
            source.note("%s is in longitude and latitude, and names no datum. WGS 84 is assumed.", source.path());
            return List.of("-a_srs", "EPSG:4326");
        }
        return List.of();
    }
}
