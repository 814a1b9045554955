<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quadrat</groupId>
    <artifactId>quadrat-features</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>quadrat-feature-analyses</artifactId>
  <packaging>pom</packaging>
  <description>The commands that are plug-ins</description>
  <dependencies>
    <dependency>
      <groupId>org.quadrat</groupId>
      <artifactId>quadrat-lib-array</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quadrat</groupId>
      <artifactId>quadrat-analysis-array</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quadrat</groupId>
      <artifactId>quadrat-analysis-check</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quadrat</groupId>
      <artifactId>quadrat-analysis-variance</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
