// Draws each chart with uPlot, and puts uPlot's axes round each cross-section.
(() => {
  "use strict";

  const COLOURS = ["#1f5fa8", "#d55e00", "#009e73", "#cc79a7"];
  const GREY = "#566170";
  const FONT = "12px Lato, system-ui, sans-serif";
  const PRINT_WIDTH = 680;
  const PADDING = [12, 18, 0, 0];
  const AXIS = { x: 30, y: 54, label: 20, section: 44 };

  const format = (value) => (value == null ? "" : String(Number(value.toPrecision(4))));

  function axis(name, label, isLog) {
    const isRound = (tick) => /^[125]e/.test(Number(tick.toPrecision(6)).toExponential());
    const isDecade = (tick) => Math.abs(Math.log10(tick) - Math.round(Math.log10(tick))) < 1e-9;
    const thin = (_, ticks) => {
      const keep = ticks.at(-1) / ticks[0] > 300 ? isDecade : isRound;
      return ticks.map((tick) => (keep(tick) ? tick : null));
    };
    const filter = isLog ? { filter: thin } : {};
    return {
      label,
      size: AXIS[name],
      labelSize: AXIS.label,
      font: FONT,
      labelFont: FONT,
      stroke: GREY,
      grid: { stroke: "#e8ebef", width: 1, ...filter },
      ticks: { stroke: "#c4ccd6", width: 1, size: 5, ...filter },
      values: (_, ticks) => ticks.map(format),
      ...filter,
    };
  }

  function scale(kind) {
    if (kind === "LOG") {
      return { time: false, distr: 3, range: (_, low, high) => [low / 1.3, high * 1.3] };
    }
    const range = (_, low, high) => {
      const from = kind === "FROM_ZERO" ? Math.min(0, low) : low;
      const margin = 0.06 * (high - from || Math.abs(high) || 1);
      return [kind === "FROM_ZERO" ? from : from - margin, high + margin];
    };
    return { time: false, range };
  }

  function drawMarks(plot, marks) {
    const { ctx, bbox } = plot;
    const unit = uPlot.pxRatio;
    ctx.save();
    ctx.font = `bold ${13 * unit}px Lato, system-ui, sans-serif`;
    ctx.strokeStyle = ctx.fillStyle = "#1b2430";
    ctx.lineWidth = 1.5 * unit;
    ctx.setLineDash([]);
    for (const mark of marks) {
      const x = plot.valToPos(mark.x, "x", true);
      const y = plot.valToPos(mark.y, "y", true);
      const side = x > bbox.left + bbox.width / 3 ? -1 : 1;
      ctx.beginPath();
      ctx.arc(x, y, 7 * unit, 0, 2 * Math.PI);
      ctx.stroke();
      ctx.textAlign = side < 0 ? "right" : "left";
      const below = y < bbox.top + bbox.height - 24 * unit ? 1 : -1;
      ctx.fillText(mark.label, x + 10 * side * unit, y + 16 * below * unit);
    }
    ctx.restore();
  }

  /** A line as uPlot's columns: x ascending, each x once. */
  function columns(line, spec) {
    const fits = (value, { scale }) => scale !== "LOG" || value > 0;
    const points = line.points.filter(([x, y]) => fits(x, spec.x) && fits(y, spec.y));
    const sorted = [...new Map(points)].sort(([a], [b]) => a - b);
    return [sorted.map(([x]) => x), sorted.map(([, y]) => y)];
  }

  function keepFitted(element, plot, heightFor) {
    const fit = (width) => plot.batch(() => plot.setSize({ width, height: heightFor(width) }));
    const print = matchMedia("print");
    const refit = () => fit(print.matches ? PRINT_WIDTH : element.clientWidth);
    new ResizeObserver(() => requestAnimationFrame(refit)).observe(element);
    addEventListener("beforeprint", () => fit(PRINT_WIDTH));
    addEventListener("afterprint", () => fit(element.clientWidth));
    refit();
  }

  function drawChart(element) {
    const spec = JSON.parse(element.dataset.chart);
    const value = (_, number) => format(number);
    const series = spec.lines.map((line, index) => {
      const stroke = line.dashed ? GREY : COLOURS[index % COLOURS.length];
      const show = line.points.length <= (line.dashed ? 1 : 16);
      const dash = line.dashed ? [6 * uPlot.pxRatio, 4 * uPlot.pxRatio] : [];
      const points = { show, size: 6, fill: stroke };
      return { label: line.name, stroke, dash, width: 2, spanGaps: true, points, value };
    });
    const options = {
      width: 300,
      height: 200,
      padding: PADDING,
      cursor: { drag: { x: false, y: false }, y: false },
      scales: { x: scale(spec.x.scale), y: scale(spec.y.scale) },
      axes: ["x", "y"].map((name) => axis(name, spec[name].label, spec[name].scale === "LOG")),
      series: [{ label: spec.x.label, value, class: "across" }, ...series],
      hooks: { draw: [(plot) => drawMarks(plot, spec.marks ?? [])] },
    };
    const data = uPlot.join(spec.lines.map((line) => columns(line, spec)));
    keepFitted(element, new uPlot(options, data, element), (width) => (width > 700 ? 320 : 260));
  }

  function drawAxes(frame) {
    const [left, right, bottom, top] = frame.dataset.bounds.split(" ").map(Number);
    const aspect = Number(frame.style.getPropertyValue("--aspect"));
    const stage = frame.firstElementChild;
    const upward = { ...axis("y", frame.dataset.yLabel), size: AXIS.section };
    const axes = [axis("x", frame.dataset.xLabel), upward];
    const options = {
      width: 300,
      height: 200,
      padding: PADDING,
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { time: false, range: [left, right] }, y: { range: [bottom, top] } },
      axes: axes.map((each) => ({ ...each, grid: { show: false } })),
      series: [{}, { points: { show: false } }],
    };
    const plot = new uPlot(options, [[left, right], [bottom, top]], frame);
    plot.over.append(stage);
    const across = AXIS.section + AXIS.label + PADDING[1];
    const down = AXIS.x + AXIS.label + PADDING[0];
    keepFitted(frame, plot, (width) => Math.round((width - across) / aspect + down));
  }

  document.querySelectorAll("[data-chart]").forEach(drawChart);
  document.querySelectorAll("[data-bounds]").forEach(drawAxes);
})();
