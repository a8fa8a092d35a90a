/**
 * Sightings with logit-normal heterogeneity, which several of Resight's data types are built on.
 */
@SuppressWarnings("module") // the plugins named below are built after this module
module dev.resight.family.logitnormal {
  requires static org.jspecify;
  requires transitive dev.resight.toolkit;
  requires dev.resight.optim;

  exports dev.resight.family.logitnormal to
      dev.resight.model.lne,
      dev.resight.model.ielne;
}
