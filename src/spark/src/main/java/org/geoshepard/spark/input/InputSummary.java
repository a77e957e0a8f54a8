package org.geoshepard.spark.input;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.sample.SurveyExtent;
import org.geoshepard.wps.internal.tiled.PointRows;
import org.geotools.referencing.CRS;

/**
 * The totals over all input files.
 *
 * @see RowBatch.Report
 */
@SuppressWarnings("ArrayRecordComponent") // Summaries are never compared.
public record InputSummary(
        String crs, double[] extremePoints, long samples, long unusable, long filteredOut, long digest, String notes)
        implements Serializable {

    private static final int MAX_MESSAGES = 10;

    /** Fails unless every file was read, and together they have samples in one CRS. */
    public static InputSummary of(List<RowBatch.Report> reports) {
        requireNoErrors(reports);
        List<RowBatch.Report> nonEmpty =
                reports.stream().filter(report -> report.samples() > 0).toList();
        long unusable = reports.stream().mapToLong(RowBatch.Report::unusable).sum();
        long filteredOut =
                reports.stream().mapToLong(RowBatch.Report::filteredOut).sum();
        if (nonEmpty.isEmpty()) {
            throw new BadInputException(
                    "data has no samples: %,d rows lack a position or a value, and %,d points are withheld or of other classes."
                            + " Classes follow a #, as in survey#1,2 or survey#all.",
                    unusable, filteredOut);
        }
        return new InputSummary(
                commonCrs(nonEmpty),
                nonEmpty.stream()
                        .flatMapToDouble(report -> Arrays.stream(report.extremePoints()))
                        .toArray(),
                nonEmpty.stream().mapToLong(RowBatch.Report::samples).sum(),
                unusable,
                filteredOut,
                nonEmpty.stream().mapToLong(RowBatch.Report::digest).sum(),
                firstOf(
                        reports.stream()
                                .flatMap(report -> report.notes().stream())
                                .distinct()
                                .toList(),
                        "notes on files"));
    }

    /** The first few messages, one per line, and a count of the rest. */
    private static String firstOf(Collection<String> messages, String kind) {
        String listed = messages.stream().limit(MAX_MESSAGES).collect(Collectors.joining("\n"));
        return messages.size() <= MAX_MESSAGES
                ? listed
                : String.format(
                        Locale.ROOT, "%s%nThere are %,d more %s.", listed, messages.size() - MAX_MESSAGES, kind);
    }

    private static void requireNoErrors(List<RowBatch.Report> reports) {
        Map<String, String> errors = new LinkedHashMap<>();
        reports.stream()
                .filter(report -> !report.error().isEmpty())
                .forEach(report -> errors.putIfAbsent(report.file(), report.error()));
        if (!errors.isEmpty()) {
            throw new BadInputException("%s", firstOf(errors.values(), "files that cannot be read"));
        }
    }

    private static String commonCrs(List<RowBatch.Report> reports) {
        RowBatch.Report first = reports.get(0);
        Set<String> compared = new HashSet<>(Set.of(first.crs()));
        for (RowBatch.Report report : reports) {
            if (compared.add(report.crs())
                    && !CRS.equalsIgnoreMetadata(CrsNames.decode(first.crs()), CrsNames.decode(report.crs()))) {
                throw new BadInputException(
                        "%s has %s, but %s has %s. Reproject all files to one CRS, or override it with sourceCRS.",
                        first.file(), describe(first.crs()), report.file(), describe(report.crs()));
            }
        }
        return first.crs();
    }

    private static String describe(String crs) {
        return crs.isEmpty()
                ? "no CRS"
                : "the CRS " + CrsNames.decode(crs).getName().getCode();
    }

    public SurveyExtent extent() {
        return PointRows.extentOf(extremePoints, CrsNames.decode(crs));
    }

    /** Reports what was read, skipped and merged, given the number of distinct positions. */
    public void report(long distinct, Job job) {
        job.note("The survey has %,d samples within %s.", samples, extent());
        notes.lines().forEach(line -> job.note("%s", line));
        if (crs.isEmpty()) {
            job.note(
                    "The samples have no CRS, so their coordinates are taken as metres. Give sourceCRS to georeference them.");
        }
        if (filteredOut > 0) {
            job.note("Skipped %,d points that are withheld or of other classes.", filteredOut);
        }
        if (unusable > 0) {
            job.note("Skipped %,d rows without a position or a value.", unusable);
        }
        if (distinct < samples) {
            job.note("Merged %,d duplicate points among %,d samples by averaging.", samples - distinct, samples);
        }
    }
}
