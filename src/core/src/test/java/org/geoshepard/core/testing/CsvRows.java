package org.geoshepard.core.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;

/** Reads reference data from comma-separated text. */
public final class CsvRows {
    private CsvRows() {}

    /** The rows of numbers below the header. */
    public static List<double[]> read(Path file) {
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
}
