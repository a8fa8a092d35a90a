package dev.resight.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.resight.api.Criterion;
import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.ModelSet;
import dev.resight.api.Performance;
import dev.resight.api.Problem;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads saved results. An {@link IOException} means that the source failed; bad content is an
 * {@link InputException}.
 */
public final class ResultsReader {
  private static final String NOT_RESULTS = "Give a file that Resight saved in the json format.";
  private final JsonParser parser;
  private final String source;
  private final List<Problem> problems = new ArrayList<>();

  private ResultsReader(JsonParser parser, String source) {
    this.parser = parser;
    this.source = source;
  }

  /** Reads UTF-8, or the UTF-16 that a Windows shell makes of redirected output. */
  public static ModelSet read(InputStream in, String source) throws IOException {
    return read(in, source, ResultsReader::document);
  }

  /** Reads the summary of a simulation study; absent if the document has another format. */
  public static Optional<List<Performance>> readSimulation(InputStream in, String source)
      throws IOException {
    return read(in, source, ResultsReader::simulation);
  }

  private interface Part<T> {
    T read(ResultsReader reader) throws IOException;
  }

  private static <T> T read(InputStream in, String source, Part<T> part) throws IOException {
    try (JsonParser parser = factory().createParser(in)) {
      return new ResultsReader(parser, source).guarded(part);
    } catch (CharConversionException notText) {
      throw new InputException(source, "The file is not text in UTF-8 or UTF-16.", NOT_RESULTS);
    }
  }

  /** Reads text, with or without a byte-order mark. */
  public static ModelSet read(Reader in, String source) throws IOException {
    PushbackReader text = new PushbackReader(in);
    int first = text.read();
    if (first >= 0 && first != 0xFEFF) {
      text.unread(first);
    }
    try (JsonParser parser = factory().createParser(text)) {
      return new ResultsReader(parser, source).guarded(ResultsReader::document);
    }
  }

  private static JsonFactory factory() {
    JsonFactoryBuilder factory =
        new JsonFactoryBuilder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES);
    try {
      return factory
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNameLength(Integer.MAX_VALUE).build())
          .build();
    } catch (LinkageError older) {
      // The host chooses Jackson's version, and before 2.16 there is no limit on names to lift.
      return factory.build();
    }
  }

  private <T> T guarded(Part<T> part) throws IOException {
    try {
      return part.read(this);
    } catch (JsonProcessingException damaged) {
      String cause =
          String.valueOf(damaged.getOriginalMessage())
              .lines()
              .findFirst()
              .orElse("")
              .replaceFirst(" ?\\((start marker|for \\w+ starting) .*|, from `.*`", "");
      throw new InputException(
          source + " line " + parser.currentLocation().getLineNr(),
          "The JSON is damaged or cut short: " + cause + ".",
          NOT_RESULTS);
    } catch (OutOfMemoryError full) {
      // No size is refused outright, because whatever Resight saved must open. What was read is
      // garbage by now.
      throw new InputException(
          source, "The results do not fit in memory.", "Give Java a larger heap with -Xmx.");
    }
  }

  private ModelSet document() throws IOException {
    if (parser.nextToken() != JsonToken.START_OBJECT) {
      throw new InputException(source, "This is empty, or is not a JSON object.", NOT_RESULTS);
    }
    Node root = new Node(source, "", 1, problems);
    List<Fit> fits = new ArrayList<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("fits")) {
        readFits(root, fits);
      } else {
        root.add(name, root.parse(parser, name));
      }
      if (root.has("format")
          && root.has("version")
          && (name.equals("format") || name.equals("version"))) {
        checkVersion(root);
      }
    }
    checkVersion(root);
    requireEnd();
    root.require("fits");
    root.objects("fits", fit -> fit); // reports a value that is not an array
    ModelSet set =
        ModelSet.builder(fits)
            .criterion(root.constant("criterion", Criterion.AICC))
            .warnings(root.objects("warnings", StudyJson::readWarning))
            .averaged(root.objects("averaged", EstimateJson::read))
            .predictions(root.objects("predictions", EstimateJson::readPrediction))
            .contrasts(root.objects("contrasts", EstimateJson::read))
            .tests(root.objects("tests", GoodnessJson::readTest))
            .build();
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return set;
  }

  private Optional<List<Performance>> simulation() throws IOException {
    Node root = new Node(source, "", 1, problems);
    boolean object = parser.nextToken() == JsonToken.START_OBJECT;
    while (object && !isOtherFormat(root) && parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      parser.nextToken();
      root.add(name, root.parse(parser, name));
    }
    if (!root.has("format") || isOtherFormat(root)) {
      return Optional.empty();
    }
    checkVersion(root, SimulationJson.VERSION);
    requireEnd();
    root.require("performance");
    List<Performance> study = root.objects("performance", SimulationJson::read);
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return Optional.of(study);
  }

  private static boolean isOtherFormat(Node root) {
    return root.has("format") && !root.text("format").equals(SimulationJson.FORMAT);
  }

  private void requireEnd() throws IOException {
    if (parser.nextToken() != null) {
      throw new InputException(
          source + " line " + parser.currentLocation().getLineNr(),
          "More follows the end of the results.",
          "Keep each set of results in a file of its own.");
    }
  }

  /** Converts each fit as it is read, so that a large set is never held twice. */
  private void readFits(Node root, List<Fit> fits) throws IOException {
    root.add("fits", List.of());
    for (int i = 0; parser.nextToken() != JsonToken.END_ARRAY; i++) {
      String name = "fits[" + i + "]";
      if (root.parse(parser, name) instanceof Node fit) {
        fits.add(FitJson.read(fit));
      } else {
        root.problem(name, "must be an object");
      }
    }
  }

  private void checkVersion(Node root) {
    String format = root.text("format");
    if (format.equals(SimulationJson.FORMAT)) {
      throw new InputException(
          source,
          "This is the summary of a simulation study, which holds no fits.",
          "Give its file to resight report, or to Reports.readSimulation.");
    }
    if (!format.equals(ResultsWriter.FORMAT)) {
      throw new InputException(
          source,
          "This is JSON, but its \"format\" is not \"" + ResultsWriter.FORMAT + "\".",
          NOT_RESULTS);
    }
    checkVersion(root, ResultsWriter.VERSION);
  }

  private void checkVersion(Node root, int latest) {
    long version = root.whole("version");
    if (version > latest) {
      throw new InputException(
          source,
          "The results are of version "
              + version
              + ", and this release reads up to version "
              + latest
              + ".",
          "Open them with a later release of Resight.");
    }
    if (version < 1) {
      throw new InputException(
          source, "The \"version\" is missing, or is not a whole number from 1.", NOT_RESULTS);
    }
  }
}
