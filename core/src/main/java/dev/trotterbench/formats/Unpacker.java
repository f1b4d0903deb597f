package dev.trotterbench.formats;

import static dev.trotterbench.common.TextDecoder.startsWith;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.TextDecoder;
import dev.trotterbench.formats.hdf5.Hdf5Reader;
import dev.trotterbench.formats.scan.ByteBudget;
import dev.trotterbench.formats.scan.Limit;
import dev.trotterbench.formats.scan.Source;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Extracts the texts from a file that may be gzipped, zipped or in HDF5, also one within another.
 * Each layer is known by its first bytes.
 */
final class Unpacker {
  private static final int NAMES_IN_A_MESSAGE = 5;
  private static final int ZIP_END_RECORD_BYTES = 22;
  private static final int ZIP64_COUNT = 0xFFFF;

  private final Source file;
  private final @Nullable NamePattern pattern;
  private final ByteBudget budget = new ByteBudget();
  private final List<NamedHamiltonian> found = new ArrayList<>();
  private final List<String> passedOver = new ArrayList<>();

  Unpacker(Source file, @Nullable NamePattern pattern) {
    this.pattern = pattern;
    this.file = file;
  }

  List<NamedHamiltonian> read(byte[] bytes) {
    unpack(file, "", bytes, 0);
    if (found.isEmpty() && !passedOver.isEmpty()) {
      throw file.refusal(
          "no qubit operator matches --dataset '%s'; the names include %s"
              .formatted(pattern, String.join(", ", passedOver)));
    }
    if (found.isEmpty()) {
      throw file.refusal("holds no qubit operator");
    }
    return List.copyOf(found);
  }

  /** The member is the path within a zip file, and empty outside one. */
  private void unpack(Source source, String member, byte[] bytes, int depth) {
    Limit.ARCHIVES.check(depth, source.place());
    if (startsWith(bytes, 0, 0x1F, 0x8B)) {
      unpack(source, member, gunzip(source, bytes), depth + 1);
    } else if (startsWith(bytes, 0, 'P', 'K', 3, 4) || startsWith(bytes, 0, 'P', 'K', 5, 6)) {
      unzip(source, bytes, depth + 1);
    } else if (startsWith(bytes, 0, 0x89, 'H', 'D', 'F')) {
      readHdf5(source, bytes);
    } else if (member.isEmpty() || isWanted(member, source.name())) {
      readText(source, bytes);
    }
  }

  private void readText(Source source, byte[] bytes) {
    try {
      String text = TextDecoder.decode(source.place(), bytes, source.options().encoding());
      found.add(new TextReader(source, text).read());
    } catch (BadInputException e) {
      String unread = UnreadFormats.describe(bytes);
      throw unread == null ? e : source.refusal(unread, e);
    }
  }

  private void readHdf5(Source source, byte[] bytes) {
    String prefix = source.name() + "/";
    Hdf5Reader reader = new Hdf5Reader(source, path -> isWanted(path, prefix + path), budget);
    found.addAll(
        reader.read(
            bytes,
            dataset -> {
              TextReader text =
                  new TextReader(
                      source.member(dataset.path(), prefix + dataset.path()), dataset.content());
              if (dataset.qubits() != null) {
                text.declareQubits(dataset.qubits());
              }
              return text.read();
            }));
  }

  private boolean isWanted(String path, String name) {

    if (pattern == null
        || pattern.matches(path)
        || pattern.matches(name)
        || pattern.matches(Source.lastSegment(path))
        || pattern.matches(Source.lastSegment(name))) {
      return true;
    }
    if (passedOver.size() < NAMES_IN_A_MESSAGE) {
      passedOver.add(path);
    }
    return false;
  }

  private byte[] gunzip(Source source, byte[] bytes) {
    try (InputStream trial = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16);
        InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16)) {
      return readExactly(in, budget.measure(trial, source));
    } catch (IOException e) {
      throw source.refusal("a damaged or cut-off gzip file", e);
    }
  }

  private void unzip(Source source, byte[] bytes, int depth) {
    try (ZipInputStream zip = openZip(bytes)) {
      for (int size : measureMembers(source, bytes)) {
        ZipEntry entry = zip.getNextEntry();
        String path = entry.getName();
        if (entry.isDirectory() || path.startsWith("__MACOSX/")) {
          continue;
        }
        String name = Source.lastSegment(path);
        if (name.startsWith(".") || FileNames.isNotData(name)) {
          source.warn("skipped " + Source.quote(path));
        } else {
          Source member = source.member(path, Source.withoutExtension(path));
          unpack(member, path, readExactly(zip, size), depth);
        }
      }
    } catch (IOException e) {
      throw source.refusal("a damaged, encrypted or cut-off zip file", e);
    }
  }

  private List<Integer> measureMembers(Source source, byte[] bytes) throws IOException {
    List<Integer> sizes = new ArrayList<>();
    try (ZipInputStream zip = openZip(bytes)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (List.of("[Content_Types].xml", "mimetype").contains(entry.getName())) {
          throw source.refusal("a spreadsheet or document; save it as CSV or plain text");
        }
        Limit.ZIP_MEMBERS.check(sizes.size() + 1L, source.place());
        sizes.add(budget.measure(zip, source));
      }
    } catch (IllegalArgumentException e) {
      throw new IOException("a member's name is malformed", e);
    }
    // ZipInputStream ends quietly at a damaged header, which would lose the members after it.
    int declared = declaredMembers(bytes);
    if (declared != sizes.size() && declared != ZIP64_COUNT) {
      throw new IOException(sizes.size() + " members of " + declared);
    }
    return sizes;
  }

  /** The count in the record that ends a zip file, or −1 if the record is missing. */
  private static int declaredMembers(byte[] bytes) {
    for (int at = bytes.length - ZIP_END_RECORD_BYTES; at >= 0; at--) {
      if (startsWith(bytes, at, 'P', 'K', 5, 6)) {
        return (bytes[at + 10] & 0xFF) | (bytes[at + 11] & 0xFF) << 8;
      }
    }
    return -1;
  }

  /**
   * Names that are not marked as UTF-8 are in the code page of DOS. Commons Compress would read the
   * directory for us, but takes 100 ms to open its first file where the JDK takes under 1 ms.
   */
  private static ZipInputStream openZip(byte[] bytes) {
    return new ZipInputStream(new ByteArrayInputStream(bytes), TextDecoder.charset("IBM437"));
  }

  private static byte[] readExactly(InputStream in, int size) throws IOException {
    byte[] bytes = new byte[size];
    in.readNBytes(bytes, 0, size);
    return bytes;
  }
}
