/** Internal. What is made from a plan for other programs and for people. */
package org.rsense.export;
