/**
 * The executable {@code doctor}: a check-up of a site's sensors on ROS, which moves nothing.
 * Internal.
 */
package org.rsense.node.doctor;
