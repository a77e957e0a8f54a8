package org.geoshepard.spark;

import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.geoshepard.core.surface.PagedSamples;
import org.geoshepard.core.surface.Sharding;
import org.geoshepard.core.surface.Space;

/** A survey that has been indexed in a folder. Its manifest is written last, and lets a later run find it again. */
record SurveyIndex(Path folder, InputSummary intake, Sharding.Summary summary) implements Serializable {

    private static final String MANIFEST = "manifest";

    /** Does some work on freshly opened samples. */
    <T> T with(Space space, HadoopFiles disk, Function<PagedSamples, T> work) {
        try (PageFiles pages = new PageFiles(folder, disk)) {
            return work.apply(new PagedSamples(space, summary, pages));
        }
    }

    static void clear(Path folder, HadoopFiles disk) {
        disk.delete(new Path(folder, MANIFEST));
        disk.list(folder).stream()
                .map(FileStatus::getPath)
                .filter(file -> PageFiles.isOne(file) || HadoopFiles.isDraft(file))
                .forEach(disk::delete);
    }

    /** The key stands for all that went into the index. */
    void save(String key, HadoopFiles disk) {
        String seal = sealOf(key, folder, disk);
        disk.write(new Path(folder, MANIFEST), stream -> {
            DataOutput out = new DataOutputStream(stream);
            out.writeUTF(seal);
            out.writeUTF(intake.crs());
            write(intake.outermost(), out);
            for (long count : new long[] {intake.samples(), intake.unusable(), intake.passedOver(), intake.digest()}) {
                out.writeLong(count);
            }
            out.writeUTF(intake.notes());
            out.writeInt(summary.head().length);
            out.write(summary.head());
            write(summary.rim(), out);
            return seal;
        });
    }

    /** The index that was saved under this key, if it is still whole. */
    static Optional<SurveyIndex> load(Path folder, String key, HadoopFiles disk) {
        DataInputStream in = new DataInputStream(
                new ByteArrayInputStream(disk.read(new Path(folder, MANIFEST)).orElse(new byte[0])));
        try {
            if (!in.readUTF().equals(sealOf(key, folder, disk))) {
                return Optional.empty();
            }
            InputSummary intake = new InputSummary(
                    in.readUTF(),
                    numbers(in),
                    in.readLong(),
                    in.readLong(),
                    in.readLong(),
                    in.readLong(),
                    in.readUTF());
            return Optional.of(
                    new SurveyIndex(folder, intake, new Sharding.Summary(in.readNBytes(in.readInt()), numbers(in))));
        } catch (IOException absentOrCutShort) {
            return Optional.empty();
        }
    }

    private static String sealOf(String key, Path folder, HadoopFiles disk) {
        return CacheKey.of(
                key,
                disk.list(folder).stream()
                        .filter(file -> PageFiles.isOne(file.getPath()))
                        .sorted()
                        .map(file -> file.getPath().getName() + " " + file.getLen())
                        .toList());
    }

    private static void write(double[] numbers, DataOutput out) throws IOException {
        out.writeInt(numbers.length);
        for (double number : numbers) {
            out.writeDouble(number);
        }
    }

    private static double[] numbers(DataInput in) throws IOException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (int left = in.readInt(); left > 0; left--) {
            numbers.add(in.readDouble());
        }
        return numbers.build().toArray();
    }
}
