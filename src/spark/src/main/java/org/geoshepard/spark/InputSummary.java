package org.geoshepard.spark;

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
 * What reading all files has shown.
 *
 * @see RowBatch.Report
 */
@SuppressWarnings("ArrayRecordComponent") // Intakes are never compared.
record InputSummary(
        String crs, double[] outermost, long samples, long unusable, long passedOver, long digest, String notes)
        implements Serializable {

    private static final int MOST_TOLD = 10;

    /** Fails unless every file was read, and they hold samples in one CRS. */
    static InputSummary of(List<RowBatch.Report> reports) {
        requireNoProblems(reports);
        List<RowBatch.Report> filled =
                reports.stream().filter(report -> report.samples() > 0).toList();
        long unusable = reports.stream().mapToLong(RowBatch.Report::unusable).sum();
        long passedOver =
                reports.stream().mapToLong(RowBatch.Report::passedOver).sum();
        if (filled.isEmpty()) {
            throw new BadInputException(
                    "data has no samples: %,d rows lack a position or a value, and %,d points are withheld or of other classes."
                            + " Classes follow a #, as in survey#1,2 or survey#all.",
                    unusable, passedOver);
        }
        return new InputSummary(
                commonCrs(filled),
                filled.stream()
                        .flatMapToDouble(report -> Arrays.stream(report.outermost()))
                        .toArray(),
                filled.stream().mapToLong(RowBatch.Report::samples).sum(),
                unusable,
                passedOver,
                filled.stream().mapToLong(RowBatch.Report::digest).sum(),
                firstOf(
                        reports.stream()
                                .flatMap(report -> report.notes().stream())
                                .distinct()
                                .toList(),
                        "notes on files"));
    }

    /** A line each for the first few. */
    private static String firstOf(Collection<String> messages, String kind) {
        String told = messages.stream().limit(MOST_TOLD).collect(Collectors.joining("\n"));
        return messages.size() <= MOST_TOLD
                ? told
                : String.format(Locale.ROOT, "%s%nThere are %,d more %s.", told, messages.size() - MOST_TOLD, kind);
    }

    private static void requireNoProblems(List<RowBatch.Report> reports) {
        Map<String, String> problems = new LinkedHashMap<>();
        reports.stream()
                .filter(report -> !report.problem().isEmpty())
                .forEach(report -> problems.putIfAbsent(report.file(), report.problem()));
        if (!problems.isEmpty()) {
            throw new BadInputException("%s", firstOf(problems.values(), "files that cannot be read"));
        }
    }

    private static String commonCrs(List<RowBatch.Report> reports) {
        RowBatch.Report first = reports.get(0);
        Set<String> agreeing = new HashSet<>(Set.of(first.crs()));
        for (RowBatch.Report report : reports) {
            if (agreeing.add(report.crs())
                    && !CRS.equalsIgnoreMetadata(CrsNames.decode(first.crs()), CrsNames.decode(report.crs()))) {
                throw new BadInputException(
                        "%s has %s, but %s has %s. Bring all files to one CRS, or name the true one with sourceCRS.",
                        first.file(), inWords(first.crs()), report.file(), inWords(report.crs()));
            }
        }
        return first.crs();
    }

    private static String inWords(String crs) {
        return crs.isEmpty()
                ? "no CRS"
                : "the CRS " + CrsNames.decode(crs).getName().getCode();
    }

    SurveyExtent site() {
        return PointRows.extentOf(outermost, CrsNames.decode(crs));
    }

    /** Tells what was read and what was left out, given the number of distinct places. */
    void report(long places, Job job) {
        job.note("The survey has %,d samples within %s.", samples, site());
        notes.lines().forEach(line -> job.note("%s", line));
        if (crs.isEmpty()) {
            job.note("The samples have no CRS, so their coordinates count as metres. Give sourceCRS to place them.");
        }
        if (passedOver > 0) {
            job.note("Skipped %,d points that are withheld or of other classes.", passedOver);
        }
        if (unusable > 0) {
            job.note("Skipped %,d rows without a position or a value.", unusable);
        }
        if (places < samples) {
            job.note("Averaged %,d of %,d samples into others at the same position.", samples - places, samples);
        }
    }
}
