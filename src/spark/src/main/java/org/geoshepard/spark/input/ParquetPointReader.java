package org.geoshepard.spark.input;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.geoshepard.wps.internal.sample.SampleValues;
import org.jspecify.annotations.Nullable;

/** Reads the row groups in one split of a Parquet file. Columns are recognised by name, as in delimited text. */
final class ParquetPointReader implements PointReader {

    private final InputFile file;
    private final Optional<String> valueAttr;
    private final HadoopFiles fs;
    private final ParquetFileReader reader;
    private final Map<String, ColumnReader> columns = new LinkedHashMap<>();
    private long leftInGroup;

    /** From 0, in the whole file. */
    private long nextRow;

    ParquetPointReader(InputFile file, Optional<String> valueAttr, HadoopFiles fs) {
        if (!file.part().isEmpty()) {
            throw new BadInputException(
                    "%s has no layers or classes to choose from. Omit #%s.", file.name(), file.part());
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
            Header header = Header.of(names)
                    .orElseThrow(() -> new BadInputException(
                            "%s has no column x and y, or lon and lat. Numeric columns: %s.",
                            file.name(), String.join(", ", names)));
            List<Type> wanted =
                    columnsToRead(header).stream().map(schema::getType).toList();
            while (leftInGroup == 0) {
                if (!startGroup(new MessageType(schema.getName(), wanted))) {
                    return Optional.empty();
                }
            }
            return Optional.of(new Chunk(tableOf(header), Remarks.NONE));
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

    /** The coordinates, and every column that {@code valueAttr} might choose. */
    private List<String> columnsToRead(Header header) {
        List<String> chosen = valueAttr.stream()
                .flatMap(text -> Stream.concat(Stream.of(text.strip()), SampleValues.namesIn(text).stream()))
                .toList();
        return IntStream.range(0, header.names().size())
                .filter(i -> i == header.x()
                        || i == header.y()
                        || i == header.elevation()
                        || chosen.stream().anyMatch(header.names().get(i)::equalsIgnoreCase))
                .mapToObj(header.names()::get)
                .toList();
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
        nextRow = group.getRowIndexOffset().orElse(nextRow);
        return true;
    }

    /** Columns that are not read are empty, and are there only to be listed in messages. */
    private Table tableOf(Header header) {
        Source source = new Source(Path.of(file.path().getName()));
        int rows = (int) Math.min(CHUNK_SIZE, leftInGroup);
        long first = nextRow + 1;
        leftInGroup -= rows;
        nextRow += rows;
        List<Column> all = header.names().stream()
                .map(name -> read(columns.get(name), rows, source))
                .toList();
        Map<String, Column> attributes = new LinkedHashMap<>();
        IntStream.range(0, all.size())
                .forEach(i -> attributes.put(header.names().get(i), all.get(i)));
        Column z = header.elevation() < 0 ? new Column(source) : all.get(header.elevation());
        return new Table(
                source.path(),
                header.isGeographic() ? CrsText.longitudeLatitude() : null,
                attributes,
                new PointColumns(rows, all.get(header.x()), all.get(header.y()), z, row -> "row " + (first + row)));
    }

    private static Column read(@Nullable ColumnReader values, int rows, Source source) {
        Column column = new Column(source);
        for (int row = 0; values != null && row < rows; row++) {
            column.setNumber(row, numberAt(values));
            values.consume();
        }
        return column;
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
