<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>opencl</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <includes>
        <include>org.geoshepard:geoshepard-opencl</include>
        <include>org.jocl:jocl</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
