"""The report as a PDF, for the council and the site."""

from collections.abc import Iterator

from reportlab.platypus import CondPageBreak, Flowable, HRFlowable, Spacer

from wizard.design.documents import Table
from wizard.design.shapes import Drawing
from wizard.interview.replay import Replay
from wizard.reports import pdf_style as style
from wizard.reports import pdf_tables as tables
from wizard.reports.drawing_pdf import drawing_flowable
from wizard.reports.outline import Block, Bullets, Chapter, Checks, Outline, outline
from wizard.reports.pdf_pages import Pages
from wizard.reports.pdf_style import Legible, paragraph

_LACKED = (
    "This PDF's font lacks some characters in the job's text. Each is shown by its Unicode number, "
    "in square brackets. The web page version prints them all."
)
# Room that must be left on a page to start one of these, so that no heading is stranded.
_CHAPTER_ROOM, _BLOCK_ROOM = 150, 90
_LEAST_DRAWING = 340


def write(run: Replay) -> bytes:
    legible = Legible()
    report = legible(outline(run, with_paperwork=True))
    pages = Pages(report, run.guide.about["paper"])
    width = pages.room[0]
    story = list(_front(report, (*report.notices, *[_LACKED] * legible.lacked), width))
    for chapter in report.chapters:
        story += _chapter(chapter, width)
    return pages.printed(story)


def _front(report: Outline, notices: tuple[str, ...], width: float) -> Iterator[Flowable]:
    yield paragraph(report.title, style.TITLE if len(report.title) <= 60 else style.LONG_TITLE)
    yield paragraph(report.subtitle, style.SUBTITLE) if report.subtitle else Spacer(0, 8)
    if notices:
        yield from (tables.notice_box(notices, width), Spacer(0, 8))
    yield tables.verdict_box(report, width)
    for entries, across in ((report.details, 1), (report.facts, 3)):
        if entries:
            yield from (Spacer(0, 8), tables.pairs(entries, width, across))
    yield paragraph(report.last_word, style.SMALL)


def _chapter(chapter: Chapter, width: float) -> Iterator[Flowable]:
    if not isinstance(chapter.blocks[0], Drawing):  # Each drawing has a title of its own.
        heading = paragraph(chapter.title, style.CHAPTER)
        vars(heading)["bookmark"] = chapter.title
        yield from (CondPageBreak(_CHAPTER_ROOM), heading)
        yield HRFlowable("100%", 1, "butt", style.INK, spaceBefore=2, spaceAfter=0)
    for number, block in enumerate(chapter.blocks):
        if number:
            yield CondPageBreak(_BLOCK_ROOM)
        yield from _block(block, width, chapter.blocks)


def _block(block: Block, width: float, beside: tuple[Block, ...]) -> Iterator[Flowable]:
    match block:
        case Drawing():
            yield from (Spacer(0, 14), CondPageBreak(_LEAST_DRAWING), _Fitted(block))
        case Table():
            alike = [other for other in beside if isinstance(other, Table) and other.columns == block.columns]
            if block.rows:
                yield from (Spacer(0, 8 if block.title else 3), tables.grid(block, width, alike))
            else:
                yield paragraph(block.title, style.HEADING)
            if block.note:
                yield paragraph(block.note, style.SMALL)
        case Checks():
            yield from (Spacer(0, 10), tables.checks(block, width))
        case Bullets():
            yield paragraph(block.title, style.HEADING)
            yield from (paragraph(line, style.BULLET, "•") for line in block.lines)
        case _:
            yield from (paragraph(line, style.PROSE) for line in block.split("\n") if line.strip())


class _Fitted(Flowable):
    """A drawing at the largest scale that fits the rest of its page."""

    def __init__(self, drawing: Drawing) -> None:
        super().__init__()
        self.drawing, self.bookmark = drawing, drawing.title

    def wrap(self, aW: float, aH: float) -> tuple[float, float]:
        self.picture = drawing_flowable(self.drawing, aW, aH, style.FONT, style.BOLD)
        return self.picture.wrap(aW, aH)

    def draw(self) -> None:
        self.picture.drawOn(self.canv, 0, 0)
