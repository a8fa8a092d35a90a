package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.resight.api.FitOptions;
import dev.resight.api.InputException;
import dev.resight.api.McmcOptions;
import dev.resight.api.ModelSet;
import dev.resight.api.Range;
import dev.resight.api.Resight;
import dev.resight.api.Settings;
import dev.resight.api.SimulationPlan;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.engine.inject.ResightModule;
import dev.resight.report.Format;
import dev.resight.report.Reports;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One Resight among the threads of its host. */
class ThreadsTest {
  private static final String MODELS = "p(~1 | ~session | ~time) sigma(~1)";

  private static List<String> work(Resight resight, Study book, int job) {
    StringBuilder json = new StringBuilder();
    ModelSet set =
        job % 2 == 0
            ? resight.fitAll(book, "lne", MODELS)
            : resight.fitAll(
                resight.simulate("cjs", "occasions=5 releases=60 Phi=0.7 p=0.5", job).study(),
                "cjs",
                List.of("Phi(~1 | ~Time)"),
                FitOptions.builder().profile(true).bootstrap(4).build());
    Reports.write(set, Format.JSON, json);
    return json.toString().lines().toList();
  }

  @Test
  void manyThreadsGetTheSingleThreadedResults() throws Exception {
    Study book = Book.study();
    Resight alone = Resight.create(Settings.builder().threads(1).build());
    Resight shared = Resight.create(Settings.builder().threads(3).build());
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      List<Future<List<String>>> results =
          pool.invokeAll(
              IntStream.rangeClosed(1, 16)
                  .<Callable<List<String>>>mapToObj(job -> () -> work(shared, book, job))
                  .toList());
      for (int job = 1; job <= 16; job++) {
        assertThat(results.get(job - 1).get()).isEqualTo(work(alone, book, job));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  @Test
  void aCallOnTheHostsOnlyThreadDoesNotWaitForAnother() throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    try {
      Resight resight = Resight.create(Settings.builder().threads(4).executor(pool).build());
      assertThat(
              pool.submit(() -> resight.fitAll(Book.study(), "lne", MODELS))
                  .get(1, TimeUnit.MINUTES)
                  .fits())
          .hasSize(3);
    } finally {
      pool.shutdownNow();
    }
  }

  /**
   * Each job would take minutes. The bound is on the work done after the interrupt, which a busy
   * machine does not change.
   */
  @ParameterizedTest
  @ValueSource(strings = {"fit", "mcmc", "bootstrap", "study", "spatial"})
  void anInterruptCancelsWithinASecondAndLeavesNoThread(String kind) throws Exception {
    Resight resight = Resight.create(Settings.builder().threads(2).build());
    Runnable job = longJob(resight, kind);
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              assertThatThrownBy(job::run).isInstanceOf(CancellationException.class);
              return Thread.currentThread().isInterrupted();
            });
    Thread caller = new Thread(task);
    caller.setDaemon(true);
    caller.start();
    caller.join(400);
    java.time.Duration start = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    caller.interrupt();
    assertThat(task.get(1, TimeUnit.MINUTES)).as("still interrupted").isTrue();
    assertThat(
            ProcessHandle.current().info().totalCpuDuration().orElseThrow().minus(start).toMillis())
        .as("CPU milliseconds on two threads")
        .isLessThan(2000);
    caller.join();
    assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
  }

  private static Runnable longJob(Resight resight, String kind) {
    String scenario = "occasions=30 releases=1000 Phi=0.9 p=0.4";
    FitOptions endless =
        FitOptions.builder().mcmc(McmcOptions.builder().iterations(1_000_000).build()).build();
    Study study =
        switch (kind) {
          case "fit" -> resight.simulate("cjs", scenario, 1).study();
          case "spatial" ->
              resight.simulate("smr", "N=60 m=20 occasions=5 grid=7 lam0=0.5 sigma=0.5", 1).study();
          default -> Book.study();
        };
    return switch (kind) {
      case "fit" ->
          () ->
              resight.fit(
                  study, "cjs", "Phi(~time + age) p(~time + cohort) sigmaphi(~1) sigmap(~1)");
      case "mcmc" -> () -> resight.fit(study, "lne", "sigma(~1)", endless);
      case "bootstrap" ->
          () ->
              resight.fit(
                  study, "lne", "sigma(~1)", FitOptions.builder().bootstrap(100_000).build());
      case "spatial" -> () -> resight.fit(study, "smr", "", endless);
      default ->
          () ->
              resight.simulate(
                  SimulationPlan.builder("cjs", List.of(scenario)).replicates(100_000).build());
    };
  }

  @Test
  void guiceLendsAnExecutorAndAddsADataType() {
    AtomicInteger lent = new AtomicInteger();
    Executor executor =
        task -> {
          lent.incrementAndGet();
          task.run();
        };
    Settings settings = Settings.builder().threads(2).build();
    Injector injector =
        Guice.createInjector(
            new ResightModule(settings),
            binder -> {
              binder.install(new ResightModule(settings));
              ResightModule.bindExecutor(binder).toInstance(executor);
              ResightModule.dataTypes(binder).addBinding().to(Extra.class);
            });
    Resight resight = injector.getInstance(Resight.class);
    assertThat(injector.getInstance(Resight.class)).isSameAs(resight);
    assertThat(resight.types()).extracting(TypeInfo::id).contains("extra", "lne");
    resight.fitAll(Book.study(), "lne", MODELS);
    assertThat(lent).hasPositiveValue();
  }

  static final class Extra implements LikelihoodType {
    @Override
    public TypeInfo info() {
      return TypeInfo.builder("extra", "Added by the host").build();
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.of("q", Range.PROBABILITY, "a chance"));
    }

    @Override
    public Likelihood likelihood(Study study, Options options) {
      throw new InputException("data", "It takes none.", "Choose another type.");
    }
  }
}
