/** Internal. Game and plan files. */
package org.rsense.store;
