<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.trotterbench</groupId>
    <artifactId>trotterbench</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>trotterbench-benchmarks</artifactId>
  <description>Speed and quality measurements</description>

  <dependencies>
    <dependency>
      <groupId>dev.trotterbench</groupId>
      <artifactId>trotterbench-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
