/** Reads and writes game and plan files, and orders in any file. Internal. */
package org.rsense.store;
