package host;

import dev.resight.api.Fit;
import dev.resight.api.ModelSet;
import dev.resight.api.Resight;
import dev.resight.api.Settings;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A program that embeds Resight. It prints nothing, and reports in the file that it is given. */
public final class Host {
  public static void main(String[] args) throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Resight resight = Resight.create(Settings.builder().threads(3).build());
    Study study =
        Study.builder()
            .sessions(4, 4, 4)
            .counts("Marks", 30, 33, 32)
            .counts("Marked Seen", 8, 9, 10, 5, 11, 10, 18, 9, 5, 10, 13, 8)
            .counts("Unmarked Seen", 96, 68, 59)
            .build();
    ModelSet set = resight.fitAll(study, "lne", "p(~1 | ~session | ~time)");
    Set<Thread> left = new HashSet<>(Thread.getAllStackTraces().keySet());
    left.removeAll(before);
    Files.write(
        Path.of(args[0]),
        List.of(
            "types " + resight.types().stream().map(TypeInfo::id).toList(),
            "plugin warnings " + resight.pluginWarnings(),
            "statuses " + set.fits().stream().map(Fit::status).toList(),
            "threads left " + left,
            "module " + Resight.class.getModule().getName(),
            "N " + Math.round(set.fits().get(0).estimates("N").get(0).value().orElseThrow())));
  }
}
