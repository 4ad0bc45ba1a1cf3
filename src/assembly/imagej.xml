<!-- target/Eigenmode_Projection-imagej.zip: to unpack into plain ImageJ's plugins folder. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>imagej</id>
  <formats><format>zip</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file><source>${project.build.directory}/${project.build.finalName}.jar</source></file>
  </files>
  <dependencySets>
    <dependencySet>
      <scope>provided</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <includes><include>net.imglib2:imglib2</include></includes>
    </dependencySet>
  </dependencySets>
</assembly>
