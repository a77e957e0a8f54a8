package org.geoshepard.io.geopackage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/** Opens SQLite files without leaving anything beside them. */
final class Sqlite {

    static final String MAGIC_NUMBER = "SQLite format 3\0";

    private static final int STEPS_PER_POLL = 10_000;

    /** Reading a table takes about one SQLite instruction per byte. The margin is a judgement, to stop only runaway views. */
    private static final int STEPS_PER_BYTE = 200;

    private Sqlite() {}

    /** Opens an untrusted file: its views can neither run indefinitely nor create values larger than the file. */
    static Connection forReading(Path file) throws IOException, SQLException {
        // A program that has the file open keeps its latest changes in the write-ahead log.
        long walBytes = walOf(file).toFile().length();
        long size = Files.size(file) + walBytes;
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        Connection database = config.createConnection(urlOf(file) + (walBytes > 0 ? "" : "?immutable=1"));
        try (Statement statement = database.createStatement()) {
            statement.execute("PRAGMA trusted_schema = OFF");
            ((SQLiteConnection) database)
                    .setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, (int) Math.min(size, Integer.MAX_VALUE));
            ProgressHandler.setHandler(database, STEPS_PER_POLL, new ProgressHandler() {
                private long steps;

                @Override
                protected int progress() {
                    steps += STEPS_PER_POLL;
                    return steps > STEPS_PER_BYTE * size ? 1 : 0;
                }
            });
            return database;
        } catch (SQLException e) {
            database.close();
            throw e;
        }
    }

    /** Opens a temporary file, which needs no journal since a failure discards it. */
    static Connection forWriting(Path temp) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.OFF);
        config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
        Connection database = config.createConnection(urlOf(temp));
        try {
            execute(database, "PRAGMA trusted_schema = OFF"); // It may be a copy of any file.
            return database;
        } catch (SQLException e) {
            database.close();
            throw e;
        }
    }

    static void execute(Connection database, String sql, @Nullable Object... values) throws SQLException {
        query(database, sql, values);
    }

    /** Runs a statement, and returns the first column of its result. */
    static List<String> query(Connection database, String sql, @Nullable Object... values) throws SQLException {
        try (PreparedStatement statement = database.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            List<String> column = new ArrayList<>();
            if (statement.execute()) {
                try (ResultSet rows = statement.getResultSet()) {
                    while (rows.next()) {
                        column.add(String.valueOf(rows.getString(1)));
                    }
                }
            }
            return column;
        }
    }

    static boolean hasColumn(Connection database, String table, String column) throws SQLException {
        return !query(database, "SELECT 1 FROM pragma_table_info(?) WHERE name = ?", table, column)
                .isEmpty();
    }

    static Path walOf(Path file) {
        return file.resolveSibling(file.getFileName() + "-wal");
    }

    /** The path is given as a URI, so that no file name can be parsed as an option. */
    private static String urlOf(Path file) {
        return "jdbc:sqlite:" + file.toUri();
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}
