package org.rsense.rcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MessageTest {
  @Test
  void pathsShareTheirNestedMessages() {
    Message message = new Message().set("pose.position.x", 1.5).set("pose.position.y", 2);

    Message position = message.getMessage("pose.position");
    assertThat(position.getDouble("x")).isEqualTo(1.5);
    assertThat(position.getDouble("y")).isEqualTo(2);
    assertThat(message.has("pose.position.y")).isTrue();
    assertThat(message.has("pose.orientation.w")).isFalse();
  }

  @Test
  void aMissingFieldIsNamedBesideThoseThatExist() {
    assertThatThrownBy(() -> new Message().set("pose.x", 1).getDouble("pose.z"))
        .hasMessage("no field 'z' among [x]");
  }

  @Test
  void nanosecondsAreNeverNegative() {
    Message message = new Message().set("t", Message.seconds(-1.25));

    assertThat(message.getLong("t.sec")).isEqualTo(-2);
    assertThat(message.getLong("t.nanosec")).isEqualTo(750_000_000);
    assertThat(message.getNanos("t")).isEqualTo(-1_250_000_000);
  }
}
