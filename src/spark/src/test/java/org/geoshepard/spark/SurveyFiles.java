package org.geoshepard.spark;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/** A synthetic survey as rows of x, y and z, and writers for it. Its numbers are multiples of 0.25, which every format holds exactly. */
final class SurveyFiles {

    private static final int LAS_HEADER = 227;
    private static final int LAS_RECORD = 20;
    private static final int LAS_STEPS = 128;

    private SurveyFiles() {}

    /** Hills on a triangle with legs of 1,000 m, with a lake and a dense cluster. */
    static List<double[]> rows(int count) {
        Random random = new Random(1);
        return Stream.generate(() -> random.nextInt(3) == 0
                        ? new double[] {100 + 20 * random.nextDouble(), 700 + 20 * random.nextDouble()}
                        : new double[] {1000 * random.nextDouble(), 1000 * random.nextDouble()})
                .filter(point -> point[0] + point[1] < 1000 && Math.hypot(point[0] - 300, point[1] - 300) > 150)
                .map(point -> DoubleStream.of(
                                500_000 + point[0],
                                4_000_000 + point[1],
                                90 * Math.sin(point[0] / 130) * Math.cos(point[1] / 170))
                        .map(number -> Math.rint(4 * number) / 4 + 0.0)
                        .toArray())
                .limit(count)
                .toList();
    }

    static Path csv(Path file, List<double[]> rows) throws IOException {
        return csv(file, "x,y,z", rows);
    }

    static Path csv(Path file, String header, List<double[]> rows) throws IOException {
        return Files.write(
                file,
                Stream.concat(Stream.of(header), rows.stream().map(row -> row[0] + "," + row[1] + "," + row[2]))
                        .toList());
    }

    /** As a column of well-known text, with the .prj file that applies to it. */
    static Path wkt(Path file, String prj, List<double[]> rows) throws IOException {
        Files.writeString(file.resolveSibling(String.valueOf(file.getFileName()).replace(".csv", ".prj")), prj);
        return Files.write(
                file,
                Stream.concat(
                                Stream.of("wkt,z"),
                                rows.stream().map(row -> "POINT (" + row[0] + " " + row[1] + ")," + row[2]))
                        .toList());
    }

    /** Version 1.2, with all points in one class. */
    static Path las(Path file, List<double[]> rows, int classification) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(LAS_HEADER + LAS_RECORD * rows.size()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("LASF".getBytes(StandardCharsets.US_ASCII)).put(24, (byte) 1).put(25, (byte) 2);
        bytes.putShort(94, (short) LAS_HEADER)
                .putInt(96, LAS_HEADER)
                .putShort(105, (short) LAS_RECORD)
                .putInt(107, rows.size());
        for (int axis = 0; axis < 3; axis++) {
            bytes.putDouble(131 + 8 * axis, 1.0 / LAS_STEPS);
            for (int i = 0; i < rows.size(); i++) {
                int start = LAS_HEADER + LAS_RECORD * i;
                bytes.putInt(start + 4 * axis, (int) (LAS_STEPS * rows.get(i)[axis]))
                        .put(start + 15, (byte) classification);
            }
        }
        return Files.write(file, bytes.array());
    }

    /** In small row groups and columns of several types, with one more row that has no z. */
    static Path parquet(Path file, List<double[]> rows) throws IOException {
        MessageType schema = MessageTypeParser.parseMessageType(
                "message survey { required binary crew; required double X; required int64 Y (DECIMAL(12,2)); optional float Z; }");
        try (ParquetWriter<Group> writer = ExampleParquetWriter.builder(new LocalOutputFile(file))
                .withType(schema)
                .withRowGroupRowCountLimit(200)
                .build()) {
            for (double[] row : rows) {
                writer.write(new SimpleGroup(schema)
                        .append("crew", "a")
                        .append("X", row[0])
                        .append("Y", (long) (100 * row[1]))
                        .append("Z", (float) row[2]));
            }
            writer.write(
                    new SimpleGroup(schema).append("crew", "b").append("X", 0.0).append("Y", 0L));
        }
        return file;
    }
}
