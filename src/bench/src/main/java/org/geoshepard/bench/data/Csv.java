package org.geoshepard.bench.data;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.locationtech.jts.geom.Coordinate;

/** Reads and writes samples as comma-separated text. */
public final class Csv {
    private Csv() {}

    /** The rows of numbers below the header. */
    static List<double[]> read(Path file) {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.skip(1)
                    .map(line -> Stream.of(line.split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        } catch (IOException | NumberFormatException e) {
            throw new BadInputException("Cannot read %s as rows of numbers: %s", file, e);
        }
    }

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
