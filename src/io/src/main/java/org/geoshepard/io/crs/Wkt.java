package org.geoshepard.io.crs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.io.file.FileErrors;
import org.geoshepard.wps.internal.runtime.Setting;

/**
 * An element of well-known text, of any version or dialect: a keyword, its values and its nested elements. Whatever is
 * malformed or missing throws an {@link IllegalArgumentException}.
 *
 * @param values the strings, numbers and bare words, as they are written
 */
record Wkt(String keyword, List<String> values, List<Wkt> children) {

    /** The first element in a text with one of these keywords, which are given as a regular expression. */
    static Optional<Wkt> find(String keywords, String input, String text) {
        Matcher start = Pattern.compile("(?i)\\b(" + keywords + ")\\s*[\\[(]").matcher(text);
        return start.find()
                ? Optional.of(new Parser(input, text, start.end()).element(start.group(1), 1))
                : Optional.empty();
    }

    /** Strings are quoted, and elements nested. Other items are written as they are. */
    static Wkt of(String keyword, Object... items) {
        List<String> values = new ArrayList<>();
        List<Wkt> children = new ArrayList<>();
        for (Object item : items) {
            if (item instanceof Wkt child) {
                children.add(child);
            } else if (item instanceof String text) {
                values.add('"' + text.replace('"', ' ') + '"');
            } else {
                values.add(item instanceof Double number ? format(number) : item.toString());
            }
        }
        return new Wkt(keyword, values, children);
    }

    /** To 15 digits, which hides the rounding of conversions between units. */
    private static String format(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
    }

    Wkt with(Stream<Wkt> more) {
        return new Wkt(keyword, values, Stream.concat(children.stream(), more).toList());
    }

    Wkt withCode(OptionalInt epsgCode) {
        return with(epsgCode.stream().mapToObj(code -> of("AUTHORITY", "EPSG", String.valueOf(code))));
    }

    Wkt without(String keywords) {
        return new Wkt(
                keyword,
                values,
                children.stream().filter(child -> !child.is(keywords)).toList());
    }

    boolean is(String keywords) {
        return keyword.matches(keywords);
    }

    Stream<Wkt> all(String keywords) {
        return children.stream().filter(child -> child.is(keywords));
    }

    Optional<Wkt> first(String keywords) {
        return all(keywords).findFirst();
    }

    Wkt require(String keywords) {
        return first(keywords).orElseThrow(() -> new IllegalArgumentException(keyword + " lacks " + keywords));
    }

    String name() {
        return text(0).isBlank() ? "unnamed" : text(0);
    }

    String text(int index) {
        if (index >= values.size()) {
            throw new IllegalArgumentException(keyword + " lacks a value");
        }
        return values.get(index).replace("\"", "").strip();
    }

    double number(int index) {
        double number = Double.parseDouble(text(index));
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException(keyword + " has no finite value");
        }
        return number;
    }

    OptionalInt epsgCode() {
        return all("AUTHORITY|ID")
                .filter(id -> id.values.size() > 1
                        && id.text(0).equalsIgnoreCase("EPSG")
                        && id.text(1).matches("[1-9]\\d{0,8}"))
                .mapToInt(id -> Integer.parseInt(id.text(1)))
                .findFirst();
    }

    @Override
    public String toString() {
        return Stream.concat(values.stream(), children.stream().map(Wkt::toString))
                .collect(Collectors.joining(",", keyword + "[", "]"));
    }

    private static final class Parser {
        private final String input;
        private final String text;
        private final int maxDepth = Setting.MAX_NESTING.get();
        private int position;

        Parser(String input, String text, int position) {
            this.input = input;
            this.text = text;
            this.position = position;
        }

        /** Reads from after the opening bracket to after the closing one. */
        Wkt element(String keyword, int depth) {
            if (depth > maxDepth) {
                throw FileErrors.tooDeep(input);
            }
            List<String> values = new ArrayList<>();
            List<Wkt> children = new ArrayList<>();
            while (true) {
                String token = token();
                char delimiter = text.charAt(position++);
                if (delimiter == '[' || delimiter == '(') {
                    children.add(element(token, depth + 1));
                } else if (!token.isEmpty()) {
                    values.add(token);
                }
                if (delimiter == ']' || delimiter == ')') {
                    return new Wkt(keyword.toUpperCase(Locale.ROOT), values, children);
                }
            }
        }

        /** Reads up to the next bracket or comma that is not in quotes. */
        private String token() {
            int start = position;
            for (boolean isQuoted = false; position < text.length(); position++) {
                isQuoted ^= text.charAt(position) == '"';
                if (!isQuoted && "[](),".indexOf(text.charAt(position)) >= 0) {
                    return text.substring(start, position).strip();
                }
            }
            throw new IllegalArgumentException("A bracket is not closed.");
        }
    }
}
