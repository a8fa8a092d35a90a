package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.resight.api.warnings.WarningCodes;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/**
 * A code reaches {@code Warning.of} directly, or through methods whose parameter is a {@code String
 * code}. Every call of those is read here.
 */
class WarningCodesTest {
  /** Codes that were made elsewhere, and are only passed on. */
  private static final String PASSED_ON = "code|.*\\.code\\(\\)|json.text\\(\"code\"\\)";

  @Test
  void eachCodeThatIsRaisedHasAConstantOfItsName() throws IOException, IllegalAccessException {
    Set<String> constants = new TreeSet<>();
    for (Field field : WarningCodes.class.getFields()) {
      String code = (String) field.get(null);
      assertThat(field.getName()).isEqualTo(code.toUpperCase(Locale.ROOT).replace('-', '_'));
      constants.add(code);
    }
    assertThat(raised()).containsExactlyInAnyOrderElementsOf(constants);
  }

  private static Set<String> raised() throws IOException {
    List<Tree> sources = Sources.without("benchmarks", "testkit");
    Map<String, Integer> positions = new HashMap<>();
    for (MethodTree method : Sources.all(sources, MethodTree.class)) {
      int position =
          method.getParameters().stream().map(Tree::toString).toList().indexOf("String code");
      if (position >= 0) {
        positions.put(method.getName() + "/" + method.getParameters().size(), position);
      }
    }
    positions.put("Warning.of/2", positions.remove("of/2"));
    Set<String> codes = new TreeSet<>();
    for (MethodInvocationTree call : Sources.all(sources, MethodInvocationTree.class)) {
      String method = call.getMethodSelect() + "/" + call.getArguments().size();
      // A static call is known by its class, and any other by its name alone.
      Integer position =
          positions.get(
              method.matches("[A-Z]\\w*\\.\\w+/.*")
                  ? method
                  : method.substring(method.lastIndexOf('.') + 1));
      if (position != null) {
        collect(call.getArguments().get(position), codes);
      }
    }

    return codes;
  }

  /** An argument of any other form is added as it is written, and so fails the test. */
  private static void collect(ExpressionTree argument, Set<String> codes) {
    if (argument instanceof ConditionalExpressionTree choice) {
      collect(choice.getTrueExpression(), codes);
      collect(choice.getFalseExpression(), codes);
    } else if (argument instanceof LiteralTree literal) {
      codes.add(literal.getValue().toString());
    } else if (!argument.toString().matches(PASSED_ON)) {
      codes.add(argument.toString());
    }
  }
}
