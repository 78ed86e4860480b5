<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>repm</groupId>
    <artifactId>repm-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>repm-bench</artifactId>
  <description>Data sets, a genome generator and side-by-side runs; never shipped</description>

  <dependencies>
    <dependency>
      <groupId>repm</groupId>
      <artifactId>repm-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
