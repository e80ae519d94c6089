"""The line that values are typed into."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QGuiApplication,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QLineEdit

from sternfit_gui.faults import guarded
from sternfit_gui.widgets import application, is_undo_key

_STEPS: dict[int, int] = {Qt.Key.Key_Up: 1, Qt.Key.Key_Down: -1, Qt.Key.Key_PageUp: 10, Qt.Key.Key_PageDown: -10}


@guarded
class Line(QLineEdit):
    """Shows at its right end, in grey, what was understood."""

    step = Signal(int)
    cells_pasted = Signal(list)

    def __init__(self, *, steps: bool = True, takes_cells: bool = False) -> None:
        super().__init__()
        self.echo = ""
        self._steps, self._takes_cells = steps, takes_cells
        self.setMinimumWidth(50)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def set_echo(self, echo: str) -> bool:
        """False if there is no room for it beside the text."""
        taken = self.fontMetrics().horizontalAdvance(f"{self.text() or self.placeholderText()}    {echo}")
        fits = not echo or taken < self.width() - 10
        self.echo = echo if fits else ""
        self.update()
        return fits

    def event(self, event: QEvent) -> bool:
        return False if is_undo_key(event) else super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self._steps and event.key() in _STEPS:
            self.step.emit(_STEPS[event.key()])
        elif event.matches(QKeySequence.StandardKey.Paste):
            self._paste()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = self.createStandardContextMenu()
        for action in menu.actions():
            if action.objectName() in ("edit-undo", "edit-redo"):
                menu.removeAction(action)
            elif action.objectName() == "edit-paste":
                action.triggered.disconnect()
                action.triggered.connect(self._paste)
        menu.exec(event.globalPos())
        menu.deleteLater()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self._steps and self.hasFocus() and event.angleDelta().y():
            self.step.emit(1 if event.angleDelta().y() > 0 else -1)
        else:
            event.ignore()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.echo:
            with QPainter(self) as painter:
                painter.setPen(application().palette().placeholderText().color())
                right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                painter.drawText(self.rect().adjusted(0, 0, -7, 0), right, self.echo)

    def _paste(self) -> None:
        lines = [line for line in QGuiApplication.clipboard().text().splitlines() if line.strip()]
        cells = [[cell.strip() for cell in line.split("\t")] for line in lines]
        if self._takes_cells and sum(map(len, cells)) > 1:
            self.cells_pasted.emit(cells)
        else:
            self.insert("; ".join(cell for line in cells for cell in line))  # with spaces, 200 and 100 would be 200 100
