package dev.trotterbench.workbench.files;

import dev.trotterbench.common.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** The local disk. It bypasses Hadoop, which is slow to load and litters folders with checksums. */
record LocalLocation(Path path) implements Location {
  static LocalLocation of(String path) {
    try {
      return new LocalLocation(Path.of(path));
    } catch (InvalidPathException e) {
      throw new BadInputException(path + ": not a path: " + e.getReason(), e);
    }
  }

  static LocalLocation ofUri(String uri) {
    try {
      return new LocalLocation(Path.of(URI.create(uri)));
    } catch (IllegalArgumentException e) {
      // Hadoop's own URIs leave spaces and the like unescaped.
      return of(uri.replaceFirst("^file:(//(localhost)?)?", ""));
    }
  }

  @Override
  public String name() {
    return Objects.toString(path.getFileName(), "");
  }

  @Override
  public String canonicalUri() {
    try {
      return "file://" + path.toRealPath();
    } catch (IOException e) {
      return "file://" + path.toAbsolutePath().normalize();
    }
  }

  @Override
  public boolean isLocal() {
    return true;
  }

  @Override
  public Location child(String name) {
    return new LocalLocation(path.resolve(name));
  }

  @Override
  public Location parent() {
    return new LocalLocation(Objects.requireNonNullElse(path.getParent(), Path.of("")));
  }

  @Override
  public boolean exists() {
    return Files.exists(path);
  }

  @Override
  public boolean isDirectory() {
    return Files.isDirectory(path);
  }

  @Override
  public List<Location> children() throws IOException {
    if (!isDirectory()) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.sorted().<Location>map(LocalLocation::new).toList();
    }
  }

  @Override
  public long size() throws IOException {
    return Files.size(path);
  }

  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(path);
  }

  @Override
  public void replace(byte[] content) throws IOException {
    Path draft = writeDraft(content);
    try {
      Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  @Override
  public boolean createIfAbsent(byte[] content) throws IOException {
    Path draft = writeDraft(content);
    try {
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      publish(draft);
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** A hard link, unlike a rename, fails atomically on a name that is taken. */
  private void publish(Path draft) throws IOException {
    try {
      Files.createLink(path, draft);
    } catch (FileSystemException | UnsupportedOperationException e) {
      // Either the name is taken, which the move reports too, or the disk has no hard links.
      Files.move(draft, path);
    }
  }

  private Path writeDraft(byte[] content) throws IOException {
    Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft = folder.resolve(".draft-" + UUID.randomUUID());
    try {
      return Files.write(draft, content);
    } catch (IOException e) {
      // On a full disk, the part that was written would hold the last of the room.
      Files.deleteIfExists(draft);
      throw e;
    }
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
