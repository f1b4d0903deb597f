package dev.trotterbench.jobs.results;

import dev.trotterbench.workbench.files.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Files such as part-000001.parquet, whose numbers give the order in which they were committed. */
record NumberedFiles(Location folder, String prefix, String extension) {
  Location file(int number) {
    return folder.child(String.format(Locale.ROOT, "%s-%06d.%s", prefix, number, extension));
  }

  record Numbered(int number, Location file) {}

  /** By number. A file that was named by hand may lack the zeros, and so share its number. */
  List<Numbered> list() throws IOException {
    Pattern pattern = Pattern.compile(prefix + "-(\\d{1,9})\\." + extension);
    List<Numbered> files = new ArrayList<>();
    for (Location file : folder.children()) {
      Matcher name = pattern.matcher(file.name());
      if (name.matches()) {
        files.add(new Numbered(Integer.parseInt(name.group(1)), file));
      }
    }
    files.sort(Comparator.comparingInt(Numbered::number));
    return files;
  }
}
