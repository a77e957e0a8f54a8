package org.geoshepard.wps.internal.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Writes JSON. The plugin cannot rely on any JSON library of its server. */
final class Json {
    private static final String INDENT = "  ";

    private Json() {}

    /** A map, list, number or string. A number that is not finite becomes null. */
    static String of(Object value) {
        return of(value, "") + "\n";
    }

    /** Adds to a list of strings that is a member of an object which {@link #of} has written, and so has an item a line. */
    static String append(String object, String member, List<String> items) {
        String name = "\n" + INDENT + quoted(member) + ": ";
        String close = "\n" + INDENT + "]";
        int from = object.indexOf(name) + name.length();
        int to = object.startsWith("[]", from) ? from + "[]".length() : object.indexOf(close, from) + close.length();
        Stream<String> earlier = object.substring(from + 1, to - 1)
                .lines()
                .map(line -> line.strip().replaceFirst(",$", ""))
                .filter(item -> !item.isEmpty());
        List<String> all = Stream.concat(earlier, items.stream().map(Json::quoted))
                .distinct()
                .toList();
        return object.substring(0, from) + block("[", all, "]", INDENT) + object.substring(to);
    }

    private static String of(Object value, String indent) {
        String inner = indent + INDENT;
        if (value instanceof Map<?, ?> map) {
            return block(
                    "{",
                    map.entrySet().stream()
                            .map(entry -> quoted(entry.getKey().toString()) + ": " + of(entry.getValue(), inner))
                            .toList(),
                    "}",
                    indent);
        }
        if (value instanceof List<?> list) {
            return block("[", list.stream().map(item -> of(item, inner)).toList(), "]", indent);
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue())
                    ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
                    : "null";
        }
        return quoted(value.toString());
    }

    private static String block(String open, List<String> items, String close, String indent) {
        String newLine = "\n" + indent + INDENT;
        return items.isEmpty()
                ? open + close
                : open + newLine + String.join("," + newLine, items) + "\n" + indent + close;
    }

    /** In ASCII and free of XML markup, since GeoServer mislabels the encoding of a literal and escapes some twice. */
    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.chars().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').append((char) c);
            } else if (c < ' ' || c > '~' || "<>&'".indexOf(c) >= 0) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                quoted.append((char) c);
            }
        });
        return quoted.append('"').toString();
    }
}
