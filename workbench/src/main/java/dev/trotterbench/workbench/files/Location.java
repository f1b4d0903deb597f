package dev.trotterbench.workbench.files;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Digest;
import dev.trotterbench.common.Failures;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** A file or folder, which need not exist. Its {@code toString} is what the user would type. */
public interface Location {
  /** A URI, or a path on the default file system: the local disk unless a cluster sets another. */
  static Location of(String pathOrUri) {
    if (pathOrUri.startsWith("file:")) {
      return LocalLocation.ofUri(pathOrUri);
    }
    boolean submitted = System.getProperty("spark.submit.deployMode") != null;
    if (!hasScheme(pathOrUri) && !submitted) {
      return LocalLocation.of(pathOrUri);
    }
    return ServiceLoader.load(Remote.class, Location.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () -> new BadInputException(pathOrUri + ": only local files can be read without Spark"))
        .find(pathOrUri)
        .orElseGet(() -> LocalLocation.of(pathOrUri));
  }

  /** Other file systems. They need Hadoop, so the module that has Spark provides them. */
  interface Remote {
    /** Empty for a plain path, unless the default file system is another than the local disk. */
    Optional<Location> find(String pathOrUri);
  }

  static boolean hasScheme(String pathOrUri) {
    return pathOrUri.matches("(?s)([a-zA-Z][a-zA-Z0-9+.-]+://|file:).*");
  }

  /** The last segment. */
  String name();

  /** One absolute spelling, the same however the place was reached. */
  String canonicalUri();

  /** Whether only this machine can see it. */
  boolean isLocal();

  Location child(String name);

  Location parent();

  boolean exists() throws IOException;

  boolean isDirectory() throws IOException;

  /** A folder's entries by name; none if there is no such folder. */
  List<Location> children() throws IOException;

  long size() throws IOException;

  InputStream open() throws IOException;

  /** Writes the file, and the folders above it, over any that is there. */
  void replace(byte[] content) throws IOException;

  /**
   * Writes the file unless one is there. Readers see all of it or none, and of several writers
   * exactly one gets true. Every commit rests on this.
   */
  boolean createIfAbsent(byte[] content) throws IOException;

  default byte[] read() throws IOException {
    try (InputStream in = open()) {
      return in.readAllBytes();
    }
  }

  /** A hash of the file's bytes, which are never all in memory. */
  default String contentHash() throws IOException {
    Digest digest = new Digest();
    try (InputStream in = open()) {
      for (byte[] block = in.readNBytes(1 << 16);
          block.length > 0;
          block = in.readNBytes(1 << 16)) {
        digest.add(new String(block, StandardCharsets.ISO_8859_1));
      }
    }
    return digest.id();
  }

  /** One line for a failure to reach this place. */
  default String describe(IOException failure) {
    if (failure instanceof NoSuchFileException || failure instanceof FileNotFoundException) {
      return this + ": no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return this + ": permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return this + ": a file stands where a folder is needed";
    }
    return this + ": " + Failures.firstLine(failure);
  }
}
