package dev.resight.model.smr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.resight.api.InputException;
import dev.resight.api.Study;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  private static final Study SOUND =
      Studies.of(
          "traps: trap,x,y,bait; a,0,0,fish; b,1,0,; c,0,1,egg",
          "marked: animal,sex; 1,F; 2,M",
          "sightings: animal,trap,occasion,count; 1,a,1,2; 2,b,2,1",
          "unmarked: trap,occasion,count; a,1,3; c,2,1");

  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "sightings: animal,trap,occasion,count; 1,a,1,1; 1,z,1,1 | buffer=2 | table sightings row 2"
            + " | trap 'z' is not in table traps",
        "sightings: animal,trap,occasion,count; 9,a,1,1 | buffer=2 | table sightings row 1 | animal"
            + " '9' is not in table marked",
        "sightings: animal,trap,occasion,counts; 1,a,1,1 | buffer=2 | table sightings header | no"
            + " column count",
        "unmarked: trap,occasion,count; a,1,1; a,1,2 | buffer=2 | table unmarked row 2 | repeats"
            + " the trap and occasion of row 1",
        "unmarked: trap,occasion,count; a,0,1 | buffer=2 | table unmarked row 1 | occasion is '0'",
        "unmarked: trap,occasion,count; a,1,1.5 | buffer=2 | table unmarked row 1 | count is '1.5'",
        "effort: trap,occasion,effort; c,2,0 | buffer=2 | table unmarked row 2 | zero effort",
        "effort: trap,occasion,effort; a,1,2; c,2,1 | buffer=2 | table sightings row 2 | table"
            + " effort has no row for it",
        "effort: trap,occasion,effort; a,1,-1 | buffer=2 | table effort row 1 | effort is -1",
        "traps: trap,Longitude,Latitude; a,-75.1,35.1; b,-75.2,35; c,-75,35 | buffer=2 | table"
            + " traps header | longitude and latitude",
        "telemetry: animal,lon,lat; 1,-75,35 | buffer=2 | table telemetry header | longitude and"
            + " latitude",
        "telemetry: animal,x,y; 1,-75,35 | buffer=2 | table telemetry row 1 | nowhere near",
        "telemetry: animal,x,y; 1,0,0 | buffer=2 sigma(~time) | formula of sigma | only on an"
            + " animal's class",
        "state-space: x,y; 100,100; 110,100; 110,110 | \"\" | table state-space row 1 | nowhere"
            + " near the traps",
        "state-space: x,y; -2,-2; 2,2; 2,-2; -2,2 | \"\" | table state-space row 1 |"
            + " self-intersection",
        "state-space: x,y; -2,-2; 2,2 | \"\" | table state-space row 1 | fewer than three vertices",
        "state-space: x,y; -2,-2; 3,-2; 0,4 | buffer=2 | option buffer | more than once",
        "marking-area: x,y; 50,50; 60,50; 60,60 | buffer=2 marking=area | table marking-area row 1"
            + " | wholly outside",
        "marking-traps: trap,x,y; p,0,0 | buffer=2 marking=traps | table marking | missing",
        "efort: trap,occasion,effort; a,1,1 | buffer=2 | table efort | Did you mean effort",
        "\"\" | \"\" | model | no state space",
        "\"\" | bounds=2,1,0,1 | option bounds | not a rectangle",
        "\"\" | buffer=2 observation=bernoulli | table sightings row 1 | at most once",
        "\"\" | buffer=2 marks=unknown marksReleased=1 | option marksReleased | lists 2 animals",
        "\"\" | buffer=2 marksReleased=5 | option marksReleased | no use",
        "\"\" | buffer=2 lam0(~bait) | table traps row 2 | has no bait",
        "\"\" | buffer=2 lam0(~sax) | formula of lam0 | Did you mean sex",
        "\"\" | buffer=2 c(~1) | formula of c | no table unidentified",
        "\"\" | buffer=2 theta=0.5 | model | names theta",
        "\"\" | buffer=2 lam0[time=2]=0 | table sightings row 2 | 1 more place: table unmarked row"
            + " 2",
        "unidentified: occasion,count; 1,2 | buffer=2 c=1 | table unidentified row 1 | fixes c at 1"
      })
  void isRefusedWithItsPlace(String table, String model, String place, String message) {
    Study study = table.isEmpty() ? SOUND : Studies.with(SOUND, table);
    assertThatThrownBy(() -> Studies.fitBriefly(study, model))
        .isInstanceOfSatisfying(
            InputException.class,
            bad ->
                assertThat(bad.problems())
                    .anyMatch(
                        problem ->
                            problem.place().contains(place)
                                && problem.toString().contains(message)));
  }

  @Test
  void everyProblemIsReportedAtOnce() {
    Study study =
        Studies.with(
            SOUND,
            "sightings: animal,trap,occasion,count; 9,a,1,1; 1,z,1,1",
            "unmarked: trap,occasion,count; a,1,-1");
    assertThatThrownBy(() -> Studies.fitBriefly(study, ""))
        .isInstanceOfSatisfying(InputException.class, bad -> assertThat(bad.problems()).hasSize(4));
  }

  @Test
  void aPriorMustNameAParameterAndAllowTheData() {
    assertThatThrownBy(
            () ->
                Studies.RESIGHT.fit(
                    SOUND,
                    "smr",
                    "buffer=2",
                    Studies.options(1, 10, Map.of("sigm", "gamma(2, 4)"))))
        .hasMessageContaining("Did you mean sigma");
    assertThatThrownBy(
            () ->
                Studies.RESIGHT.fit(
                    SOUND, "smr", "buffer=2", Studies.options(1, 10, Map.of("N", "uniform(0, 2)"))))
        .hasMessageContaining("rule out");
  }
}
