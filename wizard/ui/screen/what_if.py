"""What if: change answers on a copy, see only what differs, then keep or drop the change."""

import asyncio

from textual.app import App
from textual.widgets import Static

from wizard.interview.conversation import Conversation
from wizard.reports.text_table import table_lines
from wizard.ui.screen.asking import AskingScreen
from wizard.ui.screen.bars import Keys
from wizard.ui.screen.dialogs import Choose
from wizard.ui.screen.review import review
from wizard.ui.what_if import WhatIf


class TrialScreen(AskingScreen):
    def __init__(self, trial: WhatIf) -> None:
        top = Static("What if: nothing is saved until you keep it", classes="top")
        super().__init__(top, Keys("Enter try it", "Esc cancel", "F1 why", "F4 look up"))
        self._trial = trial
        self.finished = False

    @property
    def conversation(self) -> Conversation:
        return self._trial.trial

    def on_mount(self) -> None:
        self.put_question()

    def answered(self) -> None:
        if self._trial.needs_more():
            self.put_question()
        else:
            self.finished = True
            self.dismiss()

    def action_back(self) -> None:
        self.dismiss()


async def what_if(app: App[object], conversation: Conversation) -> None:
    trial, tried = WhatIf(conversation), False
    while True:
        if await review(app, trial.trial, "What if: pick an answer to try differently"):
            before, screen = trial.trial.answers, TrialScreen(trial)
            await app.push_screen_wait(screen)
            if not screen.finished:
                trial.trial.adopt(before)
                continue
            tried = True
        if not tried:
            return
        table = await asyncio.to_thread(trial.differences)
        text = (
            "\n".join(table_lines(table, max(min(app.size.width - 10, 86), 28)))
            if table.rows
            else "Nothing changes."
        )
        ways = ["Drop the change", "Keep the change", "Change another answer too"]
        way = await app.push_screen_wait(Choose("What would differ", text, ways))
        if way == 1:
            await asyncio.to_thread(trial.keep)
        if way != 2:
            return
