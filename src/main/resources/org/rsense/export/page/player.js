// Plays a figure's sample patrols. A robot's track lists [seconds, x, y, degrees].
(() => {
  "use strict";

  const SECONDS_ON_SCREEN = { moving: 14, still: 1.5 };

  function clock(seconds) {
    const pad = (number) => String(Math.floor(number)).padStart(2, "0");
    const hours = seconds >= 3600 ? `${Math.floor(seconds / 3600)}:` : "";
    return `${hours}${pad((seconds / 60) % 60)}:${pad(seconds % 60)}`;
  }

  function poseAt(track, seconds) {
    const next = track.findIndex(([time]) => time > seconds);
    if (next <= 0) {
      return track.at(next).slice(1);
    }
    const [from, to] = [track[next - 1], track[next]];
    const share = (seconds - from[0]) / (to[0] - from[0]);
    return [1, 2, 3].map((k) => from[k] + share * (to[k] - from[k]));
  }

  function show(sample, seconds, cycle) {
    for (const robot of sample.querySelectorAll("[data-track]")) {
      const [x, y, degrees] = poseAt(JSON.parse(robot.dataset.track), seconds);
      robot.setAttribute("transform", `translate(${x} ${y}) rotate(${degrees})`);
      robot.classList.toggle("off", seconds === 0);
    }
    for (const camera of sample.querySelectorAll(".camera")) {
      const cones = [...camera.children];
      const current = Math.min(cones.length - 1, Math.floor((cones.length * seconds) / cycle));
      cones.forEach((cone, k) => cone.classList.toggle("off", seconds > 0 && k !== current));
    }
  }

  function connect(player) {
    const samples = [...player.closest("figure").querySelectorAll(".sample")];
    const [play, another, slider, output] = player.children;
    const cycle = Number(slider.max);
    const invitation = play.textContent;
    const moves = samples[0].querySelector("[data-track], .camera > * + *") !== null;
    const duration = moves ? SECONDS_ON_SCREEN.moving : SECONDS_ON_SCREEN.still;
    let current = 0;
    let frame = null;

    function seek(seconds) {
      slider.value = seconds;
      const time = moves ? `, ${clock(seconds)} of ${clock(cycle)}` : "";
      output.value = `Sample ${current + 1}${time}`;
      show(samples[current], seconds, cycle);
    }

    function stop() {
      cancelAnimationFrame(frame);
      frame = null;
      play.textContent = invitation;
    }

    function start() {
      const from = Number(slider.value);
      const began = performance.now();
      const step = () => {
        const seconds = from + ((performance.now() - began) / 1000 / duration) * cycle;
        if (seconds < cycle) {
          seek(seconds);
          frame = requestAnimationFrame(step);
        } else {
          advance();
          start();
        }
      };
      play.textContent = "Pause";
      step();
    }

    function advance() {
      current = (current + 1) % samples.length;
      samples.forEach((sample, k) => sample.classList.toggle("off", k !== current));
      seek(0);
    }

    play.addEventListener("click", () => (frame === null ? start() : stop()));
    another.addEventListener("click", () => {
      stop();
      advance();
    });
    slider.addEventListener("input", () => {
      stop();
      seek(Number(slider.value));
    });
    slider.hidden = !moves;
    player.hidden = false;
    seek(0);
  }

  document.querySelectorAll(".player").forEach(connect);
})();
