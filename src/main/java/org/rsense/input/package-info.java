/** Reads users' files as people really save them, and words what is wrong with them. Internal. */
package org.rsense.input;
