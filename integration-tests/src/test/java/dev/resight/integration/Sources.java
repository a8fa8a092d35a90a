package dev.resight.integration;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The parsed source of Resight's modules. */
final class Sources {
  private Sources() {}

  /** Parses the main source of every module but some. */
  static List<Tree> without(String... modules) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String module : Project.modules()) {
      Path folder = Project.ROOT.resolve(module).resolve("src/main/java/dev");
      if (Files.exists(folder) && !List.of(modules).contains(module)) {
        try (Stream<Path> all = Files.walk(folder)) {
          all.filter(Files::isRegularFile).forEach(files::add);
        }
      }
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager manager =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  manager,
                  null,
                  List.of("-proc:none"),
                  null,
                  manager.getJavaFileObjectsFromPaths(files));
      List<Tree> units = new ArrayList<>();
      for (CompilationUnitTree unit : task.parse()) {
        units.add(unit);
      }
      return units;
    }
  }

  /** Returns the nodes of one kind, at any depth. */
  static <T extends Tree> List<T> all(List<? extends Tree> trees, Class<T> kind) {
    List<T> found = new ArrayList<>();
    new TreeScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        if (kind.isInstance(tree)) {
          found.add(kind.cast(tree));
        }
        return super.scan(tree, null);
      }
    }.scan(trees, null);
    return found;
  }
}
