package org.rsense.solve;

import java.util.Locale;

/** How a game is solved. Later releases may add algorithms. */
public enum Algorithm {
  /** RSENSE made fast: multiplicative weights fill a pool, which is re-weighted and extended. */
  RSENSE,
  /** RSENSE and TRSENSE exactly as Krause, Roper and Golovin (2011) state them. */
  PAPER,
  /** A baseline: the best fixed patrol that SATURATE (Krause et al., 2008) finds. */
  SATURATE,
  /** A baseline: linear programs over growing sets of strategies (Halvorson et al., 2009). */
  DOUBLE_ORACLE;

  /** The name on the command line and in plans, such as {@code double-oracle}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
