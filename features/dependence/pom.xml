<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quadrat</groupId>
    <artifactId>quadrat-features</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>quadrat-feature-dependence</artifactId>
  <packaging>pom</packaging>
  <description>The kinds of dependence between inputs</description>
  <dependencies>
    <dependency>
      <groupId>org.quadrat</groupId>
      <artifactId>quadrat-dependence-archimedean</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quadrat</groupId>
      <artifactId>quadrat-dependence-elliptical</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quadrat</groupId>
      <artifactId>quadrat-dependence-table</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
