package org.steplink.analyser.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.steplink.importer.PublicApi;
import org.steplink.importer.testing.ProjectFiles;

/** Holds the library to the signatures that config/api.txt promises. */
class PublicApiTest {
  private static final Pattern OWN_TYPE =
      Pattern.compile("org\\.steplink(?:\\.[a-z0-9]+)+\\.[A-Z][\\w$]*");
  private static final Pattern OF_ANY_OBJECT = Pattern.compile("\\.(equals|hashCode|toString)\\(");

  @Test
  void everyPromisedSignatureIsStillThere() throws IOException {
    Path file = ProjectFiles.root().resolve("config/api.txt");
    List<String> current = signatures();

    assertThat(Files.readAllLines(file)).hasSizeGreaterThan(500).isSubsetOf(current);

    if (Boolean.getBoolean("steplink.promiseApi")) {
      Files.write(file, current);
    }
  }

  private static List<String> signatures() {
    List<Class<?>> marked =
        LayersTest.PRODUCT.stream()
            .filter(PublicApiTest::isMarked)
            .<Class<?>>map(JavaClass::reflect)
            .toList();
    Set<String> names = marked.stream().map(Class::getName).collect(Collectors.toSet());
    return marked.stream()
        .flatMap(PublicApiTest::members)
        .filter(line -> OWN_TYPE.matcher(line).results().allMatch(t -> names.contains(t.group())))
        .filter(line -> !OF_ANY_OBJECT.matcher(line).find())
        .map(line -> line.replaceAll("^public |org\\.steplink\\.|java\\.(lang|util)\\.", ""))
        .sorted()
        .toList();
  }

  private static boolean isMarked(JavaClass type) {
    return type.isAnnotatedWith(PublicApi.class)
        || (Modifier.isPublic(type.reflect().getModifiers())
            && type.getEnclosingClass().filter(PublicApiTest::isMarked).isPresent());
  }

  private static Stream<String> members(Class<?> type) {
    Stream<String> members =
        Stream.of(
                type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
            .<Member>flatMap(Arrays::stream)
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .map(
                member ->
                    member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString());
    return Stream.concat(
        members,
        Arrays.stream(type.getGenericInterfaces())
            .map(parent -> type.getName() + " implements " + parent.getTypeName()));
  }
}
