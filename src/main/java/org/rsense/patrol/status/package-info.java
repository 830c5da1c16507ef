/** What the operator is told, none of which gives away a draw. Internal. */
package org.rsense.patrol.status;
