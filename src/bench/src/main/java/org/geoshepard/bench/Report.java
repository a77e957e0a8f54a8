package org.geoshepard.bench;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints Markdown tables, each row as soon as it is measured. */
record Report(PrintWriter out) {

    /** Starts a table. */
    void table(String title, String... columns) {
        out.printf("%n## %s%n%n", title);
        row((Object[]) columns);
        out.println("|---".repeat(columns.length) + "|");
    }

    void row(Object... cells) {
        out.println(Stream.of(cells).map(Report::cell).collect(Collectors.joining(" | ", "| ", " |")));
    }

    /** A paragraph, from a {@link String#format} template. */
    @SuppressWarnings("AnnotateFormatMethod") // Not worth a dependency.
    void line(String template, Object... arguments) {
        out.println();
        out.println(String.format(Locale.ROOT, template, arguments));
    }

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Numbers have three significant digits, or all their integer digits. NaN means not measured. */
    private static String cell(Object content) {
        if (!(content instanceof Double number)) {
            return content.toString().replace("|", "\\|");
        }
        if (number.isNaN()) {
            return "-";
        }
        return number == 0 || number >= 999.5 ? count(Math.round(number)) : String.format(Locale.ROOT, "%.3g", number);
    }
}
