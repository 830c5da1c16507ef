/**
 * What a file's shapes and tags mean to a robot: obstacles, their heights, keep-outs and fences.
 * Whatever a file says of a hazard at the site is honoured, or named in an error or a warning.
 * Internal.
 */
package org.rsense.world.hazard;
