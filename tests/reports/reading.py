"""Reads each kind of document back, with a parser that is not the product's."""

import csv
import io
from html.parser import HTMLParser

from markdown_it import MarkdownIt
from pypdf import PdfReader

from wizard.reports.formats import render


class Page(HTMLParser):
    """A web page's visible words and its tags."""

    def __init__(self, source):
        super().__init__()
        self.words, self.tags = [], []
        self.feed(source)

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        if not self.tags or self.tags[-1][0] != "style":
            self.words.append(data)


def squeezed(text):
    return " ".join(text.split())


def from_markdown(source):
    return Page(MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(source))


def pdf_pages(run):
    return [squeezed(page.extract_text()) for page in PdfReader(io.BytesIO(render(run, "pdf"))).pages]


def csv_rows(run):
    return list(csv.reader(io.StringIO(render(run, "csv").decode("utf-8-sig"))))


def words(run, name):
    """What a reader of the document sees, on one line."""
    if name == "pdf":
        return " ".join(pdf_pages(run))
    if name == "csv":
        return " ".join(cell for row in csv_rows(run) for cell in row)
    document = render(run, name)
    if name in ("markdown", "html"):
        document = " ".join((Page if name == "html" else from_markdown)(document).words)
    return squeezed(document)
