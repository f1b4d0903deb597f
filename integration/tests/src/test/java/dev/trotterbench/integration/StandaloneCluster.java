package dev.trotterbench.integration;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A Spark master and two workers as processes on loopback, made of Spark's jars from Maven. */
final class StandaloneCluster implements AutoCloseable {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** These JVMs are short-lived, and many share two cores. */
  private static final List<String> LEAN = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  private final Path home;
  private final Map<String, String> environment;
  private final String url;
  private final List<Child> daemons = new ArrayList<>();
  private final boolean hidesDriverDisk;

  /** The workers see an empty folder in place of the driver's, where the system allows that. */
  StandaloneCluster(Path jars, String scalaVersion, Path scratch, Path driverFolder)
      throws Exception {
    home = Files.createDirectories(scratch.resolve("spark"));
    Files.createSymbolicLink(home.resolve("jars"), jars);
    Files.createFile(home.resolve("RELEASE"));
    environment =
        Map.of(
            "SPARK_HOME",
            home.toString(),
            "SPARK_SCALA_VERSION",
            scalaVersion,
            "SPARK_LOCAL_DIRS",
            scratch.toString());
    int port = freePort();
    url = "spark://127.0.0.1:" + port;
    List<Object> hiding =
        List.of(
            "unshare",
            "-rm",
            "sh",
            "-c",
            "mount -t tmpfs none \"$0\" && exec \"$@\"",
            driverFolder);
    hidesDriverDisk = succeeds(Child.words(hiding, "true"));
    try {
      Child master = daemon(List.of(), "master.Master", "--port", port);
      master.runUntil(() -> master.output().contains("New state: ALIVE"));
      for (int worker = 0; worker < 2; worker++) {
        daemon(
            hidesDriverDisk ? hiding : List.of(),
            "worker.Worker",
            "--cores",
            2,
            "--memory",
            "3g",
            "--work-dir",
            home.resolve("work" + worker),
            url);
      }
      for (Child worker : workers()) {
        worker.runUntil(() -> worker.output().contains("Successfully registered"));
      }
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  String url() {
    return url;
  }

  boolean hidesDriverDisk() {
    return hidesDriverDisk;
  }

  /** Runs spark-submit on the application jar, with one core on each worker. */
  Child submit(Path directory, List<?> sparkFlags, Object... arguments) throws IOException {
    List<String> settings =
        Stream.of(
                "spark.cores.max=2",
                "spark.executor.cores=1",
                "spark.ui.enabled=false",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.standalone.submit.waitAppCompletion=true",
                "spark.executor.extraJavaOptions=" + String.join(" ", LEAN),
                "spark.driver.extraJavaOptions="
                    + String.join(" ", LEAN)
                    + " --add-opens=java.base/sun.nio.ch=ALL-UNNAMED")
            .flatMap(setting -> Stream.of("--conf", setting))
            .toList();
    return new Child(
        directory,
        environment,
        Child.words(
            java("SparkSubmit"),
            "--master",
            url,
            settings,
            sparkFlags,
            "--class",
            "dev.trotterbench.jobs.cli.Main",
            Product.JAR,
            Child.words(arguments)));
  }

  List<ProcessHandle> executors() {
    return workers().stream()
        .flatMap(
            worker ->
                worker
                    .descendants()
                    .filter(child -> child.info().command().orElse("").endsWith("java")))
        .toList();
  }

  private List<Child> workers() {
    return daemons.subList(1, daemons.size());
  }

  private Child daemon(List<?> wrapper, String mainClass, Object... arguments) throws IOException {
    Child daemon =
        new Child(
            home,
            environment,
            Child.words(
                wrapper,
                java(mainClass),
                "--host",
                "127.0.0.1",
                "--webui-port",
                freePort(),
                List.of(arguments)));
    daemons.add(daemon);
    return daemon;
  }

  /** The opens of conf/jvm.options stand in for Spark's scripts; its other options stay out. */
  private List<Object> java(String mainClass) throws IOException {
    List<String> opens =
        Files.readAllLines(Product.HOME.resolve("conf/jvm.options")).stream()
            .filter(line -> line.startsWith("--add-opens"))
            .toList();
    return Child.words(
        JAVA,
        LEAN,
        opens,
        "-Xmx1g",
        "-Dspark.master.rest.enabled=false",
        "-cp",
        home + "/jars/*",
        "org.apache.spark.deploy." + mainClass);
  }

  private boolean succeeds(List<Object> command) throws InterruptedException {
    try {
      return new Child(home, Map.of(), command).exitCode() == 0;
    } catch (IOException e) {
      return false;
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  @Override
  public void close() throws IOException {
    daemons.forEach(Child::close);
    Files.delete(home.resolve("jars"));
  }
}
