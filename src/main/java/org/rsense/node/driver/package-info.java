/**
 * The drivers, which put a sensor's order in the terms of its own ROS interface. {@link
 * org.rsense.node.driver.Drivers} picks one by the site file's settings. Internal.
 */
package org.rsense.node.driver;
