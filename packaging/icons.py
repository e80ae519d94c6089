"""Draw sternfit.png and sternfit.ico from sternfit.svg. Run it with the Python of `.venv` after changing the SVG."""

from PIL import Image
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from sternfit_resources import ROOT

ICONS = ROOT / "icons"
SIZES = (256, 64, 48, 32, 24, 16)


def drawn(size: int) -> Image.Image:
    """Each size is drawn afresh, which is sharper than shrinking the largest."""
    image = QImage(size, size, QImage.Format.Format_RGBA8888)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(str(ICONS / "sternfit.svg")).render(painter)
    return Image.frombytes("RGBA", (size, size), bytes(image.constBits()))


if __name__ == "__main__":
    largest, *smaller = map(drawn, SIZES)
    largest.save(ICONS / "sternfit.png", optimize=True)
    largest.save(ICONS / "sternfit.ico", sizes=[(size, size) for size in SIZES], append_images=smaller)
