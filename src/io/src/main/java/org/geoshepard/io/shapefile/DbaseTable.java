package org.geoshepard.io.shapefile;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.Utf8OrLegacy;
import org.geoshepard.io.table.Column;
import org.geoshepard.io.table.FieldType;
import org.geoshepard.io.table.TableBuilder;
import org.geoshepard.io.table.UniqueNames;
import org.jspecify.annotations.Nullable;

/** The attributes of a Shapefile, in dBASE III. A corrupt file throws the unchecked exceptions of {@link ByteBuffer}. */
final class DbaseTable {

    private static final int FIELD_DESCRIPTOR_BYTES = 32;
    private static final int FIELD_NAME_BYTES = 11;

    /** Code pages by language driver ID, except the Western ones, which programs write whatever the encoding. */
    private static final Map<Integer, String> CODE_PAGES = Map.ofEntries(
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

    private record Field(String name, char type, int offset, int length, int decimals) {

        /** As in GDAL, the width tells how many bits an integer needs.  */
        FieldType declaredType() {
            return switch (type) {
                case 'N', 'F' -> decimals > 0 ? FieldType.REAL : length < 10 ? FieldType.INTEGER : FieldType.INTEGER64;
                case 'L' -> FieldType.BOOLEAN;
                case 'D' -> FieldType.DATE;
                default -> FieldType.STRING;
            };
        }
    }

    private final ByteBuffer file;
    private final Charset charset;
    private final List<Field> fields = new ArrayList<>();
    private final int headerLength;
    private final int recordLength;

    /** @param codePage the content of the .cpg file, or empty */
    DbaseTable(Source source, byte[] bytes, String codePage) {
        this.file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        this.headerLength = file.getChar(8);
        this.recordLength = file.getChar(10);
        this.charset = charsetOf(codePage.isEmpty() ? CODE_PAGES.getOrDefault(file.get(29) & 0xFF, "") : codePage);
        UniqueNames names = new UniqueNames();
        int offset = 1;
        for (int position = FIELD_DESCRIPTOR_BYTES;
                position + FIELD_DESCRIPTOR_BYTES <= headerLength && file.get(position) != '\r';
                position += FIELD_DESCRIPTOR_BYTES) {
            Field field = new Field(
                    names.take(textAt(position, FIELD_NAME_BYTES)),
                    (char) file.get(position + FIELD_NAME_BYTES),
                    offset,
                    file.get(position + 16) & 0xFF,
                    file.get(position + 17) & 0xFF);
            fields.add(field);
            offset += field.length;
        }
        if (offset > recordLength || headerLength + (long) size() * recordLength > bytes.length) {
            throw source.corrupt("its .dbf file does not hold the records that it declares");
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
        return file.get(headerLength + row * recordLength) == '*';
    }

    void declareFields(TableBuilder table) {
        fields.forEach(field -> table.declare(field.name, field.declaredType()));
    }

    void copyRow(int row, TableBuilder table) {
        for (Field field : fields) {
            table.set(field.name, valueOf(field, headerLength + row * recordLength + field.offset));
        }
    }

    private @Nullable Object valueOf(Field field, int position) {
        String text = textAt(position, field.length);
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

    /** Asterisks mean null. Any other text stays text, so that a process that needs a number can report it. */
    private static @Nullable Object numberOf(String text) {
        if (text.startsWith("*") || Column.isMissing(text)) {
            return null;
        }
        OptionalLong integer = NumberText.integerOf(text.toCharArray(), 0, text.length());
        if (integer.isPresent()) {
            return integer.getAsLong();
        }
        double number = NumberText.valueOf(text);
        return Double.isNaN(number) ? text : (Object) number;
    }

    private String textAt(int position, int length) {
        int used = 0;
        while (used < length && file.get(position + used) != 0) {
            used++;
        }
        return new String(file.array(), position, used, charset).strip();
    }
}
