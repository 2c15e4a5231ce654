"""The main screen: a job's conversation, and the way to everything else."""

from collections.abc import Awaitable, Callable
from typing import ClassVar

from textual import work
from textual.binding import BindingType

from wizard.interview.conversation import Conversation
from wizard.ui.job import Job
from wizard.ui.screen.asking import AskingScreen
from wizard.ui.screen.bars import Keys, TopBar

_WELCOME = (
    "I ask one thing at a time, and save as we go. Enter alone takes the suggested answer. "
    "F1, or typing ?, says why I am asking and how to find out."
)
_KEYS = ("Esc back", "F1 why", "F2 review", "F3 plan", "F4 look up", "F5 what if", "Ctrl+C quit")


class ChatScreen(AskingScreen):
    BINDINGS: ClassVar[list[BindingType]] = [
        ("f2", "review"),
        ("f3", "plan"),
        ("f5", "what_if"),
        ("f6", "mend_saving"),
    ]

    def __init__(self, job: Job) -> None:
        self.job = job
        self._bar = TopBar(job)
        self._warned = False
        super().__init__(self._bar, Keys(*_KEYS))

    @property
    def conversation(self) -> Conversation:
        return self.job.conversation

    def on_mount(self) -> None:
        self.conversation.news = list(self.job.notices)
        self.answered()

    def working(self, busy: bool) -> None:
        step = self.conversation.step
        if busy:
            self._bar.show_busy()
        else:
            self._bar.show(step.question.stage if step else "Checklist")

    def answered(self) -> None:
        self.working(False)
        self.put_question([_WELCOME])
        is_news, self._warned = self.job.trouble and not self._warned, bool(self.job.trouble)
        if is_news:
            self.action_mend_saving()
        elif self.conversation.step is None:
            self._detour(self._checklist)

    @work(group="detour")
    async def _detour(self, errand: Callable[[], Awaitable[object]]) -> None:
        """Visits other screens, then puts whichever question is next."""
        await errand()
        self.entry.value = ""
        self.answered()

    async def _checklist(self) -> None:
        from wizard.ui.screen.checklist import ChecklistScreen

        await self.app.push_screen_wait(ChecklistScreen(self.job))

    def action_back(self) -> None:
        if self.conversation.back():
            self.answered()

    def action_review(self) -> None:
        from wizard.ui.screen.review import review

        self._detour(lambda: review(self.app, self.conversation))

    def action_what_if(self) -> None:
        from wizard.ui.screen.what_if import what_if

        self._detour(lambda: what_if(self.app, self.conversation))

    def action_plan(self) -> None:
        from wizard.ui.screen.reading import PlanScreen

        self.app.push_screen(PlanScreen(self.conversation.replay))

    def action_mend_saving(self) -> None:
        from wizard.ui.screen.saving import mend_saving

        if self.job.trouble:
            self._detour(lambda: mend_saving(self.app, self.job))
