/** Internal. The commands: they parse options, call the other packages and print. */
package org.rsense.cli;
