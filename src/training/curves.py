"""Polylines: arrays of x, y rows in pixels, with y pointing down."""
from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import gaussian_filter1d

Array = NDArray[Any]
Random = np.random.Generator
SUBPIXEL_BITS = 4


@dataclass(frozen=True)
class Outline:
    """A fin's front, tip and base, or a fluke's tip, notch and tip, as indices into its points."""

    points: Array
    start: int
    middle: int
    end: int
    fluke: bool = False

    def moved(self, matrix: Array) -> Outline:
        return Outline(transform(self.points, matrix), self.start, self.middle, self.end, self.fluke)

    def span(self) -> Array:
        return self.points[self.start:self.end + 1]

    def box(self) -> tuple[Array, Array]:
        """Centre and size. The box of a fluke reaches below its edge, to take in the lobes."""
        low, high = self.span().min(0), self.span().max(0)
        if self.fluke:
            high = high + [0, 0.12 * (high[0] - low[0])]
        return (low + high) / 2, np.maximum(high - low, 1)


def transform(points: Array, matrix: Array) -> Array:
    return points @ matrix[:2, :2].T + matrix[:2, 2]


def affine(source: Any, target: Any, scale: Any, degrees: float = 0) -> Array:
    """Turns about source, scales each axis, and puts source on target."""
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    matrix = np.eye(3)
    matrix[:2, :2] = np.diag(np.ones(2) * scale) @ [[cos, -sin], [sin, cos]]
    matrix[:2, 2] = target - matrix[:2, :2] @ source
    return matrix


def resample(points: Array, count: int) -> Array:
    along = np.r_[0, np.cumsum(np.hypot(*np.diff(points, axis=0).T))]
    even = np.linspace(0, along[-1], count)
    return np.c_[np.interp(even, along, points[:, 0]), np.interp(even, along, points[:, 1])]


def smooth(points: Array, sigma: float) -> Array:
    return gaussian_filter1d(points.astype(float), sigma, axis=0, mode="nearest")


def normals(points: Array) -> Array:
    """Unit vectors into an animal that is outlined clockwise."""
    tangent = np.gradient(points, axis=0)
    return tangent[:, ::-1] * [-1, 1] / (np.hypot(*tangent.T)[:, None] + 1e-9)


def bezier(*controls: Any, count: int = 60) -> Array:
    along = np.linspace(0, 1, count)[:, None]
    level = [np.array(control, float) for control in controls]
    while len(level) > 1:
        level = [first * (1 - along) + second * along for first, second in zip(level, level[1:])]
    return level[0]


def wiggle(random: Random, count: int, sigma: float) -> Array:
    noise = gaussian_filter1d(random.standard_normal(count), sigma)
    return noise * np.sqrt(3.5 * sigma)


def log_uniform(random: Random, low: float, high: float) -> float:
    return float(low * (high / low) ** random.random())


def fixed(points: Array) -> Array:
    return np.round(points * (1 << SUBPIXEL_BITS)).astype(np.int32)


def fill(shape: tuple[int, ...], *polygons: Array, samples: int = 2) -> Array:
    """The share of each pixel that the polygons cover."""
    canvas = np.zeros((shape[0] * samples, shape[1] * samples), np.uint8)
    for polygon in polygons:
        cv2.fillPoly(canvas, [fixed((polygon + 0.5) * samples - 0.5)], 255, cv2.LINE_8, SUBPIXEL_BITS)
    return cv2.resize(canvas, (shape[1], shape[0]), interpolation=cv2.INTER_AREA).astype(np.float32) / 255


def stroke(canvas: Array, points: Array, colour: Any = 255, width: int = 1) -> None:
    cv2.polylines(canvas, [fixed(points)], False, colour, width, cv2.LINE_AA, SUBPIXEL_BITS)


def find_landmarks(points: Array, height: float) -> Outline:
    """Landmarks of a left-facing fin whose evenly spaced points run clockwise.

    One rule labels drawn and photographed fins alike. The tip lies furthest up and back; each
    edge ends where it flattens into the back or turns under the fin.
    """
    step = np.hypot(*np.diff(points, axis=0).T).mean()
    rounded = smooth(points, 0.02 * height / step)
    near_top = rounded[:, 1] < rounded[:, 1].min() + 0.25 * height
    tip = int(np.argmax(np.where(near_top, rounded @ [0.6, -0.8], -np.inf)))
    broad = smooth(points, 0.05 * height / step)
    front = _edge_length(broad[tip::-1] * [-1, 1], height, 20, 105)
    return Outline(points, tip - front, tip, tip + _edge_length(broad[tip:], height, 25, 140))


def _edge_length(edge: Array, height: float, flat_degrees: float, under_degrees: float) -> int:
    heading = np.degrees(np.arctan2(*np.gradient(edge, axis=0).T[::-1]))
    depth = (edge[:, 1] - edge[0, 1]) / height
    ended = ((depth > 0.5) & (heading < flat_degrees)) | ((depth > 0.6) & (heading > under_degrees))
    return int(np.argmax(ended)) if ended.any() else len(edge) - 1
