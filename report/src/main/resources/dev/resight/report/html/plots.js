// Draws each figure's data-plot attribute as SVG with D3. Plot.java says what each kind holds.
// Labels are users' text, so they are only ever set with text(), never html().
(() => {
  "use strict";
  const WIDTH = 480, CHARACTER = 6.6, INK = "#1c2430", GRID = "#e6e9ee";
  // Okabe and Ito's colours, which people with colour blindness can tell apart.
  const colour = d3.scaleOrdinal(d3.range(8),
    ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#8c8c8c"]);
  const short = d3.format(".5~r");
  const cut = (text, most) => text.length > most ? text.slice(0, most - 1) + "\u2026" : text;
  const number = value => value === null || value === undefined ? NaN : Number(value);
  const set = (node, attributes) => Object.entries(attributes).reduce((n, [k, v]) => n.attr(k, v), node);
  const add = (parent, tag, attributes) => set(parent.append(tag), attributes);
  const points = series => (series.y || []).map((y, i) => ({
    label: series.labels[i], x: number(series.x?.[i]), y: number(y),
    lower: number(series.lower?.[i]), upper: number(series.upper?.[i]),
  }));
  const heights = plot => plot.series.flatMap(points).flatMap(p => [p.y, p.lower, p.upper]);

  function span(values) {
    const [low = 0, high = 1] = d3.extent(values.filter(Number.isFinite));
    const pad = low === high ? Math.abs(low) / 10 || 1 : 0;
    return [low - pad, high + pad];
  }

  // Draws the key, and returns the area that is left for the data.
  function frame(svg, plot, height = 215) {
    const box = { left: 66, right: WIDTH - 16, top: 10 };
    const named = plot.kind === "map" ? [] : plot.series.map((s, i) => [cut(s.name, 50), i]).filter(([name]) => name);
    let x = box.left;
    for (const [name, i] of named) {
      const width = 28 + name.length * CHARACTER;
      if (x > box.left && x + width > WIDTH) { x = box.left; box.top += 16; }
      add(svg, "rect", { x, y: box.top - 5, width: 10, height: 10, rx: 2, fill: colour(i) });
      add(svg, "text", { x: x + 14, y: box.top + 4 }).text(name);
      x += width;
    }
    box.top += named.length ? 20 : 0;
    box.bottom = box.top + height;
    return box;
  }

  // Draws both axes and sets the picture's size. Crowded labels are slanted, and then thinned.
  function axes(svg, plot, box, x, y, { grid = true, xTicks, yTicks = y.ticks(6), labels } = {}) {
    const bottom = d3.axisBottom(x).tickSizeOuter(0);
    let depth = 22, slanted = false;
    if (labels) {
      const longest = d3.max(labels, label => cut(label, 24).length) * CHARACTER;
      const needed = d3.max(d3.pairs(labels, (a, b) => (cut(a, 24).length + cut(b, 24).length) / 2 * CHARACTER + 4)) || 1;
      slanted = needed > x.step() && longest > 3 * CHARACTER;
      const every = Math.ceil((slanted ? 16 : needed) / x.step());
      bottom.tickValues(x.domain().filter(i => i % every === 0)).tickFormat(i => cut(labels[i], 24));
      depth += slanted ? longest * 0.72 : 0;
    } else {
      bottom.tickValues(xTicks || x.ticks(6)).tickFormat(tick);
    }
    const across = add(svg, "g", { transform: `translate(0,${box.bottom})` }).call(bottom);
    if (slanted) {
      set(across.selectAll("text"), { transform: "translate(-8,3) rotate(-45)", "text-anchor": "end" });
    }
    const up = add(svg, "g", { transform: `translate(${box.left},0)` })
      .call(d3.axisLeft(y).tickValues(yTicks).tickFormat(tick).tickSizeOuter(0));
    if (grid) {
      set(up.selectAll(".tick line").clone(), { x2: box.right - box.left, stroke: GRID });
    }
    up.lower();
    [across, up].forEach(axis => set(axis, { "font-size": 11, "font-family": null }));
    const title = (text, transform) => add(svg, "text", { transform, "text-anchor": "middle" }).text(text);
    title(cut(plot.xLabel, 60), `translate(${(box.left + box.right) / 2},${box.bottom + depth + 14})`);
    title(cut(plot.yLabel, 34), `translate(${box.left - 54},${(box.top + box.bottom) / 2}) rotate(-90)`);
    svg.attr("viewBox", [0, 0, WIDTH, box.bottom + depth + (plot.xLabel ? 22 : 6)].join(" "));
    for (const rule of plot.rules.map(number).filter(Number.isFinite)) {
      add(svg, "line", { x1: x(rule), x2: x(rule), y1: box.top, y2: box.bottom, stroke: INK, "stroke-dasharray": "4 3" });
    }
  }

  const tick = value => d3.format(value !== 0 && (Math.abs(value) >= 1e8 || Math.abs(value) < 1e-5) ? ".3~e" : ".9~r")(value);
  const rising = (box, values) => d3.scaleLinear(span(values), [box.bottom, box.top]).nice(6);
  const running = (box, values) => d3.scaleLinear(span(values), [box.left, box.right]);

  function intervals(svg, plot) {
    const box = frame(svg, plot), count = plot.series.length;
    const labels = [...new Set(plot.series.flatMap(s => s.labels))];
    if (count > 1) {
      labels.sort(new Intl.Collator("en", { numeric: true }).compare);
    }
    const x = d3.scalePoint(d3.range(labels.length), [box.left, box.right]).padding(0.6);
    const values = heights(plot), [low, high] = span(values);
    const open = values.includes(Infinity) ? [high + (high - low) / 4] : [];
    const y = rising(box, [...values, ...open]);
    const held = value => Math.max(box.top, Math.min(box.bottom, y(Math.max(-1e300, Math.min(1e300, value)))));
    axes(svg, plot, box, x, y, { labels });
    plot.series.forEach((series, i) => points(series).forEach(p => {
      const at = x(labels.indexOf(p.label)) + (i - (count - 1) / 2) * Math.min(12, 0.7 * x.step() / count);
      const mark = add(svg, "g", { stroke: colour(i), "stroke-width": 1.6, fill: "none" });
      const barred = !Number.isNaN(p.lower) && !Number.isNaN(p.upper);
      // An unbounded end is an arrow, where a bounded one is a cap.
      const end = (value, way) => `M${at - 4},${held(value) + (Number.isFinite(value) ? 0 : way)}`
        + (Number.isFinite(value) ? "h8" : `l4,${-way}l4,${way}`);
      if (barred) {
        add(mark, "path", { d: `M${at},${held(p.lower)}V${held(p.upper)}${end(p.lower, -7)}${end(p.upper, 7)}` });
      }
      add(mark, "circle", { cx: at, cy: y(p.y), r: 3.2, fill: colour(i) });
      mark.append("title").text(short(p.y) + (barred ? ` (${short(p.lower)} to ${short(p.upper)})` : ""));
    }));
  }

  function lines(svg, plot) {
    const box = frame(svg, plot), thin = plot.kind === "traces";
    const x = running(box, [...plot.series.flatMap(s => s.x), ...plot.rules]), y = rising(box, heights(plot));
    axes(svg, plot, box, x, y);
    const known = (...keys) => p => keys.every(key => Number.isFinite(p[key]));
    const band = d3.area(p => x(p.x), p => y(p.lower), p => y(p.upper)).defined(known("x", "lower", "upper"));
    const line = d3.line(p => x(p.x), p => y(p.y)).defined(known("x", "y")).curve(thin ? d3.curveLinear : d3.curveMonotoneX);
    plot.series.forEach((series, i) => {
      add(svg, "path", { d: band(points(series)), fill: colour(i), opacity: 0.16 });
      add(svg, "path", { d: line(points(series)), fill: "none", stroke: colour(i), "stroke-width": thin ? 0.6 : 2, opacity: thin ? 0.75 : 1 });
    });
  }

  function histogram(svg, plot) {
    const box = frame(svg, plot), { x: edges, y: shares } = plot.series[0];
    const x = running(box, [...edges, ...plot.rules]), y = rising(box, [0, ...shares]);
    shares.forEach((share, i) => add(svg, "rect", {
      x: x(edges[i]), width: x(edges[i + 1]) - x(edges[i]), y: y(share), height: y(0) - y(share),
      fill: "#5ba3cf", stroke: "#fff", "stroke-width": 0.5,
    }));
    axes(svg, plot, box, x, y);
  }

  function bars(svg, plot) {
    const box = frame(svg, plot), [seen, due] = plot.series.map(points);
    const x = d3.scaleBand(d3.range(seen.length), [box.left, box.right]).padding(0.2), y = rising(box, [0, ...heights(plot)]);
    axes(svg, plot, box, x, y, { labels: plot.series[0].labels });
    seen.forEach((p, i) => {
      const mark = svg.append("g");
      add(mark, "rect", { x: x(i), width: x.bandwidth(), y: y(p.y), height: y(0) - y(p.y), fill: colour(0) });
      add(mark, "circle", { cx: x(i) + x.bandwidth() / 2, cy: y(due[i].y), r: 4, fill: colour(1), stroke: "#fff" });
      mark.append("title").text(`${p.label}: ${short(p.y)} observed, ${short(due[i].y)} expected`);
    });
  }

  function scatter(svg, plot) {
    const box = frame(svg, plot), all = points(plot.series[0]).filter(p => Number.isFinite(p.x + p.y));
    const range = [0, 1.08 * span(all.flatMap(p => [p.x, p.y]))[1]];
    const x = d3.scaleSqrt(range, [box.left, box.right]), y = d3.scaleSqrt(range, [box.bottom, box.top]);
    const ticks = [0, ...d3.scaleLog([range[1] / 150, range[1]], [0, 1]).ticks(10).filter(t => /^[125]/.test(t.toExponential()))];
    axes(svg, plot, box, x, y, { xTicks: ticks, yTicks: ticks });
    add(svg, "line", { x1: box.left, y1: box.bottom, x2: box.right, y2: box.top, stroke: INK, "stroke-dasharray": "4 3" });
    all.forEach(p => add(svg, "circle", { cx: x(p.x), cy: y(p.y), r: 3.5, fill: colour(0), opacity: 0.6 })
      .append("title").text(`${p.label}: ${short(p.y)} observed, ${short(p.x)} expected`));
  }

  function map(svg, plot) {
    const [edges, cells, traps] = plot.series, columns = edges.x.length - 1, rows = edges.y.length - 1;
    const xs = span([...edges.x, ...traps.x]), ys = span([...edges.y, ...traps.y]);
    const scale = Math.min(310 / (xs[1] - xs[0]), 310 / (ys[1] - ys[0]));
    const box = frame(svg, plot, scale * (ys[1] - ys[0]));
    box.left += 6;
    box.right = box.left + scale * (xs[1] - xs[0]);
    const x = running(box, xs), y = d3.scaleLinear(ys, [box.bottom, box.top]);
    const shade = d3.scaleSequential([0, d3.max(cells.y) || 1], d3.interpolateViridis);
    const canvas = Object.assign(document.createElement("canvas"), { width: columns, height: rows }), pen = canvas.getContext("2d");
    cells.y.forEach((value, i) => {
      if (Number.isFinite(value)) {
        pen.fillStyle = shade(value);
        pen.fillRect(i % columns, Math.floor(i / columns), 1, 1);
      }
    });
    add(svg, "image", {
      "xlink:href": canvas.toDataURL(), x: x(edges.x[0]), y: y(edges.y[rows]), width: x(edges.x[columns]) - x(edges.x[0]),
      height: y(edges.y[0]) - y(edges.y[rows]), preserveAspectRatio: "none", style: "image-rendering: pixelated",
    });
    points(traps).forEach(p => add(svg, "circle", { cx: x(p.x), cy: y(p.y), r: traps.x.length > 150 ? 1.4 : 2.4, fill: "#fff", stroke: "#000", "stroke-width": 0.7 }));
    axes(svg, plot, box, x, y, { grid: false, xTicks: x.ticks((box.right - box.left) / 75), yTicks: y.ticks((box.bottom - box.top) / 50) });
    const length = Math.min(200, box.bottom - box.top + 30), key = add(svg, "g", { transform: `translate(${box.right + 16},${box.top})` });
    const level = d3.scaleLinear(shade.domain(), [length, 0]);
    d3.range(50).forEach(i => add(key, "rect", { y: i * length / 50, width: 12, height: length / 50 + 0.5, fill: shade(level.invert((i + 0.5) * length / 50)) }));
    set(add(key, "g", { transform: "translate(12,0)" }).call(d3.axisRight(level).ticks(length / 45).tickFormat(tick).tickSizeOuter(0)), { "font-size": 11, "font-family": null });
    add(key, "text", { transform: `translate(76,${length / 2}) rotate(-90)`, "text-anchor": "middle" }).text(cells.name);
  }

  const kinds = { intervals, lines, traces: lines, histogram, bars, scatter, map };
  document.querySelectorAll("figure[data-plot]").forEach((figure, i) => {
    const note = figure.querySelector(".undrawn"), caption = figure.querySelector("figcaption");
    try {
      const plot = JSON.parse(figure.dataset.plot);
      const svg = set(d3.create("svg"), {
        role: "img", "aria-label": caption.textContent, "font-family": "Helvetica, Arial, sans-serif", "font-size": 12, fill: INK, color: INK,
      });
      kinds[plot.kind](svg, plot);
      note.replaceWith(svg.node());
      const file = new Blob([new XMLSerializer().serializeToString(svg.node())], { type: "image/svg+xml" });
      add(d3.select(caption), "a", { href: URL.createObjectURL(file), download: `plot-${i + 1}.svg` }).text("Save SVG");
    } catch (failure) {
      note.textContent = `This plot could not be drawn: ${failure.message}`;
    }
  });
})();
