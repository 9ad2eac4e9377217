<!-- What plain ImageJ needs, to be unpacked in its folder. Fiji has the libraries already. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>imagej</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <outputDirectory>plugins</outputDirectory>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>jars</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>net.imagej:ij</exclude>
        <!-- These are inside our jar. -->
        <exclude>io.jhdf:jhdf</exclude>
        <exclude>org.yaml:snakeyaml</exclude>
        <exclude>org.slf4j:*</exclude>
        <exclude>org.apache.commons:commons-lang3</exclude>
        <exclude>com.ning:compress-lzf</exclude>
        <exclude>at.yawk.lz4:lz4-java</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
