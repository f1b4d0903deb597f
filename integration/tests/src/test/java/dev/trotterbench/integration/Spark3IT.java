package dev.trotterbench.integration;

import java.nio.file.Path;

class Spark3IT extends ClusterContract {
  @Override
  Path sparkJars() {
    return Product.HOME.resolve("integration/spark-3.5/target/spark/jars");
  }

  @Override
  String scalaVersion() {
    return "2.12";
  }
}
