package ept.imagej;

/** The name of a table's column as people read it. */
final class Headings {
  /** The ends of columns' names, and the units that they stand for. Longer ends come first. */
  private static final String[][] UNITS = {
    {"_V_per_pC_per_m", "V/pC/m"},
    {"_ohm_per_m", "Ω/m"},
    {"_MV_per_m", "MV/m"},
    {"_J_per_m", "J/m"},
    {"_W_per_m", "W/m"},
    {"_per_m", "1/m"},
    {"_percent", "%"},
    {"_Mohm", "MΩ"},
    {"_ohm", "Ω"},
    {"_GHz", "GHz"},
    {"_deg", "°"},
    {"_mm2", "mm²"},
    {"_mm", "mm"},
    {"_MV", "MV"},
    {"_mT", "mT"},
    {"_dB", "dB"},
    {"_ns", "ns"},
    {"_J", "J"},
    {"_W", "W"}
  };

  /** The columns that are headed otherwise where room is short. */
  private static final String[][] BRIEF = {
    {"halfwaves", "Half waves"}, {"frequency_GHz", "f (GHz)"},
    {"R_over_Q_transverse_ohm", "R/Q⊥ (Ω)"}, {"group_velocity_over_c", "vg/c"},
    {"effective_index", "n eff"}, {"Bpk_over_Eacc", "Bpk/Eacc"}
  };

  private Headings() {}

  static String brief(String column) {
    for (String[] brief : BRIEF) {
      if (column.equals(brief[0])) {
        return brief[1];
      }
    }
    return of(column);
  }

  /** Such as "R/Q (Ω)" for R_over_Q_ohm. */
  static String of(String column) {
    if (column.equals("Bpk_over_Eacc")) {
      return "Bpk/Eacc (mT/(MV/m))";
    }
    for (String[] unit : UNITS) {
      if (column.endsWith(unit[0])) {
        return words(column.substring(0, column.length() - unit[0].length()))
            + " ("
            + unit[1]
            + ")";
      }
    }
    return words(column);
  }

  private static String words(String name) {
    String text = name.replace("_over_", "/").replace('_', ' ');
    return text.length() < 3 ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
