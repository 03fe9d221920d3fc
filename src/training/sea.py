"""Backgrounds: waves, foam, open water, sky and shore."""
from __future__ import annotations

import cv2
import numpy as np

from curves import Array, log_uniform, wiggle
from textures import Shape, Textures, mix, pick, plain, ramp

DRAWN_SHAPE = (320, 320)
DRAWN_COUNT = 1200


class Sea:
    def __init__(self, textures: Textures) -> None:
        self.textures = textures
        self.random = textures.random
        self.drawn = [(ramp(self._draw()) * 255).astype(np.uint8) for _ in range(DRAWN_COUNT)]

    def view(self, shape: Shape, zoom: float = 1, tallness: float = 1) -> Array:
        """Zoom 1 suits a fin some 80 pixels tall."""
        random, textures = self.random, self.textures
        choice = random.random()
        if choice < 0.2:
            image, scale = pick(random, textures.near_water), log_uniform(random, 0.3, 0.9)
        elif choice < 0.5:
            image, scale = pick(random, textures.far_water), log_uniform(random, 0.7, 2.2)
        else:
            image, scale = pick(random, self.drawn), log_uniform(random, 0.7, 2.2)
        roll = random.normal(0, 5) + (180 if random.random() < 0.15 else 0)
        return textures.window(image, shape, max(0.5, scale * zoom), roll, tallness * log_uniform(random, 0.8, 1.6))

    def _draw(self) -> Array:
        image = self._waves()
        if self.random.random() < 0.35:
            image = self._foam(image)
        if self.random.random() < 0.22:
            image = self._shore(image)
        return image

    def _waves(self) -> Array:
        random, noise = self.random, self.textures.noise
        size = log_uniform(random, 3, 22)
        height = noise(DRAWN_SHAPE, size * 1.5, random.uniform(2, 7), int(random.integers(2, 6)))
        slope = cv2.Sobel(height, cv2.CV_32F, 0, 1)
        facets = slope / slope.std() + random.uniform(0, 1) * noise(DRAWN_SHAPE, size * 3, 4, 4)
        if random.random() < 0.5:
            facets = self._in_perspective(facets, height, size)
        bright = self.textures.water_colour()
        dark = bright * random.uniform(0.12, 0.8) * random.normal([0.9, 1, 0.95], 0.08)
        share = 1 / (1 + np.exp(-(facets + random.uniform(-0.7, 1.3)) * log_uniform(random, 0.6, 4)))
        return mix(plain(DRAWN_SHAPE, dark), bright, share)

    def _in_perspective(self, facets: Array, height: Array, size: float) -> Array:
        """Crests hide what lies behind them, which makes the sharp dark peaks that pass for fins."""
        rows = np.arange(DRAWN_SHAPE[0], dtype=np.float32)[:, None]
        seen_at = np.minimum.accumulate((rows - height * size * self.random.uniform(0.3, 0.9))[::-1])[::-1]
        source = np.stack([np.searchsorted(column, rows[:, 0]) for column in seen_at.T], 1)
        return cv2.GaussianBlur(np.take_along_axis(facets, np.minimum(source, len(rows) - 1), 0), (0, 0), 0.7)

    def _foam(self, image: Array) -> Array:
        random = self.random
        patches = ramp(self.textures.noise(DRAWN_SHAPE, 35, random.uniform(1, 4), 4) * 0.35 + random.uniform(0, 0.45))
        foam = self.textures.specks(DRAWN_SHAPE, log_uniform(random, 2, 10), patches)
        return mix(image, random.uniform(0.75, 1.05), foam)

    def _shore(self, image: Array) -> Array:
        random, noise = self.random, self.textures.noise
        rows = np.arange(DRAWN_SHAPE[0])[:, None] + np.zeros(DRAWN_SHAPE[1])
        horizon = random.uniform(90, 260)
        sky = mix(plain(DRAWN_SHAPE, random.uniform(0.7, 1) * np.array([random.uniform(0.7, 1), 0.93, 1])), 0.95,
                  ramp(noise(DRAWN_SHAPE, 30, 3) * 0.4))
        land = plain(DRAWN_SHAPE, random.uniform(0.1, 0.6) * random.normal([1.1, 1, 0.8], 0.1))
        for _ in range(3):
            land = mix(land, log_uniform(random, 0.08, 0.8) * random.normal([1.1, 1, 0.8], 0.12),
                       ramp(noise(DRAWN_SHAPE, log_uniform(random, 3, 20), random.uniform(0.6, 3)) * 1.5 - 0.5))
        skyline = horizon - random.uniform(-20, 120) + sum(
            wiggle(random, DRAWN_SHAPE[1], sigma) * random.uniform(0, sigma) for sigma in (2, 6, 25))
        for _ in range(pick(random, (0, 0, 40))):
            left, top = int(random.uniform(0, DRAWN_SHAPE[1])), int(horizon - random.uniform(15, 80))
            land[top:top + random.integers(3, 12), left:left + random.integers(3, 20)] = (
                random.uniform(0.1, 0.9) * random.normal(1, 0.15, 3))
        return mix(image, mix(sky, land, ramp(rows - skyline)), ramp(horizon - rows))
