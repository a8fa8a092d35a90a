module host {
  requires dev.resight.api;
}
