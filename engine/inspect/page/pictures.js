
// The frame's binary data, and the pictures that are made from it.
"use strict";

async function inflate(base64) {
  if (!base64) return new ArrayBuffer(0);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();
}

// The engine's ShapeRecords, of twelve words each, in the order that they were drawn.
class Shapes {
  constructor(buffer) {
    this.floats = new Float32Array(buffer);
    this.words = new Uint32Array(buffer);
    this.count = this.words.length / 12;
  }
  x(shape, corner) { return this.floats[shape * 12 + corner * 2]; }
  y(shape, corner) { return this.floats[shape * 12 + corner * 2 + 1]; }
  submitted(shape) { return this.words[shape * 12 + 8]; }
  texture(shape) { return this.words[shape * 12 + 9] | 0; }  // -1 for none.
  depth(shape) { return this.floats[shape * 12 + 10]; }
  argb(shape) {
    const [r, g, b, a] = new Uint8Array(this.words.buffer, shape * 48 + 44, 4);
    return [a, r, g, b].map((byte) => byte.toString(16).padStart(2, "0")).join("").toUpperCase();
  }
}

// Replays the log of changed pixels, which is runs of: target, offset, length, pixels.
class Replay {
  constructor(buffer, targets) {
    this.log = new Uint32Array(buffer);
    this.targets = targets;
    this.pixels = targets.map((target) => new Uint32Array(target.width * target.height));
    this.at = 0;
  }
  seek(end) {
    if (end < this.at) {
      for (const pixels of this.pixels) pixels.fill(0);
      this.at = 0;
    }
    const log = this.log;
    let at = this.at;
    while (at < end) {
      const pixels = this.pixels[log[at++]];
      for (let offset = log[at++], left = log[at++]; left > 0; left--) pixels[offset++] = log[at++];
    }
    this.at = at;
  }
  image(target, opaque) {
    const pixels = opaque ? this.pixels[target].map((pixel) => pixel | 0xff000000) : this.pixels[target];
    return new ImageData(new Uint8ClampedArray(pixels.buffer), this.targets[target].width);
  }
}

// How many of the draws' shapes cover each pixel's centre. Each row of a shape marks only where it starts and ends.
function countOverdraw(shapes, draws, { width, height }) {
  const counts = new Int32Array(width * height + 1);
  for (const draw of draws) {
    const [clipX, clipY, clipWidth, clipHeight] = draw.clip;
    for (let shape = draw.first; shape < draw.first + draw.count; shape++) {
      const ys = [0, 1, 2, 3].map((corner) => shapes.y(shape, corner));
      const bottom = Math.min(firstCentreFrom(Math.max(...ys)), clipY + clipHeight);
      for (let row = Math.max(firstCentreFrom(Math.min(...ys)), clipY); row < bottom; row++) {
        let left = Infinity;
        let right = -Infinity;
        for (let from = 0; from < 4; from++) {
          const to = (from + 1) % 4;
          const along = (row + 0.5 - ys[from]) / (ys[to] - ys[from]);
          if (!(along > -1e-4 && along < 1 + 1e-4)) continue;
          const x = shapes.x(shape, from) + along * (shapes.x(shape, to) - shapes.x(shape, from));
          left = Math.min(left, x);
          right = Math.max(right, x);
        }
        left = Math.max(firstCentreFrom(left), clipX);
        right = Math.min(firstCentreFrom(right), clipX + clipWidth);
        if (!(left < right)) continue;
        counts[row * width + left]++;
        counts[row * width + right]--;
      }
    }
  }
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
  return counts.subarray(0, width * height);
}

// The first pixel whose centre is at or after the edge, which is snapped to 1/256 as a GPU snaps it.
function firstCentreFrom(edge) { return Math.ceil(Math.round(edge * 256) / 256 - 0.5); }

const HEAT = [
  { from: 0, color: [10, 10, 24] }, { from: 1, color: [40, 50, 130] }, { from: 2, color: [30, 130, 170] },
  { from: 3, color: [60, 180, 110] }, { from: 4, color: [220, 210, 60] }, { from: 8, color: [245, 140, 40] },
  { from: 16, color: [230, 50, 50] }, { from: 32, color: [255, 235, 235] },
];

function heatImage(counts, width) {
  const colors = Array.from({ length: 33 }, (_, count) => {
    const [r, g, b] = HEAT.findLast((step) => step.from <= count).color;
    return r | g << 8 | b << 16 | 255 << 24;
  });
  return new ImageData(new Uint8ClampedArray(counts.map((count) => colors[Math.min(count, 32)]).buffer), width);
}
