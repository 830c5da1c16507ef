package org.rsense.game;

/**
 * A weighted objective at a set A that changes one location at a time. One thread uses an instance.
 */
public interface Marginals {
  /** The weighted objective at A. */
  double value();

  /** What the value would rise by if a location outside A joined it. */
  double gain(int location);

  /** Adds a location that is not in A. */
  void add(int location);

  /** Removes a location that is in A. */
  void remove(int location);

  /** What the value would fall by if a location in A left it. */
  default double loss(int location) {
    double before = value();
    remove(location);
    double loss = before - value();
    add(location);
    return loss;
  }
}
