<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quadrat</groupId>
    <artifactId>quadrat-bundles</artifactId>
    <version>1.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>quadrat-reporter-html</artifactId>
  <description>Results as one page with charts</description>
  <properties>
    <echarts>@echarts-${echarts.version}.jar!/META-INF/resources/webjars/echarts/${echarts.version}</echarts>
    <embedded.files>${echarts}/dist/echarts.min.js;flatten:=true, META-INF/echarts/=${echarts}/LICENSE;flatten:=true, META-INF/echarts/=${echarts}/NOTICE;flatten:=true, META-INF/echarts/=${echarts}/licenses/LICENSE-d3;flatten:=true</embedded.files>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.quadrat</groupId>
      <artifactId>quadrat-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.quadrat</groupId>
      <artifactId>quadrat-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
