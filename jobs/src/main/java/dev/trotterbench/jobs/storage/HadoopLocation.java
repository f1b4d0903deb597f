package dev.trotterbench.jobs.storage;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Failures;
import dev.trotterbench.workbench.files.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.apache.hadoop.fs.FSDataOutputStreamBuilder;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.util.VersionInfo;

/** A place on HDFS, an object store, or whatever else Hadoop has a connector for. */
record HadoopLocation(FileSystem files, Path path) implements Location {
  /** Where a rename is atomic and fails on a name that is taken. */
  private static final Set<String> RENAMING_SCHEMES =
      Set.of("hdfs", "webhdfs", "swebhdfs", "viewfs", "abfs", "abfss", "ofs", "o3fs");

  /** Makes S3A send If-None-Match with the upload. It is also the name of the capability. */
  private static final String CONDITIONAL_CREATE = "fs.option.create.conditional.overwrite";

  static HadoopLocation of(String uri) {
    try {
      Path path = new Path(uri);
      return new HadoopLocation(path.getFileSystem(SparkSettings.hadoop()), path);
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(uri + ": " + cause(uri, e), e);
    } catch (NoClassDefFoundError e) {
      throw new BadInputException(uri + ": " + missingConnector(uri), e);
    }
  }

  private static String cause(String uri, Exception failure) {
    return failure.getCause() instanceof ClassNotFoundException
            || failure instanceof UnsupportedFileSystemException
        ? missingConnector(uri)
        : Failures.firstLine(failure);
  }

  private static String missingConnector(String uri) {
    String advice =
        uri.startsWith("s3a:")
            ? "org.apache.hadoop:hadoop-aws:"
                + VersionInfo.getVersion()
                + " and the AWS SDK that it needs"
            : "its jars";
    return "no connector for this kind of URI is on the class path; add "
        + advice
        + ", with --packages of spark-submit or with TROTTERBENCH_PLUGINS";
  }

  @Override
  public String name() {
    return path.getName();
  }

  @Override
  public String canonicalUri() {
    return files.makeQualified(path).toString();
  }

  @Override
  public boolean isLocal() {
    return false;
  }

  @Override
  public Location child(String name) {
    return new HadoopLocation(files, new Path(path, name));
  }

  @Override
  public Location parent() {
    return new HadoopLocation(files, Objects.requireNonNullElse(path.getParent(), path));
  }

  @Override
  public boolean exists() throws IOException {
    return files.exists(path);
  }

  @Override
  public boolean isDirectory() throws IOException {
    return exists() && files.getFileStatus(path).isDirectory();
  }

  @Override
  public List<Location> children() throws IOException {
    if (!isDirectory()) {
      return List.of();
    }
    return Arrays.stream(files.listStatus(path))
        .map(FileStatus::getPath)
        .sorted(Comparator.comparing(Path::getName))
        .<Location>map(child -> new HadoopLocation(files, child))
        .toList();
  }

  @Override
  public long size() throws IOException {
    return files.getFileStatus(path).getLen();
  }

  @Override
  public InputStream open() throws IOException {
    return files.open(path);
  }

  @Override
  public void replace(byte[] content) throws IOException {
    write(path, content);
  }

  @Override
  public boolean createIfAbsent(byte[] content) throws IOException {
    return RENAMING_SCHEMES.contains(files.getUri().getScheme())
        ? createByRename(content)
        : createByUpload(content);
  }

  private boolean createByRename(byte[] content) throws IOException {
    Path draft = new Path(path.getParent(), ".draft-" + UUID.randomUUID());
    try {
      write(draft, content);
      if (files.rename(draft, path)) {
        return true;
      }
    } finally {
      files.delete(draft, false);
    }
    if (!exists()) {
      throw new IOException("cannot rename " + draft + " to " + path);
    }
    return false;
  }

  /** An object store shows an object only when its upload ends, so it needs no draft. */
  private boolean createByUpload(byte[] content) throws IOException {
    FSDataOutputStreamBuilder<?, ?> upload = files.createFile(path).recursive().overwrite(false);
    if (files.hasPathCapability(path, CONDITIONAL_CREATE)) {
      upload.opt(CONDITIONAL_CREATE, true);
    }
    try (OutputStream out = upload.build()) {
      out.write(content);
    } catch (IOException e) {
      if (!exists()) {
        throw e;
      }
    }
    // Connectors report a lost race in many ways, or not at all; the stored bytes settle it.
    return Arrays.equals(read(), content);
  }

  private void write(Path file, byte[] content) throws IOException {
    try (OutputStream out = files.create(file, true)) {
      out.write(content);
    }
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
