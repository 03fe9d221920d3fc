"""The real photographs whose licences let them into the weights."""
from __future__ import annotations

import csv
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np

from curves import Array, Outline, affine, find_landmarks, resample, smooth

LABELS = Path(__file__).parent / "labels"
FIN_HEIGHT = 400
FRAME_WIDTH = 1500


@dataclass(frozen=True)
class FinPhoto:
    """A cropped fin, turned to face left and scaled to a common height."""

    name: str
    image: Array
    mask: Array
    outline: Outline


@dataclass(frozen=True)
class Frame:
    """A whole frame, with boxes (left, top, right, bottom) round its fins and its whole animals."""

    image: Array
    fins: list[Array]
    animals: list[Array]


def rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8") as table:
        return list(csv.DictReader(table))


def load_fins(photos: Path) -> list[FinPhoto]:
    """Only the photos that labels/fins.csv lists are ever read."""
    return [load_fin(photos / row["set"], row["photo"], row["side"]) for row in rows(LABELS / "fins.csv")]


def load_fin(folder: Path, name: str, side: str) -> FinPhoto:
    image = cv2.imread(str(folder / "images" / name))[..., ::-1]
    mask = cv2.imread(str(folder / "masks" / (Path(name).stem + ".png")), cv2.IMREAD_GRAYSCALE)
    scale = FIN_HEIGHT / np.ptp(np.nonzero(mask.max(1) > 127)[0])
    size = (round(mask.shape[1] * scale), round(mask.shape[0] * scale))
    method = cv2.INTER_AREA if scale < 1 else cv2.INTER_CUBIC
    image, mask = (cv2.resize(plane[:, ::-1] if side == "right" else plane, size, interpolation=method)
                   for plane in (image, mask))
    mask = _without_parasites(mask)
    return FinPhoto(name, image, mask, find_landmarks(_upper_outline(mask), FIN_HEIGHT))


def _without_parasites(mask: Array) -> Array:
    opened = cv2.morphologyEx(mask, cv2.MORPH_OPEN, cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (13, 13)))
    return np.minimum(mask, cv2.dilate(opened, np.ones((3, 3), np.uint8)))


def _upper_outline(mask: Array) -> Array:
    """Clockwise over the top, from border to border or from the lowest point round to itself."""
    contours = cv2.findContours((mask > 127).astype(np.uint8), cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_NONE)[0]
    ring = max(contours, key=len)[::-1, 0]
    ring = np.roll(ring, -int(np.argmax(ring[:, 1])), axis=0)
    top = int(np.argmin(ring[:, 1]))
    on_border = (ring[:, 0] < 2) | (ring[:, 0] > mask.shape[1] - 3) | (ring[:, 1] > mask.shape[0] - 3)
    stops = np.r_[0, np.nonzero(on_border & (ring[:, 1] > 0.45 * FIN_HEIGHT))[0], len(ring) - 1]
    upper = ring[stops[stops < top].max():stops[stops > top].min() + 1]
    return resample(smooth(upper, 1), len(upper) // 3)


def load_frames(photos: Path) -> list[Frame]:
    boxes = rows(LABELS / "frames.csv")
    frames = []
    for name in sorted({row["photo"] for row in boxes}):
        image = cv2.imread(str(photos / "open-frames" / "images" / name))[..., ::-1]
        scale = FRAME_WIDTH / image.shape[1]
        image = cv2.resize(image, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
        fins, animals = ([np.array([float(row[key]) for key in ("left", "top", "right", "bottom")]) * FRAME_WIDTH
                          for row in boxes if row["photo"] == name and row["kind"] == kind]
                         for kind in ("fin", "animal"))
        frames.append(Frame(image, fins, animals))
    return frames


def unit_outline(photo: FinPhoto) -> Array:
    """Moves the fin's base to the origin and makes the fin one unit tall."""
    outline = photo.outline
    base = outline.points[outline.end]
    return affine(base, np.zeros(2), 1 / (base[1] - outline.span()[:, 1].min()))
