package dev.trotterbench.jobs.results;

import dev.trotterbench.jobs.storage.Location;
import java.io.IOException;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Files such as part-000001.parquet, whose numbers give the order in which they were committed. */
record NumberedFiles(Location folder, String prefix, String extension) {
  Location file(int number) {
    return folder.child(String.format(Locale.ROOT, "%s-%06d.%s", prefix, number, extension));
  }

  SortedMap<Integer, Location> list() throws IOException {
    Pattern pattern = Pattern.compile(prefix + "-(\\d{1,9})\\." + extension);
    SortedMap<Integer, Location> files = new TreeMap<>();
    for (Location file : folder.children()) {
      Matcher name = pattern.matcher(file.name());
      if (name.matches()) {
        files.put(Integer.parseInt(name.group(1)), file);
      }
    }
    return files;
  }
}
