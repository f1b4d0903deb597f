package dev.trotterbench.jobs.storage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.EnumSet;
import java.util.UUID;
import org.apache.hadoop.fs.CreateFlag;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/**
 * A local folder that behaves as S3A with conditional writes: there is no rename, an object appears
 * only when its stream is closed, and only then is a taken name noticed.
 */
public class ObjectStore extends RawLocalFileSystem {
  /** The URI of a local folder in this store. */
  public static String uri(java.nio.file.Path folder) {
    System.setProperty("spark.hadoop.fs.bucket.impl", ObjectStore.class.getName());
    return "bucket://test" + folder;
  }

  @Override
  public URI getUri() {
    return URI.create("bucket://test");
  }

  @Override
  public boolean rename(Path from, Path to) {
    throw new UnsupportedOperationException("an object store cannot rename");
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    FileStatus local = super.getFileStatus(path);
    return new FileStatus(
        local.getLen(), local.isDirectory(), 1, local.getBlockSize(), 0, makeQualified(path));
  }

  @Override
  public FSDataOutputStream create(
      Path path,
      FsPermission permission,
      EnumSet<CreateFlag> flags,
      int buffer,
      short copies,
      long block,
      Progressable progress,
      org.apache.hadoop.fs.Options.ChecksumOpt checksum) {
    return create(path, flags.contains(CreateFlag.OVERWRITE), buffer, copies, block, progress);
  }

  @Override
  public FSDataOutputStream create(
      Path path, boolean overwrite, int buffer, short copies, long block, Progressable progress) {
    java.nio.file.Path file = pathToFile(path).toPath();
    return new FSDataOutputStream(
        new ByteArrayOutputStream() {
          @Override
          public void close() throws IOException {
            java.nio.file.Path draft =
                Files.createDirectories(file.getParent()).resolve("." + UUID.randomUUID());
            Files.write(draft, toByteArray());
            if (overwrite) {
              Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } else {
              Files.createLink(file, draft);
            }
          }
        },
        null);
  }
}
