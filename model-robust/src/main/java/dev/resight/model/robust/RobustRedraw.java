package dev.resight.model.robust;

import dev.resight.family.closed.Captures;
import dev.resight.spi.Sample;
import dev.resight.spi.Sessions;
import dev.resight.toolkit.Redraw;
import dev.resight.toolkit.data.History;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjLongConsumer;

/** Draws a robust design's animals session by session. */
final class RobustRedraw {
  private static final double MOST_ANIMALS = 1e6;

  private final RobustDesign model;
  private final Sessions sessions;
  private final Redraw redraw;

  /** A marked animal: its history so far, its cohort and its state. */
  private static final class Animal {
    final StringBuilder text;
    final int cohort;
    int state = RobustDesign.PRESENT;

    Animal(String text, int cohort) {
      this.text = new StringBuilder(text);
      this.cohort = cohort;
    }
  }

  RobustRedraw(RobustDesign model, Redraw redraw) {
    this.model = model;
    this.redraw = redraw;
    sessions = model.sessions;
  }

  /** Returns a design with dots outside one session. */
  private History only(int session, History design) {
    int end = sessions.end(session);
    return design.with(
        ".".repeat(sessions.start(session))
            + design.text().substring(sessions.start(session), end)
            + ".".repeat(sessions.occasions() - end));
  }

  /** Draws each animal again, given that it is first caught in the same session. */
  boolean sameAnimals() {
    Sample sample = model.tape.sample();
    boolean[] drawn = {true};
    for (int stratum = 0; stratum < sample.strata(); stratum++) {
      model.tape.select(stratum);
      for (int i = sample.start(stratum); i < sample.start(stratum + 1); i++) {
        int record = i;
        History history = model.tape.history(record);
        History design = Captures.exposure(history, model.sampled);
        int cohort = sessions.sessionOf(history.first());
        String before = design.blank().text().substring(0, sessions.start(cohort));
        ObjLongConsumer<History> goOn =
            (first, animals) -> {
              int end = sessions.end(cohort);
              History rest =
                  design.with(
                      before
                          + first.text().substring(before.length(), end)
                          + design.text().substring(end));
              drawn[0] &=
                  redraw.draw(
                      rest, animals, false, (whole, number) -> redraw.add(whole, number, record));
            };
        boolean began =
            redraw.draw(
                only(cohort, design), redraw.round(Math.abs(sample.frequency(record))), true, goOn);
        drawn[0] &= began;
      }
    }
    return drawn[0];
  }

  /**
   * Draws a population in which unmarked animals make up each session's abundance. They have no
   * covariates, so a model must have none.
   */
  boolean population() {
    List<Animal> marked = new ArrayList<>();
    boolean drawn = model.tape.sample().strata() <= 1;
    for (int s = 0; drawn && s < sessions.count(); s++) {
      List<Animal> present = new ArrayList<>();
      for (Animal animal : marked) {
        animal.state = next(animal, s - 1);
        if (animal.state == RobustDesign.PRESENT) {
          present.add(animal);
        }
      }
      double abundance = model.tape.value(model.abundance(s));
      List<String> fates = new ArrayList<>();
      drawn =
          abundance < MOST_ANIMALS
              && redraw.draw(
                  only(s, model.sampled),
                  Math.max(present.size(), redraw.round(abundance)),
                  false,
                  (history, number) ->
                      fates.addAll(Collections.nCopies((int) number, history.text())));
      for (int i = 0; drawn && i < fates.size(); i++) {
        Collections.swap(fates, i, i + (int) (redraw.random().nextDouble() * (fates.size() - i)));
        String own = fates.get(i).substring(sessions.start(s), sessions.end(s));
        if (own.contains("1")) {
          Animal animal =
              i < present.size() ? present.get(i) : new Animal(model.sampled.blank().text(), s);
          animal.text.replace(sessions.start(s), sessions.end(s), own);
          if (i >= present.size()) {
            marked.add(animal);
          }
        }
      }
    }
    marked.forEach(animal -> redraw.add(model.sampled.with(animal.text.toString()), 1, -1));
    return drawn;
  }

  private int next(Animal animal, int interval) {
    double rest = redraw.random().nextDouble();
    int to = RobustDesign.PRESENT;
    for (; to < RobustDesign.DEAD; to++) {
      rest -= model.tape.value(model.move(animal.cohort, interval, animal.state, to));
      if (rest < 0) {
        break;
      }
    }
    return to;
  }
}
