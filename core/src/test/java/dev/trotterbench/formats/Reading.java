package dev.trotterbench.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** One reading of a file in memory, and the warnings that it gave. */
final class Reading {
  final List<String> warnings = new ArrayList<>();

  private final byte[] bytes;
  private final Map<String, String> flags = new HashMap<>();
  private String fileName = "folder/h.txt";

  private Reading(byte[] bytes) {
    this.bytes = bytes;
  }

  static Reading of(byte[] bytes) {
    return new Reading(bytes);
  }

  static Reading of(String text) {
    return new Reading(text.getBytes(UTF_8));
  }

  Reading named(String name) {
    fileName = name;
    return this;
  }

  Reading with(String flag, String value) {
    flags.put(flag, value);
    return this;
  }

  List<NamedHamiltonian> all() {
    return HamiltonianReader.read(
        fileName, new ByteArrayInputStream(bytes), ReadOptions.of(flags), warnings::add);
  }

  NamedHamiltonian one() {
    List<NamedHamiltonian> all = all();
    assertThat(all).hasSize(1);
    return all.get(0);
  }

  /** As in {@code 0.5 XZ, -1.0 II}. */
  String terms() {
    return terms(one().hamiltonian());
  }

  static String terms(Hamiltonian hamiltonian) {
    return hamiltonian.allTerms().stream()
        .map(term -> term.coefficient() + " " + term.pauli())
        .collect(Collectors.joining(", "));
  }

  /** The message, which must be one line that starts with the file's name. */
  String refusal() {
    BadInputException refusal = catchThrowableOfType(BadInputException.class, this::all);
    assertThat(refusal).as("a refusal").isNotNull();
    assertThat(refusal.getMessage()).startsWith(fileName).hasLineCount(1);
    return refusal.getMessage();
  }

  static byte[] resource(String name) {
    try (InputStream in = Reading.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] gzip(byte[] content) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** With the members in the order of their names. */
  static byte[] zip(Map<String, byte[]> members) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
        ZipEntry entry = new ZipEntry(member.getKey());
        entry.setTime(0);
        out.putNextEntry(entry);
        out.write(member.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }
}
