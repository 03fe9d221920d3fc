"""The one architecture that all three networks share."""
from __future__ import annotations

from torch import Tensor, nn
from torch.nn import functional

INPUTS = 4


def _convolution(inputs: int, outputs: int, kernel: int = 3, stride: int = 1) -> nn.Sequential:
    return nn.Sequential(nn.Conv2d(inputs, outputs, kernel, stride, 1, bias=False), nn.BatchNorm2d(outputs),
                         nn.ReLU(inplace=True))


class UNet(nn.Module):
    """Each level halves the size. No layer works at full size, which is where the time would go."""

    def __init__(self, widths: tuple[int, ...], outputs: int, finest: int = 0) -> None:
        super().__init__()
        self.down = nn.ModuleList(
            nn.Sequential(_convolution(inputs, width, 4 if level == 0 else 3, 2),
                          _convolution(width, width) if level >= finest else nn.Identity())
            for level, (inputs, width) in enumerate(zip((INPUTS, *widths), widths)))
        rising = range(len(widths) - 2, finest - 1, -1)
        self.narrow = nn.ModuleList(nn.Conv2d(widths[level + 1], widths[level], 1) for level in rising)
        self.up = nn.ModuleList(_convolution(widths[level], widths[level]) for level in rising)
        self.head = nn.Conv2d(widths[finest], outputs, 1)

    def forward(self, features: Tensor) -> tuple[Tensor, Tensor]:
        """The output maps, and the features of the deepest level."""
        levels = []
        for down in self.down:
            features = down(features)
            levels.append(features)
        for narrow, up, skipped in zip(self.narrow, self.up, levels[-2::-1]):
            features = up(functional.interpolate(narrow(features), scale_factor=2.0) + skipped)
        return self.head(features), levels[-1]
