/** Keeps a plan ready for whoever is fit, and draws patrols from it. Internal. */
package org.rsense.patrol.plans;
