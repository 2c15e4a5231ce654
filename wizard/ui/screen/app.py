"""The application: which screen is up, and how it ends."""

import asyncio
import signal
from contextlib import suppress
from typing import TYPE_CHECKING, ClassVar

from textual.app import App
from textual.binding import Binding, BindingType
from textual.screen import Screen

if TYPE_CHECKING:
    from wizard.ui.job import Job


class WizardApp(App[None]):
    CSS_PATH = "app.tcss"
    TITLE = "deckwizard"
    VERTICAL_BREAKPOINTS = [(0, "-short"), (12, "-tall")]  # noqa: RUF012
    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = [Binding("ctrl+c", "quit", priority=True)]

    def __init__(self, jobs: "list[Job]") -> None:
        """Opens the job in `jobs`, or else offers some and adds the chosen one."""
        super().__init__()
        self.jobs = jobs
        self.crash: BaseException | None = None

    def get_default_screen(self) -> Screen[None]:
        if self.jobs:
            from wizard.ui.screen.chat import ChatScreen

            return ChatScreen(self.jobs[0])
        from wizard.ui.screen.opening import OpeningScreen

        return OpeningScreen(self._begin)

    def on_mount(self) -> None:
        with suppress(NotImplementedError):  # on Windows
            asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, self.exit)

    def _begin(self, job: "Job") -> None:
        from wizard.ui.screen.chat import ChatScreen

        self.jobs.append(job)
        self.push_screen(ChatScreen(job))

    def _handle_exception(self, error: Exception) -> None:
        self.crash = self.crash or getattr(error, "error", error)  # A worker wraps its error.
        super()._handle_exception(error)

    def _print_error_renderables(self) -> None:
        """Textual would print a traceback. The command says what happened and where the session is."""
