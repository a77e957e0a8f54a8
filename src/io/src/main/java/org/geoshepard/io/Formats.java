package org.geoshepard.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.ascii.AsciiGridFormat;
import org.geoshepard.io.delimited.DelimitedTextFormat;
import org.geoshepard.io.file.FileNames;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.format.MediaType;
import org.geoshepard.io.format.Signature;
import org.geoshepard.io.geojson.GeoJsonFormat;
import org.geoshepard.io.geopackage.GeoPackageFormat;
import org.geoshepard.io.hgt.HgtFormat;
import org.geoshepard.io.landxml.LandXmlFormat;
import org.geoshepard.io.las.LasFormat;
import org.geoshepard.io.png.PngFormat;
import org.geoshepard.io.shapefile.ShapefileFormat;
import org.geoshepard.io.shapefile.ZippedShapefileFormat;
import org.geoshepard.io.tiff.GeoTiffFormat;
import org.geoshepard.io.vrt.VrtFormat;

/** The registry of file formats. Detection, the choice of a writer, media types and messages all derive from it. */
public final class Formats {

    /** In the order in which they are offered. The first for each type of layer is its default. */
    public static final List<Format> ALL = List.of(
            new GeoTiffFormat(),
            new AsciiGridFormat(),
            new VrtFormat(),
            new HgtFormat(),
            new PngFormat(),
            new GeoJsonFormat(),
            new DelimitedTextFormat(),
            new GeoPackageFormat(),
            new ShapefileFormat(),
            new ZippedShapefileFormat(),
            new LandXmlFormat(),
            LasFormat.las(),
            LasFormat.laz());

    private Formats() {}

    /** The formats that can be read as a type of process input. There are none for a type that is not a layer. */
    public static List<Format> reading(Class<?> type) {
        return ALL.stream().filter(format -> format.reads(type)).toList();
    }

    /** The formats that can hold a type of process result. */
    public static List<Format> writing(Class<?> type) {
        return ALL.stream().filter(format -> format.writes(type)).toList();
    }

    public static List<MediaType> mediaTypesOf(List<Format> formats) {
        return formats.stream().flatMap(format -> format.mediaType().stream()).toList();
    }

    /** The format that a file's extension suggests, in any letter case. */
    public static Optional<Format> byExtension(String fileName) {
        return ALL.stream()
                .filter(format -> FileNames.hasExtension(fileName, format.extensions()))
                .findFirst();
    }

    /** The format whose signature a file has, among those that can be read. */
    public static Optional<Format> detect(FileInput input) throws IOException {
        for (Signature.Kind kind : Signature.Kind.values()) {
            for (Format format : ALL) {
                boolean isReadable = format instanceof Format.ReadsFeatures || format instanceof Format.ReadsRasters;
                if (isReadable
                        && format.signature().kind() == kind
                        && format.signature().matches(input)) {
                    return Optional.of(format);
                }
            }
        }
        return Optional.empty();
    }

    /** The error for a file that cannot be read as a type of input, with the formats that can. */
    static BadInputException unsupported(Path file, String problem, Class<?> type) {
        return new BadInputException("%s %s. Supported formats: %s.", file, problem, namesOf(type));
    }

    /** The formats that can be read as a type of input, for a message. */
    static String namesOf(Class<?> type) {
        return reading(type).stream().map(Format::name).collect(Collectors.joining(", "));
    }
}
