package org.rsense.game;

/**
 * A solved game.
 *
 * @param mixture the distribution to draw each cycle's patrol from
 * @param quality what it achieves, and what no plan can exceed
 * @param evidence how the solver got there
 */
public record Plan(Mixture mixture, Quality quality, Evidence evidence) {}
