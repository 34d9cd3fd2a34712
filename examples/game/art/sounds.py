"""The effects and the music, from sine waves and noise."""
import math
import random
import struct
import wave

RATE = 12000


def hertz(note):
    return 440 * 2 ** ((note - 69) / 12)


def tone(note, seconds, slide=0, bright=0.3, volume=0.4):
    """A plucked note, by MIDI number, that slides by some semitones as it dies away."""
    samples, phase, count = [], 0, int(seconds * RATE)
    for i in range(count):
        left = 1 - i / count
        phase += math.tau * hertz(note + slide * i / count) / RATE
        samples.append(volume * min(i / 40, 1) * left ** 2 * math.sin(phase + bright * 4 * left * math.sin(phase)))
    return samples


def noise(seconds, smooth, volume):
    chance, level, samples, count = random.Random(1), 0, [], int(seconds * RATE)
    for i in range(count):
        level += (chance.uniform(-1, 1) - level) * (1 - smooth)
        samples.append(level * volume * (1 - i / count) ** 2)
    return samples


def mix(parts, loop=None):
    """Each part is a start in seconds and its samples. In a loop, what rings past the end comes in at the start."""
    out = [0] * (int(loop * RATE) if loop else max(int(start * RATE) + len(part) for start, part in parts))
    for start, part in parts:
        for i, sample in enumerate(part, int(start * RATE)):
            out[i % len(out)] += sample
    return out


def arpeggio(notes, gap, seconds):
    return mix([(i * gap, tone(note, seconds, volume=0.25)) for i, note in enumerate(notes)])


def music():
    eighth = 0.24
    chords = [(45, 3), (41, 4), (48, 4), (43, 4), (45, 3), (41, 4), (43, 4), (40, 3)]
    tune = [76, 0, 0, 74, 72, 0, 69, 0, 72, 0, 0, 74, 72, 0, 0, 0, 76, 0, 79, 0, 76, 0, 72, 0, 74, 0, 0, 0, 0, 0, 71, 74,
            76, 0, 0, 79, 81, 0, 76, 0, 77, 0, 76, 0, 72, 0, 69, 0, 71, 0, 74, 0, 79, 0, 74, 0, 76, 0, 0, 0, 71, 0, 0, 0]
    parts = []
    for beat, note in enumerate(tune):
        root, third = chords[beat // 8]
        start = beat * eighth
        parts.append((start, tone(root + 12 + (0, 7, 12, 12 + third)[(0, 1, 2, 1, 3, 2, 1, 2)[beat % 8]], 0.5, 0, 0.15, 0.1)))
        if beat % 4 == 0:
            parts.append((start, tone(root, 1.0, 0, 0.25, 0.22)))
        if note:
            parts += [(start + echo * 3 * eighth, tone(note, 0.9, 0, 0.2, 0.2 * 0.3 ** echo)) for echo in range(2)]
    return mix(parts, loop=len(tune) * eighth)


def save(folder):
    for name, samples in {
        "jump": tone(60, 0.16, 14, volume=0.3),
        "land": noise(0.08, 0.85, 0.6),
        "ember": arpeggio((81, 88), 0.05, 0.22),
        "stomp": mix([(0, tone(62, 0.18, -22, 0.5)), (0, noise(0.1, 0.5, 0.4))]),
        "hurt": mix([(0, tone(55, 0.4, -14, 0.9)), (0, noise(0.2, 0.3, 0.3))]),
        "splash": noise(0.6, 0.55, 0.8),
        "spring": tone(48, 0.4, 30, 0.4),
        "light": arpeggio((69, 72, 76, 81), 0.07, 0.6),
        "win": arpeggio((60, 64, 67, 72, 76, 79, 84, 79, 84, 88), 0.11, 0.9),
        "lose": arpeggio((64, 60, 57, 52, 45), 0.22, 0.8),
        "music": music(),
    }.items():
        with wave.open(str(folder / f"{name}.wav"), "wb") as file:
            file.setparams((1, 2, RATE, 0, "NONE", ""))
            file.writeframes(b"".join(struct.pack("<h", round(32767 * max(-1, min(1, sample)))) for sample in samples))
