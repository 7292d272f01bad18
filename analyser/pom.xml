<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.steplink</groupId>
    <artifactId>steplink</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>steplink-analyser</artifactId>
  <description>Links, findings, measurement, impact and diff; the reports and the command line</description>

  <properties>
    <selenium.version>4.53.0</selenium.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.steplink</groupId>
      <artifactId>steplink-queries</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>${picocli.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-toml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.12.0</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.neo4j.client</groupId>
      <artifactId>neo4j-browser</artifactId>
      <version>5.24.0</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.steplink.analyser.cli.Steplink</mainClass>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              <addClasspath>true</addClasspath>
              <classpathLayoutType>custom</classpathLayoutType>
              <customClasspathLayout>$${artifact.groupId}.$${artifact.artifactId}$${dashClassifier?}.jar</customClasspathLayout>
            </manifest>
            <manifestEntries>
              <Add-Opens>java.base/java.nio java.base/java.io java.base/sun.nio.ch</Add-Opens>
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>stored-plans</id>
            <phase>prepare-package</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <longClasspath>true</longClasspath>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-XX:ReservedCodeCacheSize=256m</argument>
                <argument>-XX:+UseParallelGC</argument>
                <argument>-Xms1g</argument>
                <argument>-Xss4m</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.steplink.analyser.cli.PlanRecording</argument>
                <argument>${project.basedir}/../test-data</argument>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <!-- A signed jar is verified anew at every start and kept out of the class archive. -->
          <execution>
            <id>unsigned-copies</id>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <macrodef name="unsign">
                  <attribute name="artifact"/>
                  <attribute name="from"/>
                  <sequential>
                    <jar destfile="${project.build.directory}/unsigned/org.eclipse.collections.@{artifact}.jar">
                      <zipfileset src="@{from}" excludes="META-INF/*.SF META-INF/*.RSA META-INF/*.MF"/>
                    </jar>
                  </sequential>
                </macrodef>
                <unsign artifact="eclipse-collections" from="${org.eclipse.collections:eclipse-collections:jar}"/>
                <unsign artifact="eclipse-collections-api" from="${org.eclipse.collections:eclipse-collections-api:jar}"/>
              </target>
            </configuration>
          </execution>
          <!-- The daemon's client opens no other jar; the launcher tells builds apart by the id. -->
          <execution>
            <id>daemon-client</id>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <jar destfile="${project.build.directory}/daemon/org.steplink.steplink-client.jar"
                    basedir="${project.build.outputDirectory}" compress="false"
                    includes="org/steplink/analyser/console/** org/steplink/analyser/daemon/client/**"/>
                <tstamp><format property="built" pattern="yyyyMMddHHmmssSSS" timezone="UTC"/></tstamp>
                <echo file="${project.build.directory}/daemon/build-id" message="${built}&#10;"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- What ../steplink builds and runs: target/launcher. -->
    <profile>
      <id>launcher</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <id>launcher</id>
                <phase>package</phase>
                <goals><goal>single</goal></goals>
                <configuration>
                  <descriptors><descriptor>src/assembly/launcher.xml</descriptor></descriptors>
                  <finalName>launcher</finalName>
                  <appendAssemblyId>false</appendAssemblyId>
                  <attach>false</attach>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The archive to install, target/steplink-VERSION.zip. -->
    <profile>
      <id>archive</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>shell-files</id>
                <phase>prepare-package</phase>
                <goals><goal>java</goal></goals>
                <configuration>
                  <mainClass>org.steplink.analyser.cli.ShellFiles</mainClass>
                  <arguments><argument>${project.build.directory}/share</argument></arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>license-maven-plugin</artifactId>
            <version>2.7.1</version>
            <executions>
              <execution>
                <id>notices</id>
                <phase>prepare-package</phase>
                <goals><goal>add-third-party</goal></goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/notices</outputDirectory>
                  <fileTemplate>${project.basedir}/src/assembly/third-party.ftl</fileTemplate>
                  <includedScopes>compile,runtime</includedScopes>
                  <excludedGroups>org\.steplink</excludedGroups>
                  <sortArtifactByName>true</sortArtifactByName>
                  <encoding>UTF-8</encoding>
                  <failOnMissing>true</failOnMissing>
                  <force>true</force>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <id>archive</id>
                <phase>package</phase>
                <goals><goal>single</goal></goals>
                <configuration>
                  <descriptors><descriptor>src/assembly/archive.xml</descriptor></descriptors>
                  <finalName>steplink-${project.version}</finalName>
                  <appendAssemblyId>false</appendAssemblyId>
                  <recompressZippedFiles>false</recompressZippedFiles>
                  <attach>false</attach>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <id>tests</id>
      <activation>
        <property><name>!maven.test.skip</name></property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.steplink</groupId>
          <artifactId>steplink-importer</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>com.tngtech.archunit</groupId>
          <artifactId>archunit</artifactId>
          <version>1.5.1</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>com.networknt</groupId>
          <artifactId>json-schema-validator</artifactId>
          <version>2.0.8</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.seleniumhq.selenium</groupId>
          <artifactId>selenium-chrome-driver</artifactId>
          <version>${selenium.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.seleniumhq.selenium</groupId>
          <artifactId>selenium-support</artifactId>
          <version>${selenium.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
