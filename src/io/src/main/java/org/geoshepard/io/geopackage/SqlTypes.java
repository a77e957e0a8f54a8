package org.geoshepard.io.geopackage;

import java.util.Optional;
import org.geoshepard.io.table.FieldType;

/** The data types of the GeoPackage standard, table 1. */
final class SqlTypes {

    private SqlTypes() {}

    /** A computed column of a view has none of these. */
    static Optional<FieldType> parse(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "TINYINT", "SMALLINT", "MEDIUMINT" -> FieldType.INTEGER;
                    case "INT", "INTEGER" -> FieldType.INTEGER64;
                    case "FLOAT", "DOUBLE", "REAL" -> FieldType.REAL;
                    case "BOOLEAN" -> FieldType.BOOLEAN;
                    case "DATE" -> FieldType.DATE;
                    case "DATETIME" -> FieldType.DATE_TIME;
                    case "TEXT" -> FieldType.STRING;
                    default -> null;
                });
    }

    static String nameOf(FieldType type) {
        return switch (type) {
            case INTEGER -> "MEDIUMINT";
            case INTEGER64 -> "INTEGER";
            case REAL -> "REAL";
            case BOOLEAN -> "BOOLEAN";
            case DATE -> "DATE";
            case DATE_TIME -> "DATETIME";
            case STRING, ANY -> "TEXT";
        };
    }
}
