package dev.resight.engine.identifiability;

import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.spi.Kernel;
import dev.resight.spi.Neighbours;
import java.util.BitSet;
import java.util.List;

/** A kernel's alternatives to a history, or the usual ones for its coding if it gives none. */
final class Alternatives {
  private final Study study;
  private final TypeInfo.Histories coding;
  private String symbols = "";

  Alternatives(Study study, TypeInfo.Histories coding) {
    this.study = study;
    this.coding = coding;
  }

  List<String> of(Kernel kernel, String history) {
    return kernel
        .alternatives(history)
        .orElseGet(
            () ->
                switch (coding) {
                  case DETECTIONS ->
                      Neighbours.of(history, Neighbours.firstCapture(history) + 1, symbols());
                  case RESIGHTINGS -> Neighbours.of(history, 0, symbols());
                  default -> List.of();
                });
  }

  private String symbols() {
    if (symbols.isEmpty()) {
      BitSet found = new BitSet();
      for (int record = 0; record < study.size(); record++) {
        study.history(record).chars().forEach(found::set);
      }
      found.clear('.');
      found.set('0');
      symbols =
          found.cardinality() == 1
              ? "01"
              : new String(found.stream().toArray(), 0, found.cardinality());
    }
    return symbols;
  }
}
