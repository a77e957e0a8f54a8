package org.geoshepard.io.shapefile;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.Utf8OrLegacy;
import org.geoshepard.io.table.Column;
import org.geoshepard.io.table.TableBuilder;
import org.geoshepard.io.table.UniqueNames;
import org.jspecify.annotations.Nullable;

/** The attributes of a Shapefile, in dBASE III. A file that contradicts itself throws what a buffer throws. */
final class DbaseTable {

    private static final int DESCRIPTOR = 32;
    private static final int NAME = 11;

    /** The code pages that the header's language byte names, but for Western ones, which programs write by habit. */
    private static final Map<Integer, String> LANGUAGES = Map.ofEntries(
            Map.entry(0x01, "437"),
            Map.entry(0x02, "850"),
            Map.entry(0x13, "932"),
            Map.entry(0x26, "866"),
            Map.entry(0x4D, "936"),
            Map.entry(0x4E, "949"),
            Map.entry(0x4F, "950"),
            Map.entry(0x64, "852"),
            Map.entry(0x65, "866"),
            Map.entry(0xC8, "1250"),
            Map.entry(0xC9, "1251"),
            Map.entry(0xCA, "1254"),
            Map.entry(0xCB, "1253"));

    private record Field(String name, char type, int offset, int length) {}

    private final ByteBuffer file;
    private final Charset charset;
    private final List<Field> fields = new ArrayList<>();
    private final int start;
    private final int rowLength;

    /** @param codePage what the .cpg file says, if anything */
    DbaseTable(Source source, byte[] bytes, String codePage) {
        this.file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        this.start = file.getChar(8);
        this.rowLength = file.getChar(10);
        this.charset = charsetOf(codePage.isEmpty() ? LANGUAGES.getOrDefault(file.get(29) & 0xFF, "") : codePage);
        UniqueNames names = new UniqueNames();
        int offset = 1;
        for (int at = DESCRIPTOR; at + DESCRIPTOR <= start && file.get(at) != '\r'; at += DESCRIPTOR) {
            Field field = new Field(
                    names.take(textAt(at, NAME)), (char) file.get(at + NAME), offset, file.get(at + 16) & 0xFF);
            fields.add(field);
            offset += field.length;
        }
        if (offset > rowLength || start + (long) size() * rowLength > bytes.length) {
            throw source.damaged("its .dbf file does not hold the rows that it declares");
        }
    }

    private static Charset charsetOf(String codePage) {
        String name = codePage.replaceFirst("(?i)^(ANSI|OEM)\\s*", "").replaceFirst("^8859-?", "ISO-8859-");
        return Stream.of("windows-" + name, "ms" + name, name)
                .filter(each -> each.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(each))
                .map(Charset::forName)
                .findFirst()
                .orElse(Utf8OrLegacy.INSTANCE);
    }

    int size() {
        return file.getInt(4);
    }

    boolean isDeleted(int row) {
        return file.get(start + row * rowLength) == '*';
    }

    void copyRow(int row, TableBuilder table) {
        for (Field field : fields) {
            table.set(field.name, cellOf(field, start + row * rowLength + field.offset));
        }
    }

    private @Nullable Object cellOf(Field field, int at) {
        String text = textAt(at, field.length);
        if (text.isEmpty()) {
            return null;
        }
        return switch (field.type) {
            case 'N', 'F' -> numberOf(text);
            case 'L' -> text.equals("?") ? null : "TtYy".contains(text);
            case 'D' -> text.matches("0+") ? null : text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
            case 'C' -> text;
            default -> null; // Memos and binary types, which Shapefiles do not have.
        };
    }

    /** Stars stand for no value. Any other text stays text, so that a process that needs a number can say so. */
    private static @Nullable Object numberOf(String text) {
        if (text.startsWith("*") || Column.isMissing(text)) {
            return null;
        }
        if (text.length() > 15 && text.matches("-?\\d{1,18}")) {
            return Long.valueOf(text);
        }
        double number = NumberText.valueOf(text);
        return Double.isNaN(number) ? text : (Object) number;
    }

    private String textAt(int at, int length) {
        int used = 0;
        while (used < length && file.get(at + used) != 0) {
            used++;
        }
        return new String(file.array(), at, used, charset).strip();
    }
}
