package org.geoshepard.spark.input;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.delimited.Header;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.table.Column;
import org.geoshepard.io.table.PointColumns;
import org.geoshepard.io.table.Table;
import org.geoshepard.spark.fs.HadoopFiles;

/** Reads the row groups in one split of a Parquet file. Columns are recognised by name, as in delimited text. */
final class ParquetPointReader implements PointReader {

    private final InputFile file;
    private final Optional<String> valueAttr;
    private final HadoopFiles fs;
    private final ParquetFileReader reader;
    private final Map<String, ColumnReader> columns = new LinkedHashMap<>();
    private long leftInGroup;

    ParquetPointReader(InputFile file, Optional<String> valueAttr, HadoopFiles fs) {
        if (!file.part().isEmpty()) {
            throw new BadInputException("%s has no layers or classes to choose from. Omit #%s.", HadoopFiles.nameOf(file.path()), file.part());
        }
        this.file = file;
        this.valueAttr = valueAttr;
        this.fs = fs;
        this.reader = reading(
                file,
                fs,
                system -> ParquetFileReader.open(
                        HadoopInputFile.fromPath(file.path(), fs.configuration()),
                        HadoopReadOptions.builder(fs.configuration())
                                .withRange(file.from(), file.to())
                                .usePageChecksumVerification(true)
                                .build()));
    }

    /** Parquet reports corruption with many kinds of exception, including plain {@code RuntimeException}. */
    private static <T> T reading(InputFile file, HadoopFiles fs, HadoopFiles.Action<T> action) {
        return fs.attempt("read", file.path(), system -> {
            try {
                return action.on(system);
            } catch (BadInputException e) {
                throw e;
            } catch (RuntimeException e) {
                throw new IOException("it is damaged or not a Parquet file (" + e.getMessage() + ")");
            }
        });
    }

    @Override
    public Optional<Chunk> next() {
        return reading(file, fs, system -> {
            MessageType schema = reader.getFileMetaData().getSchema();
            List<String> names = schema.getFields().stream()
                    .filter(ParquetPointReader::isNumeric)
                    .map(Type::getName)
                    .toList();
            Header header = Header.of(names).orElseThrow(() -> missingColumn("x and y, or lon and lat", names));
            List<String> wanted = List.of(names.get(header.x()), names.get(header.y()), valueColumn(header));
            while (leftInGroup == 0) {
                if (!startGroup(new MessageType(
                        schema.getName(),
                        wanted.stream().distinct().map(schema::getType).toList()))) {
                    return Optional.empty();
                }
            }
            return Optional.of(new Chunk(tableOf(wanted, header.isGeographic()), 0, List.of()));
        });
    }

    private static boolean isNumeric(Type field) {
        return field.isPrimitive()
                && !field.isRepetition(Type.Repetition.REPEATED)
                && switch (field.asPrimitiveType().getPrimitiveTypeName()) {
                    case DOUBLE, FLOAT, INT32, INT64 -> true;
                    default -> field.getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation;
                };
    }

    private String valueColumn(Header header) {
        List<String> names = header.names();
        if (valueAttr.isEmpty() && header.z() >= 0) {
            return names.get(header.z());
        }
        String name = valueAttr
                .orElseThrow(() -> missingColumn("z, so name one with valueAttr", names))
                .strip();
        return names.contains(name)
                ? name
                : names.stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> missingColumn('"' + name + '"', names));
    }

    private BadInputException missingColumn(String columns, List<String> names) {
        return new BadInputException(
                "%s has no column %s. Numeric columns: %s.",
                HadoopFiles.nameOf(file.path()), columns, String.join(", ", names));
    }

    private boolean startGroup(MessageType wanted) throws IOException {
        reader.setRequestedSchema(wanted);
        PageReadStore group = reader.readNextRowGroup();
        if (group == null) {
            return false;
        }
        ColumnReadStore store = new ColumnReadStoreImpl(
                group,
                new GroupRecordConverter(wanted).getRootConverter(),
                wanted,
                reader.getFileMetaData().getCreatedBy());
        wanted.getColumns().forEach(column -> columns.put(column.getPath()[0], store.getColumnReader(column)));
        leftInGroup = group.getRowCount();
        return true;
    }

    /** The names are those of x, y and the value. */
    private Table tableOf(List<String> names, boolean isGeographic) {
        Source source = new Source(Path.of(file.path().getName()));
        int rows = (int) Math.min(CHUNK_SIZE, leftInGroup);
        leftInGroup -= rows;
        Map<String, Column> read = new HashMap<>();
        columns.forEach((name, values) -> {
            Column column = new Column(source);
            for (int row = 0; row < rows; row++) {
                column.setNumber(row, numberAt(values));
                values.consume();
            }
            read.put(name, column);
        });
        List<Column> axes = names.stream().map(read::get).toList();
        return new Table(
                source.path(),
                isGeographic ? CrsText.longitudeLatitude() : null,
                Map.of(valueAttr.orElse("z").strip(), axes.get(2)),
                new PointColumns(rows, axes.get(0), axes.get(1), axes.get(2), row -> "a row"));
    }

    private static double numberAt(ColumnReader values) {
        ColumnDescriptor column = values.getDescriptor();
        if (values.getCurrentDefinitionLevel() < column.getMaxDefinitionLevel()) {
            return Double.NaN;
        }
        int scale = column.getPrimitiveType().getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation decimal
                ? decimal.getScale()
                : 0;
        return switch (column.getPrimitiveType().getPrimitiveTypeName()) {
            case DOUBLE -> values.getDouble();
            case FLOAT -> values.getFloat();
            case INT32 -> BigDecimal.valueOf(values.getInteger(), scale).doubleValue();
            case INT64 -> BigDecimal.valueOf(values.getLong(), scale).doubleValue();
            default -> new BigDecimal(new BigInteger(values.getBinary().getBytes()), scale).doubleValue();
        };
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
