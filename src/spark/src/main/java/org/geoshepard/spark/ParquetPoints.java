package org.geoshepard.spark;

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

/** Reads the row groups in a stretch of a Parquet file. Its columns are named as those of delimited text are. */
final class ParquetPoints implements PointFile {

    private final InputFile file;
    private final Optional<String> valueAttr;
    private final HadoopFiles disk;
    private final ParquetFileReader reader;
    private final Map<String, ColumnReader> columns = new LinkedHashMap<>();
    private long leftInGroup;

    ParquetPoints(InputFile file, Optional<String> valueAttr, HadoopFiles disk) {
        this.file = file;
        this.valueAttr = valueAttr;
        this.disk = disk;
        this.reader = reading(
                file,
                disk,
                system -> ParquetFileReader.open(
                        HadoopInputFile.fromPath(file.path(), disk.configuration()),
                        HadoopReadOptions.builder(disk.configuration())
                                .withRange(file.from(), file.to())
                                .usePageChecksumVerification(true)
                                .build()));
    }

    /** Parquet reports damage by exceptions of many kinds, down to the plainest. */
    private static <T> T reading(InputFile file, HadoopFiles disk, HadoopFiles.Action<T> action) {
        return disk.attempt("read", file.path(), system -> {
            try {
                return action.on(system);
            } catch (BadInputException e) {
                throw e;
            } catch (RuntimeException e) {
                throw new IOException("it is damaged or no Parquet file (" + e.getMessage() + ")");
            }
        });
    }

    @Override
    public Optional<Portion> next() {
        return reading(file, disk, system -> {
            MessageType schema = reader.getFileMetaData().getSchema();
            List<String> names = schema.getFields().stream()
                    .filter(ParquetPoints::isNumeric)
                    .map(Type::getName)
                    .toList();
            Header header = Header.of(names).orElseThrow(() -> lacks("x and y, or lon and lat", names));
            List<String> wanted = List.of(names.get(header.x()), names.get(header.y()), valueColumn(header));
            while (leftInGroup == 0) {
                if (!startGroup(new MessageType(
                        schema.getName(),
                        wanted.stream().distinct().map(schema::getType).toList()))) {
                    return Optional.empty();
                }
            }
            return Optional.of(new Portion(tableOf(wanted, header.isGeographic()), 0, List.of()));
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
                .orElseThrow(() -> lacks("z, so name one with valueAttr", names))
                .strip();
        return names.contains(name)
                ? name
                : names.stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> lacks('"' + name + '"', names));
    }

    private BadInputException lacks(String columns, List<String> names) {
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
        int rows = (int) Math.min(LAYER, leftInGroup);
        leftInGroup -= rows;
        Map<String, Column> read = new HashMap<>();
        columns.forEach((name, cells) -> {
            Column column = new Column(source);
            for (int row = 0; row < rows; row++) {
                column.setNumber(row, numberAt(cells));
                cells.consume();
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

    private static double numberAt(ColumnReader cells) {
        ColumnDescriptor column = cells.getDescriptor();
        if (cells.getCurrentDefinitionLevel() < column.getMaxDefinitionLevel()) {
            return Double.NaN;
        }
        int scale = column.getPrimitiveType().getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation decimal
                ? decimal.getScale()
                : 0;
        return switch (column.getPrimitiveType().getPrimitiveTypeName()) {
            case DOUBLE -> cells.getDouble();
            case FLOAT -> cells.getFloat();
            case INT32 -> BigDecimal.valueOf(cells.getInteger(), scale).doubleValue();
            case INT64 -> BigDecimal.valueOf(cells.getLong(), scale).doubleValue();
            default -> new BigDecimal(new BigInteger(cells.getBinary().getBytes()), scale).doubleValue();
        };
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
