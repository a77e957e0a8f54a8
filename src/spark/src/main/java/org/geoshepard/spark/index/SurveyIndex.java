package org.geoshepard.spark.index;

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
import org.geoshepard.spark.fs.CacheKey;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.spark.input.InputSummary;

/** The paged k-d tree of a survey, stored in a folder. Its manifest is written last, and lets a later run reuse it. */
public record SurveyIndex(Path folder, InputSummary input, Sharding.Summary summary) implements Serializable {

    private static final String MANIFEST = "manifest";

    /** Opens the samples, applies a function to them and closes them. */
    public <T> T withSamples(Space space, HadoopFiles fs, Function<PagedSamples, T> work) {
        try (PageFiles pages = new PageFiles(folder, fs)) {
            return work.apply(new PagedSamples(space, summary, pages));
        }
    }

    static void clear(Path folder, HadoopFiles fs) {
        fs.delete(new Path(folder, MANIFEST));
        fs.list(folder).stream()
                .map(FileStatus::getPath)
                .filter(file -> PageFiles.isPageFile(file) || HadoopFiles.isTemporary(file))
                .forEach(fs::delete);
    }

    /** Writes the manifest, under the {@link CacheKey} of the index's inputs. */
    public void save(String key, HadoopFiles fs) {
        String fingerprint = fingerprintOf(key, folder, fs);
        fs.write(new Path(folder, MANIFEST), stream -> {
            DataOutput out = new DataOutputStream(stream);
            out.writeUTF(fingerprint);
            out.writeUTF(input.crs());
            write(input.extremePoints(), out);
            for (long count : new long[] {input.samples(), input.unusable(), input.filteredOut(), input.digest()}) {
                out.writeLong(count);
            }
            out.writeUTF(input.notes());
            out.writeInt(summary.head().length);
            out.write(summary.head());
            write(summary.hull(), out);
            return fingerprint;
        });
    }

    /** The index that was saved under this key, if its page files still have their names and lengths. */
    public static Optional<SurveyIndex> load(Path folder, String key, HadoopFiles fs) {
        DataInputStream in = new DataInputStream(
                new ByteArrayInputStream(fs.read(new Path(folder, MANIFEST)).orElse(new byte[0])));
        try {
            if (!in.readUTF().equals(fingerprintOf(key, folder, fs))) {
                return Optional.empty();
            }
            InputSummary input = new InputSummary(
                    in.readUTF(),
                    numbers(in),
                    in.readLong(),
                    in.readLong(),
                    in.readLong(),
                    in.readLong(),
                    in.readUTF());
            return Optional.of(
                    new SurveyIndex(folder, input, new Sharding.Summary(in.readNBytes(in.readInt()), numbers(in))));
        } catch (IOException missingOrTruncated) {
            return Optional.empty();
        }
    }

    private static String fingerprintOf(String key, Path folder, HadoopFiles fs) {
        return CacheKey.of(
                key,
                fs.list(folder).stream()
                        .filter(file -> PageFiles.isPageFile(file.getPath()))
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
