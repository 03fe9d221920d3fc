"""What light, lens and sensor do to a picture, and the form in which the networks take it."""
from __future__ import annotations

import cv2
import numpy as np

from curves import Array, Random, log_uniform
from textures import blur

CONTRAST_FLOOR = 0.02


class Camera:
    def __init__(self, random: Random) -> None:
        self.random = random
        self.grain = random.standard_normal((384, 384, 3)).astype(np.float32)

    def shoot(self, scene: Array, most_blur: float, jpeg_share: float = 0, most_grain: float = 0.025) -> Array:
        random = self.random
        image = self._focus(scene, most_blur)
        image = cv2.transform(image, self._colour_matrix())
        top, left = random.integers(0, 256, 2)
        grain = self.grain[top:top + image.shape[0], left:left + image.shape[1]]
        if random.random() < 0.3:
            grain = blur(grain[..., [0, 0, 0]], 0.8) * 2.5
        pixels = cv2.convertScaleAbs(cv2.scaleAdd(grain, log_uniform(random, 0.001, most_grain), image), alpha=255)
        pixels = cv2.LUT(pixels, (255 * np.linspace(0, 1, 256) ** log_uniform(random, 0.65, 1.5)).astype(np.uint8))
        if random.random() < jpeg_share:
            quality = [cv2.IMWRITE_JPEG_QUALITY, int(random.integers(45, 95))]
            pixels = cv2.imdecode(cv2.imencode(".jpg", pixels, quality)[1], cv2.IMREAD_COLOR)
        if random.random() < 0.14:
            pixels = cv2.cvtColor(cv2.cvtColor(pixels, cv2.COLOR_RGB2GRAY), cv2.COLOR_GRAY2RGB)
        return pixels

    def shoot_small(self, scene: Array, scale: float, most_blur: float) -> Array:
        """A picture of few pixels, enlarged with its noise and its JPEG blocks."""
        side = round(len(scene) * scale)
        small = self.shoot(cv2.resize(scene, (side, side), interpolation=cv2.INTER_AREA), most_blur, jpeg_share=0.7)
        return cv2.resize(small, scene.shape[:2])

    def _focus(self, image: Array, most_blur: float) -> Array:
        random = self.random
        if random.random() < 0.3 + 0.15 * most_blur:
            sigma = log_uniform(random, 0.4, most_blur)
            image = cv2.GaussianBlur(image, (0, 0), sigma, sigmaY=sigma * log_uniform(random, 0.6, 1.2))
        if random.random() < 0.2:
            amount = random.uniform(0.3, 1.2)
            image = cv2.addWeighted(image, 1 + amount, blur(image, random.uniform(0.8, 2)), -amount, 0)
        return image

    def _colour_matrix(self) -> Array:
        random = self.random
        saturation = random.uniform(0.4, 1.5)
        matrix = saturation * np.eye(3) + (1 - saturation) / 3 + random.normal(0, 0.03, (3, 3))
        matrix *= log_uniform(random, 0.65, 1.35) * random.normal(1, 0.06, (3, 1))
        haze = random.uniform(0.3, 0.8) if random.random() < 0.15 else 0
        return np.c_[matrix * (1 - haze), haze * random.uniform(0.3, 0.7, 3)].astype(np.float32)


def standardised(pixels: Array, inside: Array, fourth: Array | None = None) -> Array:
    """Zero mean and common contrast within the photo, zero outside it. Patch.java does the same."""
    mean, deviation = cv2.meanStdDev(pixels, mask=inside)
    gain = 1 / (np.sqrt(np.mean(deviation ** 2)) + 255 * CONTRAST_FLOOR)
    colour = cv2.transform(pixels.astype(np.float32), np.c_[np.eye(3) * gain, -mean * gain])
    result = cv2.cvtColor(colour, cv2.COLOR_RGB2RGBA)
    result = cv2.bitwise_and(result, result, mask=inside)
    if fourth is not None:
        result[..., 3] = fourth
    return result
