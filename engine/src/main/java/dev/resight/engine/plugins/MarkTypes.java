package dev.resight.engine.plugins;

import java.util.regex.Pattern;

/** Program MARK's data types, by RMark's names, that no plugin of Resight's provides. */
final class MarkTypes {
  private static final Pattern NAMES =
      Pattern.compile(
          "(?i)Barker|Jolly|REDead|CRDMS\\w*|ORDMS\\w*|MS(LiveDead|Barker|Jolly\\w*|Unc\\w*|Occ\\w*|Dead\\w*)"
              + "|HidMarkov|Occup\\w+|\\d?Spec\\w*Occup\\w*|MultScalOcc|RD(Barker\\w*|Occup\\w*|MS\\w*|Mult\\w*"
              + "|Pd\\w*|Pradel\\w*|\\dSp\\w*|NSp\\w*|Flat\\w*)|Density\\w+|LiveDead|CJSOdds|PradRandom");

  private MarkTypes() {}

  static boolean has(String name) {
    return NAMES.matcher(name).matches();
  }
}
