/**
 * A thin binding to the installed ROS 2 client library, rcl. It knows nothing of patrols.
 *
 * <p>{@link org.rsense.rcl.NodeProcess} runs one {@link org.rsense.rcl.Node} on one thread, where
 * every callback is made. {@link org.rsense.rcl.Endpoints} opens topics, services, actions and
 * timers. A {@link org.rsense.rcl.Message} is a plain Java value: native memory lives only for the
 * length of a send or a take, and never leaves this package. Internal.
 */
package org.rsense.rcl;
