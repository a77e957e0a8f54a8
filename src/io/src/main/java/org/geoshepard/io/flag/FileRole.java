package org.geoshepard.io.flag;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geoshepard.io.Formats;
import org.geoshepard.io.file.FileNames;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.format.Signature;
import org.geoshepard.io.gdal.Content;
import org.geoshepard.io.gdal.ForeignFormat;

/** What one of the many files in a delivery is, as far as its name and its first bytes tell. */
enum FileRole {
    /** Data of the kind that is wanted. */
    DATA,
    /** Of no known type, but it may hold data. */
    UNKNOWN,
    /** A raster where features are wanted, or the reverse. */
    OTHER_DATA,
    /** Text without numbers, metadata, a picture or a backup. */
    DOCUMENT,
    SIDECAR,
    FOLDER;

    private static final List<String> SIDECARS = extensions(
            "prj qpj cpg shx sbn sbx qix aux.xml aux ovr msk rrd tfw tifw tiffw wld pgw jgw j2w blw lax lasx qml qmd gfs xsd stx"
                    + " vat.dbf shp.xml tif.xml gpkg-wal gpkg-shm");

    /** The extensions that mark a sidecar only beside a file with one of some others. */
    private static final Map<String, List<String>> DEPENDENTS = Map.of(
            ".dbf", extensions("shp"),
            ".dat", extensions("tab"),
            ".map", extensions("tab"),
            ".id", extensions("tab"),
            ".ind", extensions("tab"),
            ".mid", extensions("mif"),
            ".hdr", extensions("bil bip bsq flt img dat"),
            ".sgrd", extensions("sdat"),
            ".rdc", extensions("rst"),
            ".ige", extensions("img"));

    private static final List<String> DOCUMENTS =
            extensions("bak pdf md htm html doc docx rtf log ini db md5 sha256 png jpg jpeg gif qgs qgz sld sh py");

    /** Those that data share with notes, metadata or another format, so that the content has to decide. */
    private static final List<String> AMBIGUOUS = extensions("txt dat asc json xml vrt");

    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\w.:/-])[-+]?\\d+(\\.\\d*)?([eE][-+]?\\d+)?(?![\\w.:/-])");

    private static List<String> extensions(String names) {
        return Stream.of(names.split(" ")).map(name -> "." + name).toList();
    }

    static FileRole of(Path file, Content wanted) throws IOException {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            return ForeignFormat.of(file)
                    .map(format -> of(format.content(), wanted))
                    .orElse(FOLDER);
        }
        if (isSidecar(file)) {
            return SIDECAR;
        }
        if (FileNames.hasExtension(name, DOCUMENTS)) {
            return DOCUMENT;
        }
        if (!Files.isRegularFile(file)) {
            return DATA; // A pipe, or a broken link that the reader will report.
        }
        Optional<Content> named = FileNames.hasExtension(name, AMBIGUOUS) ? Optional.empty() : byExtension(file);
        return named.isPresent() ? of(named.get(), wanted) : byContent(file, wanted);
    }

    static FileRole of(Content content, Content wanted) {
        return (content == Content.RASTER) == (wanted == Content.RASTER) ? DATA : OTHER_DATA;
    }

    /** What a file holds, to judge by the extension of a format that can be read or converted. */
    static Optional<Content> byExtension(Path file) {
        for (InputKind kind : List.of(InputKind.RASTER, InputKind.FEATURES)) {
            if (Formats.reading(kind.type).stream()
                    .anyMatch(format -> FileNames.hasExtension(file.toString(), format.extensions()))) {
                return Optional.of(kind.content());
            }
        }
        return ForeignFormat.byExtension(file).map(ForeignFormat::content);
    }

    private static boolean isSidecar(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        List<String> owners = DEPENDENTS.getOrDefault(name.substring(Math.max(0, name.lastIndexOf('.'))), List.of());
        return FileNames.hasExtension(name, SIDECARS)
                || owners.stream()
                        .anyMatch(owner -> FileNames.sidecarOf(file, owner).isPresent());
    }

    private static FileRole byContent(Path file, Content wanted) throws IOException {
        Optional<ForeignFormat> foreign = ForeignFormat.of(file);
        if (foreign.isPresent()) {
            return of(foreign.get().content(), wanted);
        }
        try (FileInput input = new FileInput(new Source(file))) {
            Optional<Format> format = Formats.detect(input);
            if (format.isEmpty()) {
                return UNKNOWN;
            }
            String head = format.get().signature().isText() ? input.text().head() : "";
            if (head.stripLeading().startsWith("{") && !head.matches("(?s).*\"(features|coordinates)\"\\s*:.*")) {
                return DOCUMENT;
            }
            if (format.get().signature().kind() != Signature.Kind.ANY_TEXT) {
                return of(format.get().reads(InputKind.RASTER.type) ? Content.RASTER : Content.FEATURES, wanted);
            }
            return head.stripLeading().startsWith("<") ? DOCUMENT : ofText(file, head, wanted);
        }
    }

    /** Points have at least two numbers in most lines. Three in any line may be a short table under a long title. */
    private static FileRole ofText(Path file, String head, Content wanted) {
        long[] numbers = head.lines()
                .filter(line -> !line.isBlank())
                .limit(200)
                .mapToLong(line -> NUMBER.matcher(line).results().count())
                .toArray();
        long rows = Arrays.stream(numbers).filter(count -> count >= 2).count();
        if (rows > 0 && 2 * rows >= numbers.length) {
            return FileNames.hasExtension(file.toString(), AMBIGUOUS) ? of(Content.FEATURES, wanted) : UNKNOWN;
        }
        return Arrays.stream(numbers).anyMatch(count -> count >= 3) ? UNKNOWN : DOCUMENT;
    }
}
