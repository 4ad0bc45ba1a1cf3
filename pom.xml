<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>ept</groupId>
  <artifactId>Eigenmode_Projection</artifactId>
  <version>1.0.0</version>
  <name>Eigenmode Projection</name>
  <description>Resonances, fields and S-parameters of a cavity drawn as a picture.</description>
  <licenses>
    <license><name>BSD-2-Clause</name></license>
  </licenses>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>8</maven.compiler.release>
    <maven.compiler.testRelease>17</maven.compiler.testRelease>
    <scijava.version>2.99.0</scijava.version>
    <!-- Later versions of EJML need Java 11. -->
    <ejml.version>0.41</ejml.version>
    <!-- 3.15 does not link on Java 8, and refuses a TIFF that expands more than 512 times. -->
    <twelvemonkeys.version>3.12.0</twelvemonkeys.version>
    <!-- As in bin/ept: the tests are short, and gain from the optimising compiler only in the kernels. -->
    <argLine>-XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -XX:ObjectAlignmentInBytes=32
      -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,ept.numerics.Kernels::*
      -XX:CompileCommand=option,ept.numerics.Kernels::*,double,CompileThresholdScaling,0.03
      -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=3000
      -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.imagej</groupId><artifactId>ij</artifactId><version>1.54p</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>net.imglib2</groupId><artifactId>imglib2</artifactId><version>7.1.4</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.scijava</groupId><artifactId>scijava-common</artifactId><version>${scijava.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.errorprone</groupId><artifactId>error_prone_annotations</artifactId><version>2.42.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId><artifactId>ejml-ddense</artifactId><version>${ejml.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId><artifactId>ejml-zdense</artifactId><version>${ejml.version}</version>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId><artifactId>imageio-tiff</artifactId><version>${twelvemonkeys.version}</version>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId><artifactId>imageio-jpeg</artifactId><version>${twelvemonkeys.version}</version>
    </dependency>
    <!-- Writes SVG. What is left out serves colour profiles, and XML that Java has itself. -->
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId><artifactId>batik-svggen</artifactId><version>1.19</version>
      <exclusions>
        <exclusion><groupId>org.apache.xmlgraphics</groupId><artifactId>xmlgraphics-commons</artifactId></exclusion>
        <exclusion><groupId>org.apache.xmlgraphics</groupId><artifactId>batik-shared-resources</artifactId></exclusion>
        <exclusion><groupId>xml-apis</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.13.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.codehaus.mojo</groupId><artifactId>animal-sniffer</artifactId><version>1.24</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>Eigenmode_Projection</finalName>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>.</directory><includes><include>plugins.config</include></includes></resource>
      <resource>
        <directory>test-images</directory><targetPath>ept/imagej/examples</targetPath>
        <includes><include>*.png</include><include>*.jpg</include><include>side-post.tif</include></includes>
      </resource>
      <resource>
        <directory>.</directory><targetPath>META-INF</targetPath>
        <includes><include>LICENSE</include></includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId><version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId><version>3.14.0</version>
        <configuration>
          <annotationProcessorPaths>
            <path><groupId>org.scijava</groupId><artifactId>scijava-common</artifactId><version>${scijava.version}</version></path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId><version>3.5.3</version>
        <configuration><forkCount>2</forkCount></configuration>
      </plugin>
      <!-- Tests named *IT run the packaged plugin in real ImageJ, whose state needs a JVM each. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId><version>3.5.3</version>
        <configuration><forkCount>2</forkCount><reuseForks>false</reuseForks></configuration>
        <executions>
          <execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId><version>3.4.2</version>
        <!-- Otherwise the last build's shaded jar would be shaded again. -->
        <configuration><forceCreation>true</forceCreation></configuration>
      </plugin>
      <!-- Fiji has other versions of the bundled libraries, so ours get names of their own. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId><version>3.6.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>shade</goal></goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <relocations>
                <relocation><pattern>org.ejml</pattern><shadedPattern>ept.shaded.ejml</shadedPattern></relocation>
                <relocation><pattern>pabeles</pattern><shadedPattern>ept.shaded.pabeles</shadedPattern></relocation>
                <relocation><pattern>com.twelvemonkeys</pattern><shadedPattern>ept.shaded.twelvemonkeys</shadedPattern></relocation>
                <relocation><pattern>org.apache.batik</pattern><shadedPattern>ept.shaded.batik</shadedPattern></relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/services/javax.imageio.*</exclude>
                    <exclude>**/module-info.class</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId><version>3.7.1</version>
        <configuration><attach>false</attach></configuration>
        <executions>
          <execution>
            <id>imagej</id>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration><descriptors><descriptor>src/assembly/imagej.xml</descriptor></descriptors></configuration>
          </execution>
          <execution>
            <id>cli</id>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <descriptors><descriptor>src/assembly/cli.xml</descriptor></descriptors>
              <finalName>ept-cli</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <archive><manifest><mainClass>ept.cli.Main</mainClass></manifest></archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Java 8's signatures, against which Java8IT checks the packaged jars. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version>
        <executions>
          <execution>
            <phase>pre-integration-test</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <artifact>org.codehaus.mojo.signature:java18:1.0:signature</artifact>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <stripVersion>true</stripVersion>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Formatter, Checkstyle, Error Prone and NullAway. -Dquick leaves them out. -->
    <profile>
      <id>lint</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs>
                    <arg>-Xlint:rawtypes,unchecked,-options</arg>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=ept</arg>
                  </compilerArgs>
                  <annotationProcessorPaths combine.children="append">
                    <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                    <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.14.4</version></path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId><artifactId>spotless-maven-plugin</artifactId><version>2.46.1</version>
            <configuration>
              <java><googleJavaFormat><version>1.28.0</version></googleJavaFormat></java>
            </configuration>
            <executions>
              <execution><phase>validate</phase><goals><goal>check</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId><version>3.6.0</version>
            <dependencies>
              <dependency><groupId>com.puppycrawl.tools</groupId><artifactId>checkstyle</artifactId><version>12.3.1</version></dependency>
            </dependencies>
            <configuration>
              <configLocation>config/checkstyle.xml</configLocation>
              <includeTestSourceDirectory>true</includeTestSourceDirectory>
              <consoleOutput>true</consoleOutput>
            </configuration>
            <executions>
              <execution><phase>validate</phase><goals><goal>check</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
