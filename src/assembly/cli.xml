<!-- target/ept-cli.jar: the plugin with ImageJ and ImgLib2, for java -jar. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>cli</id>
  <formats><format>jar</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <includes><include>ept:Eigenmode_Projection</include></includes>
      <unpack>true</unpack>
    </dependencySet>
    <dependencySet>
      <scope>provided</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <includes><include>net.imagej:ij</include><include>net.imglib2:imglib2</include></includes>
      <unpack>true</unpack>
      <unpackOptions><excludes><exclude>META-INF/**</exclude><exclude>module-info.class</exclude></excludes></unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
