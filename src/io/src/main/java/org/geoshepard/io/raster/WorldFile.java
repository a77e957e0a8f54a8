package org.geoshepard.io.raster;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.TextFile;

/** The world file: six lines that map column and row to the centre of the pixel. */
final class WorldFile {

    private static final int TERMS = 6;

    private WorldFile() {}

    /** As GDAL tries them: for {@code .tif} they are {@code .tfw}, {@code .tifw} and {@code .wld}. */
    static List<String> extensionsFor(Path raster) {
        String name = String.valueOf(raster.getFileName()).toLowerCase(Locale.ROOT);
        String extension = name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
        return extension.length() < 3
                ? List.of(".wld")
                : List.of(extension.substring(0, 2) + name.charAt(name.length() - 1) + "w", extension + "w", ".wld");
    }

    /** From column and row to the corner of the pixel. */
    static AffineTransform read(Path file) throws IOException {
        try (TextFile text = TextFile.open(new Source(file))) {
            AffineTransform geotransform =
                    new AffineTransform(termsOf(text.head().lines().toList(), file));
            geotransform.translate(-0.5, -0.5);
            return geotransform;
        }
    }

    private static double[] termsOf(List<String> lines, Path file) {
        NumberText numbers = new NumberText();
        double[] terms = new double[TERMS];
        int count = 0;
        for (int line = 0; line < lines.size() && count < TERMS; line++) {
            String text = lines.get(line).replace('\u00A0', ' ').trim();
            if (!text.isEmpty()) {
                terms[count] = numbers.parse(text.toCharArray(), 0, text.length());
                if (!Double.isFinite(terms[count++])) {
                    throw new BadInputException(
                            "%s has \"%.40s\" in line %d. A world file has one number in each of six lines.",
                            file, text, line + 1);
                }
            }
        }
        if (count < TERMS) {
            throw new BadInputException(
                    "%s has %d numbers, but a world file has six. It may be truncated.", file, count);
        }
        if (numbers.mixesSeparators() || numbers.ambiguousNumber().isPresent()) {
            throw new BadInputException(
                    "%s has commas that may be thousands separators. Write numbers with a decimal point only.", file);
        }
        return terms;
    }
}
