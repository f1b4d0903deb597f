package dev.trotterbench.jobs;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a results folder with DuckDB, which shares no code with the product or with Spark. */
public final class Stored {
  private Stored() {}

  /** Every row as text, times aside, by cell id. */
  public static List<String> rows(Path results) throws SQLException {
    return query(
            results,
            "SELECT * EXCLUDE (compile_seconds, simulation_seconds) FROM results ORDER BY cell_id")
        .stream()
        .map(Object::toString)
        .toList();
  }

  public static List<List<Object>> query(Path results, String sql) throws SQLException {
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duck.createStatement()) {
      String files = results.resolve("rows/*.parquet").toString().replace("'", "''");
      statement.execute("CREATE VIEW results AS FROM '" + files + "'");
      ResultSet answer = statement.executeQuery(sql);
      List<List<Object>> rows = new ArrayList<>();
      while (answer.next()) {
        Object[] row = new Object[answer.getMetaData().getColumnCount()];
        for (int i = 0; i < row.length; i++) {
          row[i] = answer.getObject(i + 1);
        }
        rows.add(Arrays.asList(row));
      }
      return rows;
    }
  }

  /** Each file below a folder, with its size and the time of its last change. */
  public static Map<Path, String> snapshot(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .map(Path::toFile)
          .filter(File::isFile)
          .collect(
              Collectors.toMap(File::toPath, file -> file.length() + " " + file.lastModified()));
    }
  }
}
