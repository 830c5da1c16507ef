/** The commands: they parse options, call the other packages and print. Internal. */
package org.rsense.cli;
