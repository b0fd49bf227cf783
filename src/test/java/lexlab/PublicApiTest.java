package lexlab;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lexlab.text.Internal;
import org.junit.jupiter.api.Test;

/**
 * Holds the API to the list in {@code api.txt}. A line may be added to that list, and never changed
 * or removed: programs have been written against it.
 */
class PublicApiTest {
  private static final Path LISTED = Path.of("src/test/resources/lexlab/api.txt");
  private static final Pattern OWN_TYPE = Pattern.compile("lexlab\\.[\\w.$]*\\w");
  private static final Set<String> OF_EVERY_VALUE =
      Set.of("equals", "hashCode", "toString", "values", "valueOf");

  private static final List<Class<?>> TYPES =
      ArchitectureTest.CLASSES.stream()
          .<Class<?>>map(JavaClass::reflect)
          .filter(PublicApiTest::isOffered)
          .sorted(Comparator.comparing(Class::getName))
          .toList();

  private static boolean isOffered(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !isInternal(type)
        && !isInternal(type.getPackage())
        && (type.getEnclosingClass() == null || isOffered(type.getEnclosingClass()));
  }

  private static boolean isInternal(AnnotatedElement element) {
    return element.isAnnotationPresent(Internal.class);
  }

  /** A line for a type, then one for each of its members, with the inherited ones. */
  private static Stream<String> lines(Class<?> type) {
    Stream<String> parents =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Arrays.stream(type.getGenericInterfaces()))
            .map(Type::getTypeName)
            .filter(parent -> !parent.matches("java.lang.(Object|Record|Enum<.*>)"))
            .filter(parent -> hiddenIn(parent).isEmpty())
            .map(parent -> " is " + parent);
    Stream<String> members =
        Stream.of(type.getConstructors(), type.getMethods(), type.getFields())
            .<Member>flatMap(Arrays::stream)
            .filter(member -> member.getDeclaringClass().getName().startsWith("lexlab"))
            .filter(member -> !member.isSynthetic() && !isInternal((AnnotatedElement) member))
            .filter(member -> !isInternal(member.getDeclaringClass()))
            .filter(member -> !OF_EVERY_VALUE.contains(member.getName()))
            .map(PublicApiTest::signature);
    return Stream.concat(Stream.of(""), Stream.concat(parents, members).distinct().sorted())
        .map(line -> type.getName() + line);
  }

  private static String signature(Member member) {
    String dot = Modifier.isStatic(member.getModifiers()) ? "::" : ".";
    if (member instanceof Field field) {
      return dot + field.getName() + ": " + field.getGenericType().getTypeName();
    }
    Executable call = (Executable) member;
    String parameters =
        Arrays.stream(call.getGenericParameterTypes())
            .map(Type::getTypeName)
            .collect(joining(", ", "(", call.isVarArgs() ? "...)" : ")"));
    return call instanceof Method method
        ? dot + method.getName() + parameters + ": " + method.getGenericReturnType().getTypeName()
        : "::new" + parameters;
  }

  private static List<String> hiddenIn(String line) {
    List<String> hidden =
        new ArrayList<>(OWN_TYPE.matcher(line).results().map(MatchResult::group).toList());
    TYPES.forEach(type -> hidden.removeIf(type.getName()::equals));
    return hidden;
  }

  private static String withoutPackages(String line) {
    return line.replaceAll("(?<=[ (<])(java|lexlab)(\\.[a-z]+)*\\.(?=[A-Z])", "");
  }

  @Test
  void isWhatTheListSays() throws IOException {
    List<String> actual =
        TYPES.stream().flatMap(PublicApiTest::lines).map(PublicApiTest::withoutPackages).toList();
    Files.write(Path.of("target/api.txt"), actual);
    List<String> listed = Files.readAllLines(LISTED);
    assertThat(listed.stream().filter(line -> !actual.contains(line)))
        .as("released, and now gone")
        .isEmpty();
    assertThat(actual.stream().filter(line -> !listed.contains(line)))
        .as("new: hide it, mark it @Internal, or copy target/api.txt to %s", LISTED)
        .isEmpty();
  }

  @Test
  void mentionsNoInternalType() {
    for (Class<?> type : TYPES) {
      assertThat(lines(type).filter(l -> !hiddenIn(l.substring(type.getName().length())).isEmpty()))
          .isEmpty();
    }
  }
}
