
// The page. Text from the frame is only ever set as text, never parsed as HTML.

const frame = JSON.parse(document.getElementById("data").textContent);
const { draws } = frame;
const ROW_HEIGHT = 22;
const PAGE_ROWS = 8;
const MOST_OUTLINES = 3000;

let shapes, replay;
// 0 is the first target before any draw, n is just after draw n, and one more is the frame as it was presented.
let step = draws.length + 1;
let shapePage = 0;

const $ = (id) => document.getElementById(id);
const number = (value) => value.toLocaleString("en-US");
const colorOf = (index) => index < 0 ? "#596080" : "#" + frame.palette[index % frame.palette.length].toString(16).padStart(6, "0");
const counted = (draw) => `${number(draw.count)} ${draw.count === 1 ? draw.geometry.slice(0, -1) : draw.geometry}`;
const beganBecause = (index) => index === 0 ? "The frame began." : draws[index - 1].reason;

function element(tag, children = [], properties = {}) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function swatch(color) {
  const made = element("span", [], { className: "swatch" });
  made.style.background = color;
  return made;
}

function fillTable(id, heads, rows, isMarked = () => false) {
  $(id).replaceChildren(
    element("tr", heads.map((head) => element("th", [head]))),
    ...rows.map((row, index) =>
      element("tr", row.map((cell) => element("td", [cell].flat())), { className: isMarked(index) ? "marked" : "" })));
}

function showSummary() {
  const counters = [[frame.sprites, "sprites"], [draws.length, draws.length === 1 ? "draw call" : "draw calls"],
    [frame.textures.length, frame.textures.length === 1 ? "texture" : "textures"], [Math.round(frame.bytes / 1024), "KB uploaded"]];
  if (frame.vertices > 0) counters.splice(1, 0, [frame.vertices, "vertices"]);
  if (frame.unseen > 0) counters.splice(1, 0, [frame.unseen, "unseen and never uploaded"]);
  $("counters").replaceChildren(...counters.map(([value, label]) => element("span", [element("b", [number(value)]), " " + label])));
  $("renderer").textContent = frame.renderer;

  fillTable("sorts", ["If every flush were", "Draws", "Sharing off"],
    frame.sorts.map((sort) => [sort.flags + (sort.used ? " (used)" : ""), number(sort.draws), number(sort.unshared)]),
    (index) => frame.sorts[index].used);
  const ends = new Map();
  for (const draw of draws) ends.set(draw.end, (ends.get(draw.end) ?? 0) + 1);
  fillTable("ends", ["Reason", "Batches"], [...ends].sort((a, b) => b[1] - a[1]).map(([end, count]) => [end, number(count)]));
}

function drawOf(shape) { return draws.findIndex((draw) => shape < draw.first + draw.count); }

function showOrder() {
  const width = $("sorted").clientWidth;
  const drawnPlace = new Uint32Array(shapes.count);
  for (let shape = 0; shape < shapes.count; shape++) drawnPlace[shapes.submitted(shape)] = shape;
  // Where a column stands for many sprites it shows one of them, and not always the first, which could hide a pattern.
  const placeAt = (x) => Math.min(Math.floor((x + (x * 0.618) % 1) / width * shapes.count), shapes.count - 1);

  function stripe(id, shapeAt, colorAt) {
    const context = Object.assign($(id), { width }).getContext("2d");
    for (let x = 0; x < width && shapes.count > 0; x++) {
      context.fillStyle = colorAt(shapeAt(x));
      context.fillRect(x, 0, 1, $(id).height);
    }
    $(id).onclick = (event) => goTo(drawOf(shapeAt(event.offsetX * width / $(id).clientWidth)) + 1);
  }
  const byTexture = (shape) => colorOf(shapes.texture(shape));
  stripe("submitted", (x) => drawnPlace[placeAt(x)], byTexture);
  stripe("sorted", placeAt, byTexture);
  stripe("batches", placeAt, (shape) => colorOf(drawOf(shape)));

  const context = Object.assign($("moves"), { width }).getContext("2d");
  const lines = Math.min(shapes.count, 240);
  context.globalAlpha = 0.55;
  for (let line = 0; line < lines; line++) {
    const shape = Math.floor(line / lines * shapes.count);
    context.strokeStyle = byTexture(shape);
    context.beginPath();
    context.moveTo((shapes.submitted(shape) + 0.5) / shapes.count * width, 0);
    context.lineTo((shape + 0.5) / shapes.count * width, $("moves").height);
    context.stroke();
  }
}

// Only the rows in view exist.
function showList() {
  const first = Math.floor($("list").scrollTop / ROW_HEIGHT);
  $("rows").style.height = `${draws.length * ROW_HEIGHT}px`;
  $("rows").replaceChildren(...draws.slice(first, first + 13).map((draw, offset) => {
    const index = first + offset;
    const cells = [[swatch(colorOf(index)), number(index + 1)], [counted(draw)], [beganBecause(index)]];
    const row = element("div", cells.map((cell) => element("span", cell)),
      { className: index + 1 === step ? "chosen" : "", title: beganBecause(index), onclick: () => goTo(index + 1) });
    row.style.top = `${index * ROW_HEIGHT}px`;
    return row;
  }));
}

function showOverdraw(target) {
  const size = frame.targets[target];
  const counts = countOverdraw(shapes, draws.slice(0, step).filter((draw) => draw.target === target), size);
  const mean = counts.reduce((sum, count) => sum + count, 0) / counts.length;
  const most = counts.reduce((a, b) => Math.max(a, b), 0);
  $("legend").replaceChildren(
    ...HEAT.map(({ from, color }) => element("span", [swatch(`rgb(${color})`), from < 4 ? from : from + "+"])),
    element("span", [`Shapes over a pixel: ${mean.toFixed(2)} on average, ${number(most)} at most`], { className: "dim" }));
  return heatImage(counts, size.width);
}

function showOutlines(draw, { width, height }) {
  const context = Object.assign($("marks"), { width, height }).getContext("2d");
  if (!draw || !$("outline").checked) return;
  context.strokeStyle = "#ffc857";
  context.lineWidth = Math.max(width / $("marks").clientWidth, 0.5);
  context.globalAlpha = draw.count > 200 ? 0.35 : 1;
  for (let shape = draw.first; shape < draw.first + draw.count; shape += Math.ceil(draw.count / MOST_OUTLINES)) {
    context.beginPath();
    for (const corner of [0, 1, 2, 3, 0]) context.lineTo(shapes.x(shape, corner), shapes.y(shape, corner));
    context.stroke();
  }
}

function showPicture() {
  const draw = draws[step - 1];
  const presented = step > draws.length || draws.length === 0;
  const target = presented ? frame.backBuffer : (draw ?? draws[0]).target;
  const { name, width, height } = frame.targets[target];
  replay.seek(presented ? replay.log.length : draw ? draw.logAfter : draws[0].logBefore);

  $("stage").style.maxWidth = `${62 * width / height}vh`;
  $("picture").style.imageRendering = width < $("stage").clientWidth ? "pixelated" : "auto";
  $("legend").hidden = !$("heat").checked;
  const image = $("heat").checked ? showOverdraw(target) : replay.image(target, target === frame.backBuffer);
  Object.assign($("picture"), { width, height }).getContext("2d").putImageData(image, 0, 0);
  showOutlines(draw, { width, height });

  const when = presented ? "As presented" : draw ? `After draw ${number(step)} of ${number(draws.length)}` : "Before the first draw";
  const stale = draw && !draw.pictured ? " (an earlier picture, to keep this page small)" : "";
  $("caption").textContent = `${when}: ${name || "a render target"}, ${width}×${height}${stale}`;
}

function showShapes(draw) {
  const first = shapePage * PAGE_ROWS;
  const last = Math.min(first + PAGE_ROWS, draw.count);
  const side = (shape, corner) => Math.hypot(shapes.x(shape, corner) - shapes.x(shape, 0), shapes.y(shape, corner) - shapes.y(shape, 0));
  const short = (value, digits = 1) => String(Number(value.toFixed(digits)));
  const rows = [];
  for (let shape = draw.first + first; shape < draw.first + last; shape++) {
    const texture = shapes.texture(shape);
    rows.push([[swatch(colorOf(texture)), frame.textures[texture]?.name ?? "none"], number(shapes.submitted(shape) + 1), number(shape + 1),
      `${short(shapes.x(shape, 0))}, ${short(shapes.y(shape, 0))}`, `${short(side(shape, 1))}×${short(side(shape, 3))}`,
      short(shapes.depth(shape), 3), shapes.argb(shape)]);
  }
  fillTable("shapes", ["Texture", "Submitted", "Drawn", "Corner", "Size", "Depth", "ARGB"], rows);
  $("page").textContent = `${number(first + 1)} to ${number(last)} of ${number(draw.count)}`;
  $("earlier").disabled = first === 0;
  $("later").disabled = last === draw.count;
}

function textureFigure(index) {
  const { name, width, height, levels, png } = frame.textures[index];
  const size = `${width}×${height}${levels > 1 ? `, ${levels} levels` : ""}`;
  return element("figure", [element("img", [], { src: "data:image/png;base64," + png, alt: "" }),
    element("figcaption", [swatch(colorOf(index)), name, element("div", [size], { className: "dim" })])]);
}

// Before the first draw and after the last, this shows the nearest.
function showDetail() {
  if (draws.length === 0) return;
  const index = Math.min(Math.max(step - 1, 0), draws.length - 1);
  const draw = draws[index];
  $("detail").hidden = false;
  $("title").textContent = `Draw ${number(index + 1)}: ${counted(draw)}`;
  $("began").textContent = beganBecause(index).replaceAll("; ", "\n");
  $("ended").textContent = draw.reason.replaceAll("; ", "\n");
  $("notes").textContent = draw.notes;
  $("textures").replaceChildren(...draw.textures.map(textureFigure));
  showShapes(draw);

  const before = new Set(frame.states.lists[(draws[index - 1] ?? draw).states]);
  $("states").replaceChildren(...frame.states.lists[draw.states].map((state) =>
    element("div", frame.states.table[state].map((text) => element("span", [text])), { className: before.has(state) ? "" : "marked" })));
  for (const part of ["core", "fragment", "vertex"]) $(part).textContent = frame.programs[draw.program][part].trim();
}

function goTo(wanted) {
  step = Math.min(Math.max(wanted, 0), draws.length + 1);
  shapePage = 0;
  $("slider").value = step;
  showList();
  const top = (Math.min(step, draws.length) - 1) * ROW_HEIGHT;
  const list = $("list");
  if (top < list.scrollTop || top + ROW_HEIGHT > list.scrollTop + list.clientHeight) list.scrollTop = top - list.clientHeight / 2;
  showList();
  showPicture();
  showDetail();
}

function turnPage(by) {
  shapePage += by;
  showDetail();
}

async function start() {
  shapes = new Shapes(await inflate(frame.shapes));
  replay = new Replay(await inflate(frame.log), frame.targets);
  $("slider").max = draws.length + 1;
  $("slider").oninput = () => goTo(Number($("slider").value));
  $("previous").onclick = () => goTo(step - 1);
  $("next").onclick = () => goTo(step + 1);
  $("earlier").onclick = () => turnPage(-1);
  $("later").onclick = () => turnPage(1);
  $("outline").onchange = $("heat").onchange = showPicture;
  $("list").onscroll = showList;
  $("list").onkeydown = (event) => {
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (by) goTo(step + by);
    return !by;
  };
  window.onresize = showOrder;

  // A link can name a draw and the heat map: frame.html#draw=12&overdraw
  const link = new URLSearchParams(location.hash.slice(1));
  $("heat").checked = link.has("overdraw");
  showSummary();
  goTo(Math.floor(Number(link.get("draw"))) || step);
  showOrder();
}

const started = start();
started.catch((error) => { $("caption").textContent = `This browser cannot show the report: ${error}`; });
