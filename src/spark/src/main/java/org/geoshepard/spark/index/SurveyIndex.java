package org.geoshepard.spark.index;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.Function;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.geoshepard.core.Monitor;
import org.geoshepard.core.surface.PagedSamples;
import org.geoshepard.core.surface.Sharding;
import org.geoshepard.core.surface.Space;
import org.geoshepard.spark.fs.CacheKey;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.spark.input.InputSummary;

/** The paged k-d tree of a survey, stored in a folder. Its manifest is written last, and lets a later run reuse it. */
public record SurveyIndex(Path folder, InputSummary input, Sharding.Summary summary) implements Serializable {

    private static final String MANIFEST = "manifest";

    /** Others may be able to write to the work folder, so a manifest may hold only these. */
    private static final ObjectInputFilter MANIFEST_CLASSES =
            ObjectInputFilter.Config.createFilter("org.geoshepard.**;java.lang.*;java.util.*;!*");

    /** Opens the samples, applies a function to them and closes them. */
    public <T> T withSamples(Space space, HadoopFiles fs, Function<PagedSamples, T> work) {
        return withSamples(space, fs, Monitor.NONE, work);
    }

    /** The same, with a monitor for what the fits report. */
    public <T> T withSamples(Space space, HadoopFiles fs, Monitor monitor, Function<PagedSamples, T> work) {
        try (PageFiles pages = new PageFiles(folder, fs)) {
            return work.apply(new PagedSamples(space, summary, pages, monitor));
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
            ObjectOutputStream out = new ObjectOutputStream(stream);
            out.writeUTF(fingerprint);
            out.writeObject(input);
            out.writeObject(summary);
            out.flush();
            return fingerprint;
        });
    }

    /** The index that was saved under this key, if its page files still have their names and lengths. */
    public static Optional<SurveyIndex> load(Path folder, String key, HadoopFiles fs) {
        byte[] manifest = fs.read(new Path(folder, MANIFEST)).orElse(new byte[0]);
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(manifest))) {
            in.setObjectInputFilter(MANIFEST_CLASSES);
            return in.readUTF().equals(fingerprintOf(key, folder, fs))
                            && in.readObject() instanceof InputSummary input
                            && in.readObject() instanceof Sharding.Summary summary
                    ? Optional.of(new SurveyIndex(folder, input, summary))
                    : Optional.empty();
        } catch (IOException | ClassNotFoundException missingOrDamaged) {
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
}
