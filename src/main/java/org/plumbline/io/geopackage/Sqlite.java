package org.plumbline.io.geopackage;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** An SQLite database. Values go in as parameters, and names through {@link #quote}. */
final class Sqlite implements AutoCloseable {
  private final Connection connection;

  private Sqlite(Path file, String options, SQLiteConfig config) throws SQLException {
    // As a URI, so that a ? in the file's name is not taken for the start of options.
    this.connection = config.createConnection("jdbc:sqlite:" + file.toUri() + options);
  }

  static Sqlite toRead(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    return new Sqlite(file, "", config);
  }

  /** Ignores any journal, and makes none of the files that a reader in WAL mode leaves behind. */
  static Sqlite toInspect(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    return new Sqlite(file, "?immutable=1", config);
  }

  /** With no journal: the file is a copy that is thrown away if anything fails. */
  static Sqlite toWrite(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
    config.setGetGeneratedKeys(false);
    config.setCacheSize(-32_000);
    return new Sqlite(file, "", config);
  }

  /** Whether the fault lies in the file's content rather than in the machine. */
  static boolean isDamage(SQLException e) {
    int code = e.getErrorCode() & 0xFF;
    return code == SQLiteErrorCode.SQLITE_CORRUPT.code
        || code == SQLiteErrorCode.SQLITE_NOTADB.code;
  }

  static String quote(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  PreparedStatement prepare(String sql, @Nullable Object... values) throws SQLException {
    PreparedStatement statement = connection.prepareStatement(sql);
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  void run(String sql, @Nullable Object... values) throws SQLException {
    try (PreparedStatement statement = prepare(sql, values)) {
      statement.execute();
    }
  }

  /** Every row of a small result as text, with "" for NULL. */
  List<List<String>> query(String sql, Object... values) throws SQLException {
    List<List<String>> rows = new ArrayList<>();
    try (PreparedStatement statement = prepare(sql, values);
        ResultSet result = statement.executeQuery()) {
      while (result.next()) {
        List<String> row = new ArrayList<>();
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
          row.add(result.getString(i) == null ? "" : result.getString(i));
        }
        rows.add(row);
      }
    }
    return rows;
  }

  boolean hasTable(String name) throws SQLException {
    return !query("SELECT 1 FROM sqlite_master WHERE name = ? COLLATE NOCASE", name).isEmpty();
  }

  /** Starts one transaction, which {@link #commit} ends. */
  void begin() throws SQLException {
    connection.setAutoCommit(false);
  }

  void commit() throws SQLException {
    connection.commit();
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
