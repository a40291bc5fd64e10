"""The one file that the workbench may write: that which the command line named."""

import codecs
import os
from dataclasses import dataclass
from pathlib import Path

from hoistwise.facts.document import MOST_MEGABYTES
from hoistwise.facts.errors import InputError, MistakeError, Place, refusal
from hoistwise.facts.files import read_bytes
from hoistwise.output import deliver


def encoded(text: str, like: bytes | None) -> bytes:
    """In UTF-8, with the line endings and the mark that the file had."""
    like = like or b""
    mark = codecs.BOM_UTF8 if like.startswith(codecs.BOM_UTF8) else b""
    return mark + (text.replace("\n", "\r\n") if b"\r" in like else text).encode()


@dataclass
class Home:
    file: Path
    content: bytes | None  # None while there is no such file

    @property
    def is_changed(self) -> bool:
        """By something else. One that cannot be read is not known to be the same."""
        try:
            return self.file.exists() and read_bytes(self.file, MOST_MEGABYTES) != self.content
        except (InputError, OSError):
            return True

    def save(self, content: bytes) -> None:
        if self.is_changed:
            raise MistakeError(f"Not saved: {self.file.name} was changed by something else after it was opened here.")
        if self.file.exists() and not os.access(self.file, os.W_OK):  # replacing it would succeed all the same
            raise refusal(Place(self.file.name), "cannot be written: it is read-only")
        deliver(content, self.file)
        self.content = content
