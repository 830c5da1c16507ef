/** What is made from a plan for other programs and for people. Internal. */
package org.rsense.export;
