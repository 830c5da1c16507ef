package org.rsense.node.sim;

import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.Publisher;
import org.rsense.rcl.Qos;
import org.rsense.site.Ptz;

/** A camera that slews to each command on NAME/ptz, and reports where it points on NAME/pose. */
final class PuppetCamera implements Puppet {
  private static final double RADIANS_PER_SECOND = Math.toRadians(90);

  private final Ptz ptz;
  private final Publisher poses;
  private double pan;
  private double tilt;
  private double wantedPan;
  private double wantedTilt;
  private boolean commanded;
  private boolean broken;

  PuppetCamera(Endpoints ros, Ptz ptz) {
    this.ptz = ptz;
    this.poses = ros.publisher(ptz.name() + "/pose", "geometry_msgs/msg/PoseStamped", Qos.DEFAULT);
    ros.subscribe(ptz.name() + "/ptz", "rsense/msg/PtzCommand", Qos.LATCHED, this::obey);
  }

  private void obey(Message command) {
    commanded = true;
    wantedPan = command.getDouble("pan");
    wantedTilt = command.getDouble("tilt");
  }

  @Override
  public void step(double seconds, Message header) {
    if (!broken) {
      double most = RADIANS_PER_SECOND * seconds;
      pan += Math.max(-most, Math.min(most, wantedPan - pan));
      tilt += Math.max(-most, Math.min(most, wantedTilt - tilt));
      poses.publish(
          Puppet.pose(header, ptz.camera().position(), ptz.camera().mountYaw() + pan, tilt));
    }
  }

  @Override
  public boolean wasCommanded() {
    return commanded;
  }

  @Override
  public void breakDown() {
    broken = true;
  }

  @Override
  public void repair() {
    broken = false;
  }
}
