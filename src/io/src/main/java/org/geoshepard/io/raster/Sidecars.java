package org.geoshepard.io.raster;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geoshepard.io.crs.PrjFile;
import org.geoshepard.io.file.FileNames;
import org.geoshepard.io.file.Source;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** Finds and reads the files beside a raster that describe it. */
public final class Sidecars {

    private static final String AUX_XML = ".aux.xml";
    private static final List<String> MASKS = List.of(".msk", ".MSK");

    /** These follow the whole name of a raster, so that no other file can own them. Those in .ovr hold overviews. */
    public static final List<String> SUFFIXES = List.of(AUX_XML, ".msk", ".MSK", ".ovr", ".OVR", ".msk.ovr");

    private final Source source;
    private final Confinement confinement;

    public Sidecars(Source source, Confinement confinement) {
        this.source = source;
        this.confinement = confinement;
    }

    /** The existing sidecars that are deleted or replaced when a raster is written, as they would misdescribe the new one. */
    public static List<Path> of(Path raster) {
        return existing(raster, SUFFIXES).toList();
    }

    /** Those of {@link #of}, and the ones that share only the stem of the raster. */
    public static List<Path> allOf(Path raster) {
        return Stream.of(existing(raster, SUFFIXES), worldFileOf(raster).stream(), prjFileOf(raster).stream())
                .flatMap(files -> files)
                .toList();
    }

    /**
     * The sidecars to give to {@link AtomicFile}: the stale ones as empty text, which deletes them.
     *
     * @param auxXml the new content of that sidecar, or empty
     */
    public static Map<Path, String> replacing(Path raster, String auxXml) {
        Map<Path, String> sidecars = new HashMap<>();
        of(raster).forEach(stale -> sidecars.put(stale, ""));
        if (!auxXml.isEmpty()) {
            sidecars.put(withSuffix(raster, AUX_XML), auxXml);
        }
        return sidecars;
    }

    public AuxXml auxXml() throws IOException {
        Optional<Path> file = checked(existing(source.path(), List.of(AUX_XML)).findFirst());
        return file.isEmpty() ? AuxXml.NONE : AuxXml.read(file.get(), source);
    }

    /** The external mask, which is a TIFF. */
    public Optional<Path> mask() {
        return checked(existing(source.path(), MASKS).findFirst());
    }

    /** From column and row to the corner of the pixel. */
    public Optional<AffineTransform> worldFile() throws IOException {
        Optional<Path> file = checked(worldFileOf(source.path()));
        return file.isEmpty() ? Optional.empty() : Optional.of(WorldFile.read(file.get()));
    }

    public Optional<CoordinateReferenceSystem> prjFile() throws IOException {
        return checked(prjFileOf(source.path())).isEmpty() ? Optional.empty() : PrjFile.beside(source);
    }

    private Optional<Path> checked(Optional<Path> sidecar) {
        return sidecar.map(confinement::requireSidecar);
    }

    private static Optional<Path> worldFileOf(Path raster) {
        return WorldFile.extensionsFor(raster).stream()
                .flatMap(extension -> FileNames.sidecarOf(raster, extension).stream())
                .findFirst();
    }

    private static Optional<Path> prjFileOf(Path raster) {
        return FileNames.sidecarOf(raster, PrjFile.EXTENSION);
    }

    private static Stream<Path> existing(Path raster, List<String> suffixes) {
        return suffixes.stream().map(suffix -> withSuffix(raster, suffix)).filter(Files::isRegularFile);
    }

    private static Path withSuffix(Path raster, String suffix) {
        return raster.resolveSibling(raster.getFileName() + suffix);
    }
}
