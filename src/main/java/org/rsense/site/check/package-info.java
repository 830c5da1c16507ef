/**
 * The {@link org.rsense.site.check.LegChecker}, which every order must pass. It uses nothing of the
 * survey or the roadmap. Internal.
 */
package org.rsense.site.check;
