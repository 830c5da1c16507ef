/**
 * A site as a game, and a patrol of that game as orders. Start at {@link
 * org.rsense.site.survey.Survey}. Internal.
 */
package org.rsense.site.survey;
