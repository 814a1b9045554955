<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quadrat</groupId>
    <artifactId>quadrat-bundles</artifactId>
    <version>1.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>quadrat-api</artifactId>
  <description>The interfaces and records that everything else shares</description>
</project>
