"""The line at the top of a screen, and the keys at the bottom."""

from textual.content import Content
from textual.geometry import Size
from textual.widgets import Static

from wizard.errors import printable
from wizard.ui.job import Job


def plain(text: str, style: str = "") -> Content:
    """Text that is shown as it stands, whatever brackets or control codes it holds."""
    return Content.styled(printable(text), style) if style else Content(printable(text))


class Keys(Static):
    def __init__(self, *keys: str) -> None:
        """Each key is its name, a space, and what it does. A line never breaks inside one."""
        pairs = (key.partition(" ") for key in keys)
        self._shown = [Content.assemble((name, "bold $text-accent"), f" {does}") for name, _, does in pairs]
        super().__init__()

    def _lines(self, width: int) -> list[Content]:
        lines = self._shown[:1]
        for key in self._shown[1:]:
            joined = Content.assemble(lines[-1], "  ", key)
            lines[-1:] = [joined] if joined.cell_length <= width else [lines[-1], key]
        return lines

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self._lines(width))

    def render(self) -> Content:
        return Content("\n").join(self._lines(self.size.width))


class TopBar(Static):
    """The job's name, the progress through its stages, and whether it is saved."""

    def __init__(self, job: Job) -> None:
        super().__init__()
        self._job = job
        self._stage = ""
        self._busy = False
        self._state: object = None

    def show(self, stage: str) -> None:
        job = self._job
        state = (stage, job.trouble, job.file.exists, job.conversation.replay.title)
        if self._busy or state != self._state:
            self._stage, self._busy, self._state = stage, False, state
            self.refresh()

    def show_busy(self) -> None:
        self._busy = True
        self.refresh()

    def render(self) -> Content:
        job = self._job
        stages = job.conversation.guide.about["stages"]
        current = stages.index(self._stage) if self._stage in stages else 0
        progress = Content("  ").join(
            plain(f"{name} ✓", "$text-success") if number < current
            else plain(f"{name} ●", "bold $text-accent") if number == current
            else plain(name, "dim")
            for number, name in enumerate(stages)
        )  # fmt: skip
        if job.trouble:
            state = plain("NOT SAVED: F6", "bold reverse $text-error")
        else:
            state = plain(f"{'working' if self._busy else 'saved' if job.file.exists else '':>7}", "dim")
        if self.size.width < 64:
            progress = plain(f"{stages[current]} {current + 1}/{len(stages)}", "bold $text-accent")
        right = Content.assemble(" ", progress, "  ", state)
        title = plain(job.conversation.replay.title, "bold")
        room = max(self.size.width - right.cell_length, 1)
        if title.cell_length + 12 <= room:
            title = Content.assemble(("deckwizard  ", "dim"), title)
        return title.truncate(room, ellipsis=True, pad=True) + right
