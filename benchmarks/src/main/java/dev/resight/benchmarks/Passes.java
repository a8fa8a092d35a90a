package dev.resight.benchmarks;

import dev.resight.engine.probe.Probe;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH: one pass over the data, log-likelihood and gradient, through the design and the kernel. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls prepare
public class Passes {
  @Param({"cjs-large", "cjs-medium", "cjs-re", "huggins-cov", "huggins-re"})
  public String workload;

  @Param({"true", "false"})
  public boolean rounded;

  private Probe probe;
  private double[] point;
  private double[] gradient;

  @Setup
  public void prepare() {
    Workload chosen = Workload.named(workload);
    probe = chosen.probe(chosen.draw(rounded));
    point = probe.maximum().orElseThrow();
    gradient = new double[point.length];
  }

  @Benchmark
  public double pass() {
    return probe.logLikelihood(point, gradient);
  }
}
