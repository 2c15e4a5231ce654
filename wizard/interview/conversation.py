"""The state of a conversation, with no screen: answer, go back, change an answer, tick an item."""

from collections.abc import Callable
from copy import copy
from dataclasses import replace

from wizard.design.checklist import Item
from wizard.errors import BadAnswer, InputError
from wizard.interview.answers import Answers
from wizard.interview.entry import read_typed, split_pair, with_changes
from wizard.interview.guide import Guide
from wizard.interview.interview import Memory, Mode, Origin, Step
from wizard.interview.news import changes
from wizard.interview.question import AUTO, NO, UNKNOWN, YES, Question
from wizard.interview.replay import TICKS, Replay, replay


class Conversation:
    def __init__(self, guide: Guide, answers: Answers, on_change: Callable[[Answers], None] | None = None):
        self.guide = guide
        self.on_change = on_change
        self._revisiting: str | None = None
        self._suggestion = ""
        self.news: list[str] = []  # what the latest edit or menu choice did
        self._is_picked_out = False  # the question was chosen from a list, not reached by Back
        self._to_recheck: list[str] = []
        self._ahead: Replay | None = None
        self._memory: Memory = {}
        self._put: set[str] = set()  # keys answered here, which show in the history even if they are quiet
        self.replay = replay(guide, answers, Mode.ASK, self._memory)

    @property
    def answers(self) -> Answers:
        return self.replay.answers

    @property
    def step(self) -> Step | None:
        """The question being put, or None at the checklist."""
        if self._revisiting in self.replay.steps:
            return self.replay.steps[self._revisiting]
        return next(iter(self.replay.open_steps), None)

    @property
    def is_revisiting(self) -> bool:
        return self.step is not None and not self.step.is_open

    @property
    def history(self) -> list[Step]:
        """The answers that lead up to the question being put."""
        current, steps = self.step, []
        for step in self.replay.steps.values():
            if step is current:
                break
            if step.origin is Origin.ANSWERED and (not step.quiet or step.question.key in self._put):
                steps.append(step)
        return steps

    def answer(self, text: str) -> list[str]:
        """Takes typed text, where nothing means the suggested answer. Gives what was understood."""
        step = self.step
        if step is None:
            raise BadAnswer("There are no questions left.")
        suggestion, self._suggestion = self._suggestion, ""
        if suggestion and text.strip().lower() in NO:
            raise BadAnswer("Then type it again, with its unit.")
        try:
            return self._take(step, suggestion if suggestion and text.strip().lower() in YES else text)
        except BadAnswer as error:
            self._suggestion = error.suggestion
            raise

    def _take(self, step: Step, text: str) -> list[str]:
        question = step.question
        kept = self.answers.get(question.key) if step.origin is Origin.ANSWERED else AUTO
        if question.usual is not None and question.is_auto(text.strip() or kept):
            changed = self.answers.copy()
            changed.set(question.key, AUTO)
            self.adopt(changed, is_edit=self.is_revisiting)
            return [self.replay.steps[question.key].shown]
        if not text.strip():
            if step.value is None:
                example = f" For example {question.example}." if question.example else ""
                raise BadAnswer(f"This one needs an answer.{example}")
            values = [(question, step.value)]
        elif question.pair and (pair := split_pair(text)):
            values = self._read_pair(question, *pair)
        else:
            values = [(question, read_typed(question, text))]
        return self._store(values)

    def _read_pair(self, question: Question, first: str, second: str) -> list[tuple[Question, object]]:
        key = f"{question.key.rpartition('.')[0]}.{question.pair.rpartition('.')[2]}"
        other = replace(self.guide.questions[question.pair], key=key)
        try:
            return [(question, question.parse(first)), (other, other.parse(second))]
        except BadAnswer as error:
            if not error.suggestion:
                raise
            # Taking one half of the suggestion would give that size to the wrong question.
            raise BadAnswer(f"{error} Type both sizes with their unit.") from None

    def choose(self, value: object) -> list[str]:
        """Takes a choice picked from a list."""
        assert self.step is not None
        question = self.step.question
        if question.check and value != UNKNOWN and (fault := question.check(value)):
            raise BadAnswer(fault)
        return self._store([(question, value)])

    def _store(self, values: list[tuple[Question, object]]) -> list[str]:
        changed, following, done = self.answers.copy(), None, []
        for question, value in values:
            choice = question.choice_for(value)
            if choice and choice.disabled:
                raise BadAnswer(f"That will not work here: {choice.disabled}")
            if choice and choice.action:
                following = choice.action(changed)
                done.append(f"Done: {choice.label}")
            else:
                changed.set(question.key, question.store(value))
                self._put.add(question.key)
        self.adopt(changed, is_edit=self.is_revisiting and not done)
        self._revisiting, self.news = following or self._revisiting, done or self.news
        return [question.show(value) for question, value in values]

    def rehearse(self, reply: "Callable[[Conversation], object]") -> Answers | None:
        """Works out where a likely reply leads while the user is still reading or typing. Saves nothing."""
        double = copy(self)
        double.on_change, double._put = None, set()
        try:
            reply(double)
        except InputError:
            return None
        self._ahead = double.replay
        return double.answers

    def use_remedy(self) -> None:
        """Takes the nearest answers that work, in place of those that failed."""
        self.adopt(with_changes(self.guide, self.answers, self.replay.outcome.remedy), is_edit=True)

    def adopt(self, answers: Answers, *, is_edit: bool = False) -> None:
        """Goes on from these answers, and saves them."""
        before, ahead = self.replay, self._ahead
        is_ready = ahead is not None and ahead.answers.document == answers.document
        self.replay = ahead if ahead and is_ready else replay(self.guide, answers, Mode.ASK, self._memory)
        answers = self.replay.answers
        self.news = changes(before, self.replay) if is_edit else []
        waiting = [key for key in self._to_recheck if key in self.replay.steps]
        self._revisiting, self._to_recheck = next(iter(waiting), None), waiting[1:]
        self._suggestion, self._is_picked_out = "", False
        if not self.replay.open_steps and answers.get(TICKS):
            answers.set(TICKS, sorted(self.replay.ticked))
        if self.on_change:
            self.on_change(answers)

    def back(self) -> bool:
        """Puts the previous question again, or leaves one that was picked out. False at the very first."""
        earlier = [step for step in self.history if not step.quiet]
        if self._is_picked_out:
            self.revisit(None)
        elif earlier:
            self.revisit(earlier[-1].question.key)
            self._is_picked_out = False
        else:
            return False
        return True

    def revisit(self, key: str | None) -> None:
        """Puts an earlier question again; with None, returns to where the conversation had got to."""
        self._revisiting, self._is_picked_out, self._to_recheck = key, key is not None, []
        self._suggestion, self.news = "", []

    def recheck(self, keys: list[str]) -> None:
        """Puts each of these questions again, in turn."""
        self._revisiting, *self._to_recheck = keys

    def tick(self, item: Item) -> None:
        """Ticks an item off, or clears its tick."""
        changed = self.answers.copy()
        changed.set(TICKS, sorted(self.replay.ticked ^ {item.fingerprint}))
        self.adopt(changed)
