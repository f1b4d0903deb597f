package dev.trotterbench.workbench.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.formats.ReadOptions;
import dev.trotterbench.jobs.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private List<String> names(Object... sources) {
    Setting setting =
        new Setting("--hamiltonians", Stream.of(sources).map(Object::toString).toList());
    return new Inputs(ReadOptions.of(Map.of()), Map.of(), warnings::add)
        .load(setting).stream().map(input -> input.named().name()).toList();
  }

  private void write(String... files) throws IOException {
    for (String file : files) {
      Cli.write(folder.resolve(file), "1 XZ\n");
    }
  }

  @Test
  void readmeAndHiddenFilesArePassedOver() throws IOException {
    write("a.txt");
    Cli.write(folder.resolve("README.md"), "Our molecules");
    Cli.write(folder.resolve(".git/config"), "[core]");
    Cli.write(folder.resolve(".DS_Store"), "\0\0");
    assertThat(names(folder)).containsExactly("a");
    assertThat(warnings).singleElement().asString().contains("README.md: skipped");
  }

  @Test
  void dataFileWhoseNameOnlyBeginsLikeAReadmeIsRead() throws IOException {
    write("sources_of_error.txt");
    assertThat(names(folder)).containsExactly("sources_of_error");
  }

  @Test
  void namesakesStayApart() throws IOException {
    write("old/jw/h2.txt", "new/jw/h2.txt", "new/lih.txt", "new/lih.dat", "new/water.txt");
    assertThat(names(folder))
        .containsExactly("new/jw/h2", "lih.dat", "lih.txt", "water", "old/jw/h2");
  }

  @Test
  void fileReachedTwiceIsReadOnce() throws IOException {
    write("data/a.txt");
    Files.createSymbolicLink(folder.resolve("data/loop"), folder);
    assertThat(names(folder, folder.resolve("data/../data/a.txt"), folder.toUri() + "data/a.txt"))
        .containsExactly("a");
  }

  @Test
  void globsReachIntoFolders() throws IOException {
    write("a1.txt", "x/a2.txt", "x/y/a3.txt", "x/y/b.txt", "odd[1].txt");
    assertThat(names(folder + "/*/a?.txt")).containsExactly("a2");
    assertThat(names(folder + "/**/a*.txt")).containsExactly("a1", "a2", "a3");
    assertThat(names(folder + "/odd[1].txt")).containsExactly("odd[1]");
  }
}
