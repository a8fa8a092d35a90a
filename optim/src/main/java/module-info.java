/** Numerics that know nothing of animals. For Resight's own modules; not part of the public API. */
@SuppressWarnings("requires-automatic")
module dev.resight.optim {
  requires static org.jspecify;
  requires commons.math3;
  requires ejml.core;
  requires ejml.ddense;

  exports dev.resight.optim.matrix;
  exports dev.resight.optim.probability;
  exports dev.resight.optim.search;
  exports dev.resight.optim.sampling;
}
