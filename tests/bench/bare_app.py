"""The baseline: a Textual app with one input, which adds one line for each Enter."""

from textual.app import App
from textual.containers import VerticalScroll
from textual.widgets import Input, Static


class Bare(App):
    AUTO_FOCUS = "Input"

    def compose(self):
        yield VerticalScroll(Static("First question"))
        yield Input()

    def on_input_submitted(self, event):
        log = self.query_one(VerticalScroll)
        log.mount(Static(f"line {len(log.children)};"))
        event.input.value = ""


if __name__ == "__main__":
    Bare().run()
