<#-- The template of notices/THIRD-PARTY.txt, for license-maven-plugin. -->
The libraries in lib/, with the licences that their publishers state. A jar bears its library's
name, followed by a platform if it is made for one.

The folder of a library's name, beside this file, holds the licence texts and notices that its jar
carries. The jars are as published, except that the two of Eclipse Collections lack their signature
and manifest. Their sources are on Maven Central under the coordinates below, with the classifier
"sources", or at the project's address. steplink's own sources are in src/.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}.${library.artifactId}
  ${library.name!library.artifactId}, ${library.groupId}:${library.artifactId}:${library.version}
<#if library.url??>
  ${library.url}
</#if>
<#list entry.getValue() as licence>
  Licence: ${licence}
</#list>
</#list>
