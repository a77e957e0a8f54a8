package org.geoshepard.bench.data;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Writes samples as comma-separated text. */
public final class Csv {
    private Csv() {}

    public static void write(Path file, String header, Stream<Coordinate> samples, int decimals) throws IOException {
        double unit = Math.pow(10, decimals);
        DoubleFunction<String> text = number ->
                BigDecimal.valueOf(Math.round(number * unit), decimals).toPlainString();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(header + "\n");
            for (Iterator<Coordinate> rows = samples.iterator(); rows.hasNext(); ) {
                Coordinate row = rows.next();
                out.write(text.apply(row.x) + "," + text.apply(row.y) + "," + text.apply(row.z) + "\n");
            }
        }
    }
}
