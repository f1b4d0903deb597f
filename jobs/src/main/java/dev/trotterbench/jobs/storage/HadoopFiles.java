package dev.trotterbench.jobs.storage;

import dev.trotterbench.workbench.files.Location;
import java.util.Optional;
import org.apache.hadoop.fs.FileSystem;

/**
 * Lets {@link Location#of} open the URIs of HDFS, object stores and Hadoop's other file systems.
 */
public final class HadoopFiles implements Location.Remote {
  @Override
  public Optional<Location> find(String pathOrUri) {
    boolean isRemote =
        Location.hasScheme(pathOrUri)
            || !"file".equals(FileSystem.getDefaultUri(SparkSettings.hadoop()).getScheme());
    return isRemote ? Optional.of(HadoopLocation.of(pathOrUri)) : Optional.empty();
  }
}
