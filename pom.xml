<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.scijava</groupId>
    <artifactId>pom-scijava</artifactId>
    <version>45.1.0</version>
    <relativePath />
  </parent>

  <groupId>org.flukeprint</groupId>
  <artifactId>flukeprint</artifactId>
  <version>0.1.0</version>

  <name>Flukeprint</name>
  <description>Photo-identification of whales and dolphins for Fiji, from photographs to population estimates.</description>
  <inceptionYear>2026</inceptionYear>
  <!-- The parent asks for all of the following. "None" stands where the project has nothing yet. -->
  <url>None</url>
  <organization>
    <name>Flukeprint developers</name>
    <url>None</url>
  </organization>
  <licenses>
    <license>
      <name>BSD-2-Clause</name>
      <distribution>repo</distribution>
    </license>
  </licenses>
  <developers>
    <developer>
      <id>flukeprint</id>
      <name>Flukeprint developers</name>
    </developer>
  </developers>
  <contributors>
    <contributor>
      <name>None</name>
    </contributor>
  </contributors>
  <mailingLists>
    <mailingList>
      <name>None</name>
    </mailingList>
  </mailingLists>
  <scm>
    <connection>None</connection>
    <developerConnection>None</developerConnection>
    <tag>HEAD</tag>
    <url>None</url>
  </scm>
  <issueManagement>
    <system>None</system>
  </issueManagement>
  <ciManagement>
    <system>None</system>
  </ciManagement>

  <properties>
    <package-name>org.flukeprint</package-name>
    <main-class>org.flukeprint.host.Main</main-class>
    <license.licenseName>bsd_2</license.licenseName>
    <license.copyrightOwners>Flukeprint developers</license.copyrightOwners>
    <scijava.jvm.version>17</scijava.jvm.version>
    <scijava.jvm.build.version>[17,)</scijava.jvm.build.version>

    <!-- The oldest version that a Fiji ships, so that nothing newer is called by accident. -->
    <scijava-common.version>2.99.0</scijava-common.version>
    <!-- Later versions have no binaries for Intel Macs. -->
    <onnxruntime.version>1.22.0</onnxruntime.version>
    <!-- Fiji ships these two, and all its jars share one class path. -->
    <sqlite-jdbc.version>3.49.1.0</sqlite-jdbc.version>
    <metadata-extractor.version>2.19.0</metadata-extractor.version>
    <fastexcel.version>0.19.0</fastexcel.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.scijava</groupId>
      <artifactId>scijava-common</artifactId>
    </dependency>
    <dependency>
      <groupId>net.imagej</groupId>
      <artifactId>ij</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>${fastexcel.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>${fastexcel.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
    </dependency>
    <dependency>
      <groupId>com.microsoft.onnxruntime</groupId>
      <artifactId>onnxruntime</artifactId>
      <version>${onnxruntime.version}</version>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <version>${sqlite-jdbc.version}</version>
    </dependency>
    <dependency>
      <groupId>com.drewnoakes</groupId>
      <artifactId>metadata-extractor</artifactId>
      <version>${metadata-extractor.version}</version>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-params</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
