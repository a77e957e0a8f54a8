package org.geoshepard.io.geopackage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/** Opens SQLite files without leaving anything beside them. */
final class Sqlite {

    private static final int STEPS_PER_POLL = 10_000;

    /** Reading a table takes about a step for each byte. Only a view that runs away takes this many. */
    private static final int STEPS_PER_BYTE = 200;

    private Sqlite() {}

    /** Opens a file that is not trusted: its views can neither run for ever nor make values larger than the file. */
    static Connection forReading(Path file) throws IOException, SQLException {
        // A program that has the file open keeps its latest changes in a log beside it.
        long logged = logOf(file).toFile().length();
        long size = Files.size(file) + logged;
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        Connection database = config.createConnection(addressOf(file) + (logged > 0 ? "" : "?immutable=1"));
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

    /** Opens a draft, which needs no journal since a failure discards it. */
    static Connection forWriting(Path draft) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.OFF);
        config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
        return config.createConnection(addressOf(draft));
    }

    static Path logOf(Path file) {
        return file.resolveSibling(file.getFileName() + "-wal");
    }

    /** As a URI, in which no name of a file can pass for an option. */
    private static String addressOf(Path file) {
        return "jdbc:sqlite:" + file.toUri();
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}
