/**
 * What a site is ({@link org.rsense.site.Site}, its goal and its sensors), and what a sensor is
 * told to do ({@link org.rsense.site.Order}). The steps between have a package each:
 *
 * <ol>
 *   <li>{@code starter} writes a first site file for a map;
 *   <li>{@code file} reads a site file as a site, with the settings in {@code driver};
 *   <li>{@code survey} turns a site into a game, on the ways that {@code roadmap} finds, and the
 *       game's patrols back into orders;
 *   <li>{@code check} passes or refuses each order, knowing only the site.
 * </ol>
 *
 * <p>Internal.
 */
package org.rsense.site;
